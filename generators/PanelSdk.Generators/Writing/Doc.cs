namespace PanelSdk.Generators;

/// <summary>The parts of a doc comment whose shape depends on the spec. Each takes plain text.</summary>
internal static class Doc
{
    public const string AnalyzerLeavesAlone = "The analyzer leaves these arguments alone.";

    /// <summary>A summary on one line or, if any paragraph has text, on several.</summary>
    public static CodeBlock Summary(string text, params string?[] paragraphs)
    {
        var filled = paragraphs.Where(paragraph => !string.IsNullOrEmpty(paragraph)).ToList();
        if (filled.Count == 0)
        {
            return $"/// <summary>{text}</summary>";
        }

        return $"""
            /// <summary>
            /// {text}
            {Code.Lines(filled.Select(Paragraph))}
            /// </summary>
            """;
    }

    public static CodeBlock Param(string name, string text) => $"""/// <param name="{name}">{text}</param>""";

    public static CodeBlock ThrowsOutOfRange(string when) =>
        $"""/// <exception cref="global::System.ArgumentOutOfRangeException">{when}</exception>""";

    private static CodeBlock Paragraph(string? text) => $"/// <para>{text}</para>";
}
