namespace PanelSdk.Formats;

/// <summary>A value as a file gives it. A bound is there only if the file states a range.</summary>
internal sealed record StatedRange(decimal? Min, decimal? Typ, decimal? Max)
{
    public static StatedRange Only(decimal typical) => new(Min: null, typical, Max: null);

    /// <summary>Bounds that are equal are one value, and not a limit.</summary>
    public StatedRange WithoutEqualBounds() => Min == Max ? new StatedRange(Min: null, Typ ?? Min, Max: null) : this;

    public StatedRange Divide(decimal divisor) => new(Min / divisor, Typ / divisor, Max / divisor);

    /// <summary>In whole numbers, with bounds that allow nothing that these do not.</summary>
    public StatedRange RoundInward() =>
        new(
            Min is { } min ? Math.Ceiling(min) : null,
            Typ is { } typical ? Math.Round(typical) : null,
            Max is { } max ? Math.Floor(max) : null
        );

    public StatedRange Round(int decimals) =>
        new(
            Min is { } min ? Math.Round(min, decimals) : null,
            Typ is { } typical ? Math.Round(typical, decimals) : null,
            Max is { } max ? Math.Round(max, decimals) : null
        );
}
