namespace PanelSdk.Formats;

/// <summary>Where a value stands, which decides what its names mean.</summary>
/// <param name="Symbols">The file's names.</param>
/// <param name="Function">Null outside any.</param>
/// <param name="Branch">The undecided conditions that hold there.</param>
internal sealed record CScope(CSymbols Symbols, string? Function, CBranch Branch)
{
    /// <summary>It is in a block inside its function, which a run may pass over.</summary>
    public bool IsInInnerBlock { get; init; }
}
