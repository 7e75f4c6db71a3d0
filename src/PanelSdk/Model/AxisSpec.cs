namespace PanelSdk;

/// <summary>The limits of a line, in clocks, or of a frame, in lines. One that the sheet does not give is null.</summary>
/// <param name="Active">The part that shows the picture.</param>
/// <param name="Total">Active plus blanking. It holds what the blanking and the porches allow too.</param>
/// <param name="Blank">The part that shows no picture.</param>
/// <param name="FrontPorch">From the picture's end to the sync pulse.</param>
/// <param name="Sync">The sync pulse.</param>
/// <param name="BackPorch">From the end of the sync pulse to the picture.</param>
/// <param name="Rules">Rules over the porches, by their keys.</param>
public sealed record AxisSpec(
    int Active,
    Limit Total,
    Limit? Blank = null,
    Limit? FrontPorch = null,
    Limit? Sync = null,
    Limit? BackPorch = null,
    ValueList<LimitRule>? Rules = null
)
{
    internal bool HasPorches => (FrontPorch ?? Sync ?? BackPorch) is not null;

    internal IEnumerable<Limit> Limits => new[] { Total, Blank, FrontPorch, Sync, BackPorch }.OfType<Limit>();
}

/// <summary>The blanking of a line or a frame, in three parts.</summary>
/// <param name="Front">From the picture's end to the sync pulse.</param>
/// <param name="Sync">The sync pulse.</param>
/// <param name="Back">From the end of the sync pulse to the picture.</param>
public readonly record struct Porches(int Front, int Sync, int Back)
{
    internal long Sum => (long)Front + Sync + Back;
}
