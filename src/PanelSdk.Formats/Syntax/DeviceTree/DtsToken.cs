namespace PanelSdk.Formats;

internal enum DtsTokenKind
{
    Word,
    Number,
    Quoted,
    Mark,
}

/// <summary>A line of a source, or of a file that it includes.</summary>
internal readonly record struct DtsPlace(string File, int Line)
{
    public InputFileException Error(string reason) => new(File, Line, reason);

    public override string ToString() => $"{Path.GetFileName(File)}({Line})";
}

/// <summary>A token as C's preprocessor sees it, so a device tree's name is several tokens with no space between them.</summary>
internal sealed record DtsToken(DtsTokenKind Kind, string Text, DtsPlace Place, bool AfterSpace, bool StartsLine)
{
    /// <summary>What is between the quotes of a string. Null for any other token.</summary>
    public string? Unquoted =>
        Kind == DtsTokenKind.Quoted && Text[0] == '"' ? Text[1..^1].Replace("\\\"", "\"").Replace(@"\\", @"\") : null;

    /// <summary>For a message.</summary>
    public override string ToString() => Text.Length <= 60 ? $"'{Text}'" : $"'{Text[..60]}...'";
}
