namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class OtherLanguageTests(PackedSdk sdk)
{
    private const string VisualBasic = """
        Imports PanelSdk.Panels
        Module Program
            Sub Main()
                System.Console.WriteLine(New V500HJ1_PE8.Fhd60.Timing(60, 1100, 1125).ClockHz)
                System.Console.WriteLine(New V500HJ1_PE8.Fhd60.Timing(60, 1100, 1500).ClockHz)
            End Sub
        End Module
        """;

    private const string FSharp = """
        open PanelSdk.Panels
        System.Console.WriteLine(V500HJ1_PE8.Fhd60.Timing(60.0, 1100, 1125).ClockHz)
        System.Console.WriteLine(V500HJ1_PE8.Fhd60.Timing(60.0, 1100, 1500).ClockHz)
        """;

    [Theory]
    [InlineData("vb", VisualBasic)]
    [InlineData("fs", FSharp)]
    public async Task An_illegal_timing_builds_and_throws(string language, string program)
    {
        const string ListedSource = """
            <PropertyGroup><EnableDefaultCompileItems>false</EnableDefaultCompileItems></PropertyGroup>
            <ItemGroup><Compile Include="Program.*" /></ItemGroup>
            """;
        var user = sdk.PackageUser($"Language_{language}")
            .WithProject(sdk.Reference() + ListedSource)
            .WithFile($"Program.{language}", program);
        File.Move(user.PathOf($"{user.Name}.csproj"), user.PathOf($"{user.Name}.{language}proj"));

        (await user.BuildAsync()).AssertClean();
        var run = await user.RunAsync();

        Assert.NotEqual(0, run.ExitCode);
        Assert.StartsWith("74250000\nUnhandled exception.", run.Output, StringComparison.Ordinal);
        Assert.Contains("1500", run.Output, StringComparison.Ordinal);
    }
}
