namespace PanelSdk.Formats;

/// <summary>A variable with its initialiser, an enum's member, or a macro whose body is an initialiser.</summary>
/// <param name="Name">Its own name.</param>
/// <param name="TypeWords">The words before the name, such as <c>static const struct panel_desc</c>. A macro has those of its cast.</param>
/// <param name="Value">What it starts as.</param>
/// <param name="Function">The function that it is in. Null outside any.</param>
/// <param name="Place">The line of the name.</param>
internal sealed record CDefinition(
    string Name,
    IReadOnlyList<string> TypeWords,
    CValue Value,
    string? Function,
    CPlace Place
)
{
    /// <summary>The undecided conditions under which it exists.</summary>
    public CBranch Branch { get; init; } = CBranch.Always;

    public bool IsMacro { get; init; }

    /// <summary>It is a macro that the file expands, so another definition or an assignment may have the same value.</summary>
    public bool IsExpandedMacro { get; init; }

    public bool IsConstant => HasType("const") || HasType("constexpr");

    public bool HasType(string word) => TypeWords.Contains(word);
}
