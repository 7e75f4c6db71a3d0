using System.Text.RegularExpressions;

namespace PanelSdk.Tests;

internal static class Markdown
{
    /// <summary>The fenced blocks of a page that are in one language.</summary>
    public static string[] Blocks(string relativePath, string language) =>
        [
            .. Regex
                .Matches(
                    Repository.Read(relativePath),
                    $"^```{language}\n(.*?)^```",
                    RegexOptions.Multiline | RegexOptions.Singleline
                )
                .Select(match => match.Groups[1].Value),
        ];
}
