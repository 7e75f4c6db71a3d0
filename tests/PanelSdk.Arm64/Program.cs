using System.Reflection;
using System.Runtime.Intrinsics.Arm;
using Xunit.Sdk;

if (!AdvSimd.Arm64.IsSupported)
{
    Console.Error.WriteLine("This machine has no NEON. Run eng/test-arm64.sh.");
    return 1;
}

var (passed, failed) = (0, 0);
var methods = typeof(Program).Assembly.GetExportedTypes().SelectMany(type => type.GetMethods());
foreach (var test in methods.Where(method => method.IsDefined(typeof(FactAttribute))))
{
    var rows = test.GetCustomAttributes<DataAttribute>().SelectMany(data => data.GetData(test));
    foreach (var arguments in rows.DefaultIfEmpty([]))
    {
        try
        {
            test.Invoke(Activator.CreateInstance(test.DeclaringType!), arguments);
            passed++;
        }
        catch (TargetInvocationException failure)
        {
            Console.WriteLine($"{test.Name}({string.Join(", ", arguments)}): {failure.InnerException}");
            failed++;
        }
    }
}

Console.WriteLine($"{passed} passed, {failed} failed");
return passed > 0 && failed == 0 ? 0 : 1;
