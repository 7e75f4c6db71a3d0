namespace PanelSdk.Formats;

/// <summary>One axis in whole pixels or lines. It has a total, or all three porches, or both.</summary>
internal sealed record StatedAxis(
    int Active,
    StatedRange? Total = null,
    StatedRange? Front = null,
    StatedRange? Sync = null,
    StatedRange? Back = null
)
{
    public decimal? TypicalTotal => Total?.Typ ?? (Active + Front?.Typ + Sync?.Typ + Back?.Typ);

    /// <summary>An axis with one value for each porch, and no limits.</summary>
    public static StatedAxis FromPorches(int active, Porches porches) =>
        new(
            active,
            Front: StatedRange.Only(porches.Front),
            Sync: StatedRange.Only(porches.Sync),
            Back: StatedRange.Only(porches.Back)
        );
}
