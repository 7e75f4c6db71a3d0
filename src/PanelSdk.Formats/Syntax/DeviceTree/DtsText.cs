namespace PanelSdk.Formats;

/// <summary>Lays out a device tree. Writers indent their raw strings with spaces, and the file gets tabs.</summary>
internal static class DtsText
{
    private const int SpacesPerLevel = 4;

    /// <summary>Parts of one line or more, below each other. A null part is left out.</summary>
    public static string Lines(params IEnumerable<string?> parts) => string.Join('\n', parts.OfType<string>());

    /// <summary>The same for a hole that is <paramref name="depth"/> levels deep in its raw string.</summary>
    public static string Nested(int depth, params IEnumerable<string?> parts)
    {
        var indent = new string(' ', depth * SpacesPerLevel);
        return Lines(parts).Replace("\n", "\n" + indent);
    }

    /// <summary>The tree, below a comment for each of the request's notes.</summary>
    public static byte[] File(ExportRequest request, string tree) =>
        CText.File(request, tree.Split('\n').Select(IndentWithTabs));

    private static string IndentWithTabs(string line)
    {
        var content = line.TrimStart(' ');
        if (content.Length == 0)
        {
            return "";
        }

        var depth = (line.Length - content.Length) / SpacesPerLevel;
        return new string('\t', depth) + content;
    }
}
