using System.Text.RegularExpressions;

namespace PanelSdk.Package.Tests;

/// <summary>What a command printed, and how it ended.</summary>
public sealed partial record CommandResult(int ExitCode, string Output)
{
    /// <summary>Each error and warning once, sorted, as <c>Program.cs(3): error PANEL001</c>.</summary>
    public IReadOnlyList<string> Diagnostics =>
        [.. DiagnosticLine().Matches(Output).Select(Describe).Distinct().Order(StringComparer.Ordinal)];

    public CommandResult AssertClean()
    {
        Assert.True(ExitCode == 0 && Diagnostics.Count == 0, Output);
        return this;
    }

    public void AssertFailsWith(params string[] diagnostics) =>
        Assert.True(
            ExitCode != 0 && Diagnostics.SequenceEqual(diagnostics),
            $"Expected {string.Join("; ", diagnostics)} in:\n{Output}"
        );

    private static string Describe(Match line) =>
        Path.GetFileName(line.Groups["file"].Value)
        + (line.Groups["line"].Success ? $"({line.Groups["line"]})" : "")
        + $": {line.Groups["id"]}";

    [GeneratedRegex(@"^\s*(?<file>.*?)(\((?<line>\d+)[\d,]*\))? ?: (?<id>(error|warning) \w*)", RegexOptions.Multiline)]
    private static partial Regex DiagnosticLine();
}
