namespace PanelSdk.Formats;

internal enum CTokenKind
{
    Word,
    Number,
    Quoted,
    Mark,
}

/// <summary>A line of the input file, or of a file that it includes.</summary>
internal readonly record struct CPlace(string File, int Line)
{
    public InputFileException Error(string reason) => new(File, Line, reason);

    public override string ToString() => $"{Path.GetFileName(File)}({Line})";
}

/// <summary>A token as C's preprocessor sees it, so a device tree's name is several tokens with no space between them.</summary>
internal sealed record CToken(CTokenKind Kind, string Text, CPlace Place, bool AfterSpace, bool StartsLine)
{
    private const int MostShownLetters = 60;

    /// <summary>In a C file, the undecided conditions under which the token counts.</summary>
    public CBranch Branch { get; init; } = CBranch.Always;

    /// <summary>In a C file, why a macro of this name was not expanded.</summary>
    public string? Doubt { get; init; }

    public bool IsWord => Kind == CTokenKind.Word;

    public bool IsAlphanumeric => Kind is CTokenKind.Word or CTokenKind.Number;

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
        Kind == CTokenKind.Quoted && Text[0] == '"' ? Text[1..^1].Replace("\\\"", "\"").Replace(@"\\", @"\") : null;

    /// <summary>For a message.</summary>
    public override string ToString() =>
        Text.Length <= MostShownLetters ? $"'{Text}'" : $"'{Text[..MostShownLetters]}...'";
}
