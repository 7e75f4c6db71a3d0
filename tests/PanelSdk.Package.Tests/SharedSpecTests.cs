using PanelSdk.Tests;
using static PanelSdk.Package.Tests.UserFiles;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class SharedSpecTests(PackedSdk sdk)
{
    private const string Library = """<ItemGroup><ProjectReference Include="../Board/Board.csproj" /></ItemGroup>""";
    private const string Link = """<ItemGroup><AdditionalFiles Include="../Board/acme.panel.yaml" /></ItemGroup>""";

    [Fact]
    public async Task A_spec_in_a_library_and_its_application_is_a_warning_until_it_is_taken_out()
    {
        sdk.PackageUser("Board")
            .WithProject(sdk.Reference(), "netstandard2.0", "Library")
            .WithFile("acme.panel.yaml", Spec("OWN-1"));
        var application = sdk.PackageUser("Tester")
            .WithProject(sdk.Reference() + Library + Link)
            .WithFile("other.panel.yaml", Spec("OWN-2"))
            .WithFile("Program.cs", "_ = new Board.OWN_1.Wsvga60.Timing(60, 1344, 625);");

        var build = await application.BuildAsync();

        // The project treats warnings as errors, and still builds.
        Assert.True(build.ExitCode == 0, build.Output);
        Assert.Equal(["acme.panel.yaml: warning PANEL901"], build.Diagnostics);
        var quoted = Markdown.Blocks("docs/diagnostics/PANEL901.md", "text")[0];
        Assert.Contains(quoted.Trim().Replace("\n  ", " ", StringComparison.Ordinal), build.Output);

        (await application.BuildAsync("--no-restore", "--no-dependencies", "-p:NoWarn=PANEL901")).AssertClean();

        application.WithProject(sdk.Reference() + Library);
        (await application.BuildAsync("--no-restore", "--no-dependencies")).AssertClean();
    }
}
