using System.Text.RegularExpressions;

namespace PanelSdk.Tests;

/// <summary>A command in a page's <c>console</c> block, and the output that the page shows under it.</summary>
internal sealed partial record Transcript(string Command, string Shown)
{
    private const string Omission = "...";

    public static IEnumerable<Transcript> In(string block) =>
        Step().Matches(block).Select(step => new Transcript(step.Groups["command"].Value, step.Groups["shown"].Value));

    /// <summary>A page may wrap a line, and may leave text out where it has <c>...</c> or shows nothing.</summary>
    public void AssertShows(string output)
    {
        var parts = Shown.Split(Omission).Select(part => Regex.Escape(OnOneLine(part)));
        var pattern = Shown.Length == 0 ? "" : $"^{string.Join(".*", parts)}$";
        Assert.True(
            Regex.IsMatch(OnOneLine(output), pattern),
            $"The page shows:\n{Shown}\n'{Command}' gave:\n{output}"
        );
    }

    private static string OnOneLine(string text) => Spaces().Replace(text, " ").Trim();

    [GeneratedRegex(@"^\$ (?<command>.*)\n(?<shown>(?:(?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Step();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
