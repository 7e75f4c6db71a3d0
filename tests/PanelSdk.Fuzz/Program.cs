using PanelSdk.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["instrument", .. var assemblies]:
        foreach (var assembly in assemblies)
        {
            Fuzzer.Instrument(assembly, _ => true, Options.Value);
        }

        return 0;

    case ["seed", var target, var repository, var folder]:
        new Seeds(repository).Write(target, folder);
        return 0;

    // In a process of its own, a hang or a stack overflow ends one input and not the run.
    case ["run", var target]:
        Fuzzer.OutOfProcess.Run(input => Trial.Run(target, input));
        return 0;

    case ["replay", var target, .. var files]:
        var failures = files.Count(file => !Trial.Replay(target, file));
        return failures == 0 ? 0 : 1;

    default:
        Console.Error.WriteLine("Run eng/fuzz.sh.");
        return 2;
}
