using System.Text.RegularExpressions;

namespace PanelSdk.Tests;

internal static partial class Markdown
{
    public const string Tutorial = "docs/tutorial.md";

    /// <summary>The README and every page under <c>docs</c>, by their paths in the checkout.</summary>
    public static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
            .Append("README.md");

    /// <summary>The fenced blocks of a page that are in one language.</summary>
    public static string[] Blocks(string relativePath, string language) =>
        [.. AllBlocks(relativePath).Where(block => block.Language == language).Select(block => block.Text)];

    public static IEnumerable<(string Language, string Text)> AllBlocks(string relativePath) =>
        Fence().Matches(Repository.Read(relativePath)).Select(block => (block.Groups[1].Value, block.Groups[2].Value));

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
