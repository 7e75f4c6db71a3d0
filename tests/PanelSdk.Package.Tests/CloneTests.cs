using System.Text.RegularExpressions;
using PanelSdk.Tests;
using static PanelSdk.Package.Tests.UserFiles;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed partial class CloneTests(PackedSdk sdk)
{
    [Fact]
    public async Task One_import_runs_a_good_timing_and_fails_a_bad_one()
    {
        var user = sdk.CloneUser("Importer")
            .WithProject("""<Import Project="../the clone/PanelSdk.props" />""" + FirmwareNamespace)
            .WithOwnPanel(GoodProgram);

        (await user.BuildAsync()).AssertClean();
        Assert.Equal(GoodOutput, (await user.RunAsync()).Output);

        (await user.WithFile("Program.cs", BadProgram).BuildAsync("--no-restore", "--no-dependencies")).AssertFailsWith(
            BadProgramErrors
        );
    }

    [Fact]
    public async Task The_sample_runs_and_its_wrong_lines_give_the_errors_in_the_readme()
    {
        var run = (await sdk.Clone.DotnetAsync("run", "--project", "samples/BringUp", "-c", "Release")).AssertClean();
        Assert.Contains("EXAMPLE-70 CN1", run.Output, StringComparison.Ordinal);
        Assert.Contains("7 SELLVDS", run.Output, StringComparison.Ordinal);
        Assert.Contains("74.25 MHz", run.Output, StringComparison.Ordinal);

        var wrong = await sdk.Clone.BuildAsync(
            "samples/BringUp",
            "-p:ShowErrors=true",
            "--no-restore",
            "--no-dependencies"
        );
        wrong.AssertFailsWith(
            "WrongTimings.cs(10): error PANEL001",
            "WrongTimings.cs(12): error PANEL002",
            "WrongTimings.cs(14): error PANEL001"
        );

        var quoted = QuotedError()
            .Matches(Repository.Read("README.md"))
            .Select(error => error.Value.Replace("\n  ", " ", StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(quoted);
        Assert.All(quoted, error =>
            Assert.True(
                wrong.Output.Contains(error, StringComparison.Ordinal),
                $"The README has:\n{error}\nThe build gave:\n{wrong.Output}"
            )
        );
    }

    [Fact]
    public async Task The_header_sample_prints_a_timing_for_esp_idf()
    {
        var run = (
            await sdk.Clone.DotnetAsync("run", "--project", "samples/Esp32Header", "-c", "Release")
        ).AssertClean();

        Assert.Contains("esp_lcd_rgb_timing_t", run.Output, StringComparison.Ordinal);
        Assert.Contains(".h_res = 800,", run.Output, StringComparison.Ordinal);
    }

    // An error and its indented continuation lines.
    [GeneratedRegex(@"^error PANEL.*(\n  .*)*", RegexOptions.Multiline)]
    private static partial Regex QuotedError();
}
