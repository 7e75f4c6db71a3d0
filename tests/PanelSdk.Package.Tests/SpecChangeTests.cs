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

    private static async Task<string> RebuildAndRunAsync(Consumer user)
    {
        (await user.BuildAsync("--no-restore")).AssertClean();
        return (await user.RunAsync()).Output;
    }
}
