namespace PanelSdk;

/// <summary>One axis of a source's timing, in whole pixels or lines. It has a total, or all three porches, or both.</summary>
/// <param name="Active">The picture's size.</param>
/// <param name="Total">The size with the blanking.</param>
/// <param name="Front">The front porch.</param>
/// <param name="Sync">The sync pulse.</param>
/// <param name="Back">The back porch, without the sync pulse.</param>
public sealed record SourceAxis(
    int Active,
    SourceRange? Total = null,
    SourceRange? Front = null,
    SourceRange? Sync = null,
    SourceRange? Back = null
)
{
    /// <summary>The typical total, or else the sum of the typical porches.</summary>
    public decimal? TypicalTotal => Total?.Typ ?? (Active + Front?.Typ + Sync?.Typ + Back?.Typ);

    /// <summary>Whether all three porches have a typical value, and make up the total.</summary>
    internal bool HasPorches => Active + Front?.Typ + Sync?.Typ + Back?.Typ is { } sum && sum == TypicalTotal;

    /// <summary>An axis with one value for each porch, and no ranges.</summary>
    /// <param name="active">The picture's size.</param>
    /// <param name="porches">In pixels or lines.</param>
    public static SourceAxis FromPorches(int active, Porches porches) =>
        new(
            active,
            Front: SourceRange.Only(porches.Front),
            Sync: SourceRange.Only(porches.Sync),
            Back: SourceRange.Only(porches.Back)
        );
}
