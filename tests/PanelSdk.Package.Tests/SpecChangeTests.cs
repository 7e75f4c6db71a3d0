using static PanelSdk.Package.Tests.UserFiles;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class SpecChangeTests(PackedSdk sdk)
{
    [Fact]
    public async Task Swapping_renaming_or_removing_a_spec_compiles_again_and_no_change_does_not()
    {
        // All files are older than the first build, and moving one keeps its date.
        var user = sdk.PackageUser("Changed")
            .WithProject(sdk.Reference())
            .WithFile("Program.cs", ListPanelsProgram)
            .WithFile("own.panel.yaml", Spec("OWN-1"))
            .WithFile("spare.txt", Spec("OWN-2"));
        var assemblyPath = user.PathOf("bin/Release/net10.0/Changed.dll");
        (await user.BuildAsync()).AssertClean();
        var firstCompiled = File.GetLastWriteTimeUtc(assemblyPath);

        Assert.Equal("[OWN_1]\n", await RebuildAndRunAsync(user));
        Assert.Equal(firstCompiled, File.GetLastWriteTimeUtc(assemblyPath));

        File.Move(user.PathOf("spare.txt"), user.PathOf("own.panel.yaml"), overwrite: true);
        Assert.Equal("[OWN_2]\n", await RebuildAndRunAsync(user));

        File.Move(user.PathOf("own.panel.yaml"), user.PathOf("spare.txt"));
        Assert.Equal("[]\n", await RebuildAndRunAsync(user));

        File.Move(user.PathOf("spare.txt"), user.PathOf("renamed.panel.yaml"));
        Assert.Equal("[OWN_2]\n", await RebuildAndRunAsync(user));
    }

    [Fact]
    public async Task A_controllers_file_is_found_and_swapping_it_compiles_again()
    {
        const string Program =
            "System.Console.Write(Firmware.Coarse.Drive(PanelSdk.Panels.AT070TN92.Wvga.Timing.Typical).ClockHz);";
        var user = sdk.PackageUser("Driven")
            .WithProject(sdk.Reference() + FirmwareNamespace)
            .WithFile("Program.cs", Program)
            .WithFile("own.controller.yaml", PanelSdk.Tests.ControllerSamples.CoarseController)
            .WithFile("spare.txt", "format: 1\nmodel: coarse\ntiming: { h-total: { max: 1024 } }");
        (await user.BuildAsync()).AssertClean();
        Assert.Equal("30000000", (await user.RunAsync()).Output);

        File.Move(user.PathOf("spare.txt"), user.PathOf("own.controller.yaml"), overwrite: true);
        (await user.BuildAsync("--no-restore")).AssertFailsWith("Program.cs(1): error PANEL006");
    }

    private static async Task<string> RebuildAndRunAsync(Consumer user)
    {
        (await user.BuildAsync("--no-restore")).AssertClean();
        return (await user.RunAsync()).Output;
    }
}
