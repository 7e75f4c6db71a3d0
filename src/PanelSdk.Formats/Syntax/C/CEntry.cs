namespace PanelSdk.Formats;

/// <summary>One entry between an initialiser's braces.</summary>
/// <param name="Path">The steps of its designator. An entry that goes by position has none.</param>
/// <param name="Value">What follows the designator.</param>
/// <param name="Branch">The undecided conditions under which it counts.</param>
internal sealed record CEntry(IReadOnlyList<string> Path, CValue Value, CBranch Branch)
{
    /// <summary>It is a statement. The program may use an earlier value first, so it replaces none.</summary>
    public bool IsStatement { get; init; }

    /// <summary>It is a statement under an if, a case, a loop or a label.</summary>
    public bool MayNotRun { get; init; }

    public CEntry WithoutFirstStep() => this with { Path = [.. Path.Skip(1)] };
}
