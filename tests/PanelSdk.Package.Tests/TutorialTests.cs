using PanelSdk.Tests;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class TutorialTests(PackedSdk sdk)
{
    private readonly Consumer _reader = sdk.PackageUser("nova");

    [Fact]
    public async Task Each_step_gives_what_the_page_shows()
    {
        foreach (var file in Directory.GetFiles(Repository.PathOf("samples/Tutorial")))
        {
            File.Copy(file, _reader.PathOf(Path.GetFileName(file)));
        }

        foreach (var (language, text) in Markdown.AllBlocks(Markdown.Tutorial))
        {
            switch (language)
            {
                case "csharp":
                    _reader.WithFile("Program.cs", text);
                    break;
                case "diff":
                    ApplyDiff(text);
                    break;
                default:
                    Assert.Equal("console", language);
                    await RunSteps(text);
                    break;
            }
        }

        Assert.True(File.Exists(_reader.PathOf("timing.h")));
    }

    private static string TextOf(IEnumerable<string> diffLines, char leftOut) =>
        string.Concat(diffLines.Where(line => line[0] != leftOut).Select(line => line[1..] + "\n"));

    private async Task RunSteps(string block)
    {
        foreach (var step in Transcript.In(block))
        {
            var result = await Run(step.Command.Split(' '));

            step.AssertShows(result.Output);
            var fails =
                step.Shown.Contains("error PANEL", StringComparison.Ordinal)
                || step.Shown.Contains("FAIL", StringComparison.Ordinal);
            Assert.True(result.ExitCode == (fails ? 1 : 0), $"{step.Command}: {result}");
        }
    }

    private async Task<CommandResult> Run(string[] command) =>
        command switch
        {
            ["panel", .. var arguments] => await sdk.PanelAsync(_reader, arguments),
            // The packages under test have a prerelease version, which is not taken unless it is named.
            ["dotnet", "add", .. var arguments] => await _reader.DotnetAsync([
                "add",
                .. arguments,
                "--version",
                sdk.Version,
            ]),
            ["dotnet", .. var arguments] => await _reader.DotnetAsync(arguments),
            ["cat", var file] => new(0, await File.ReadAllTextAsync(_reader.PathOf(file))),
            _ => throw new InvalidOperationException($"The test cannot run '{command[0]}'."),
        };

    /// <summary>The first line names the file, and each <c>@@</c> line starts one change.</summary>
    private void ApplyDiff(string diff)
    {
        var sections = diff.Split("\n@@");
        var file = sections[0]["--- ".Length..];
        var content = File.ReadAllText(_reader.PathOf(file));
        foreach (var change in sections.Skip(1))
        {
            var lines = change.Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..];
            var before = TextOf(lines, leftOut: '+');
            Assert.Contains(before, content, StringComparison.Ordinal);
            content = content.Replace(before, TextOf(lines, leftOut: '-'), StringComparison.Ordinal);
        }

        _reader.WithFile(file, content);
    }
}
