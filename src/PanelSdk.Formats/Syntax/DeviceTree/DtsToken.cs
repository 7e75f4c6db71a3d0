namespace PanelSdk.Formats;

internal enum DtsTokenKind
{
    Word,
    Number,
    Quoted,
    Mark,
}

/// <summary>A line of the input file, or of a file that it includes.</summary>
internal readonly record struct DtsPlace(string File, int Line)
{
    public InputFileException Error(string reason) => new(File, Line, reason);

    public override string ToString() => $"{Path.GetFileName(File)}({Line})";
}

/// <summary>A token as C's preprocessor sees it, so a device tree's name is several tokens with no space between them.</summary>
internal sealed record DtsToken(DtsTokenKind Kind, string Text, DtsPlace Place, bool AfterSpace, bool StartsLine)
{
    private const int MostShownLetters = 60;

    public bool IsAlphanumeric => Kind is DtsTokenKind.Word or DtsTokenKind.Number;

    /// <summary>What the token adds to the number of open parentheses.</summary>
    public int NestingChange =>
        Text switch
        {
            "(" => 1,
            ")" => -1,
            _ => 0,
        };

    /// <summary>What is between the quotes of a string. Null for any other token.</summary>
    public string? Unquoted =>
        Kind == DtsTokenKind.Quoted && Text[0] == '"' ? Text[1..^1].Replace("\\\"", "\"").Replace(@"\\", @"\") : null;

    /// <summary>For a message.</summary>
    public override string ToString() =>
        Text.Length <= MostShownLetters ? $"'{Text}'" : $"'{Text[..MostShownLetters]}...'";
}
