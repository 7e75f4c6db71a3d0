namespace PanelSdk.Formats;

/// <summary>A statement such as <c>handle->Init.TotalWidth = 565;</c>.</summary>
/// <param name="Path">What is set: <c>handle</c>, <c>Init</c>, <c>TotalWidth</c>. An index is a step such as <c>[0]</c>.</param>
/// <param name="Value">Unknown after an operator such as <c>+=</c>, and under an #if that the function is not under.</param>
/// <param name="Function">The function that it is in. Null in a snippet that has none.</param>
/// <param name="Place">The line where it starts.</param>
internal sealed record CAssignment(IReadOnlyList<string> Path, CValue Value, string? Function, CPlace Place)
{
    /// <summary>The statement as an entry of an initialiser, and the branch of its function.</summary>
    public required (CEntry Entry, CBranch Context) Source { get; init; }

    /// <summary>It is under an if, a case, a loop or a label.</summary>
    public bool MayNotRun => Source.Entry.MayNotRun;

    /// <summary>The path with full stops: <c>handle.Init.TotalWidth</c>.</summary>
    public string Target => string.Join('.', Path).Replace(".[", "[");
}
