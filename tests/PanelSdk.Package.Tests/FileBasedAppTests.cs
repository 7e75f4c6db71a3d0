using static PanelSdk.Package.Tests.UserFiles;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class FileBasedAppTests(PackedSdk sdk)
{
    // The default is to publish ahead of time, which needs packages that these offline builds lack.
    private const string NoAot = "#:property PublishAot=false\n";

    [Fact]
    public Task With_the_package_each_run_sees_the_specs_as_they_are() =>
        AssertFollowsSpecAsync(
            sdk.PackageUser("Script")
                .WithFile("app.cs", $"#:package PanelSdk@{sdk.Version}\n{NoAot}{ListPanelsProgram}")
        );

    [Fact]
    public Task With_a_clone_each_run_sees_the_specs_as_they_are() =>
        AssertFollowsSpecAsync(
            sdk.CloneUser("CloneScript")
                .WithFile(
                    "Directory.Build.props",
                    """<Project><Import Project="../the clone/PanelSdk.props" /></Project>"""
                )
                .WithFile("app.cs", NoAot + ListPanelsProgram)
        );

    private static async Task AssertFollowsSpecAsync(Consumer user)
    {
        string[] run = ["run", "app.cs", "-c", "Release"];
        Assert.Equal("[]\n", (await user.DotnetAsync(run)).Output);

        user.WithFile("own.panel.yaml", Spec("OWN-1"));
        Assert.Equal("[OWN_1]\n", (await user.DotnetAsync(run)).Output);

        File.Delete(user.PathOf("own.panel.yaml"));
        Assert.Equal("[]\n", (await user.DotnetAsync(run)).Output);
    }
}
