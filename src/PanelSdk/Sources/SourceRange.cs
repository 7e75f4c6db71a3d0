namespace PanelSdk;

/// <summary>A number as a source states it. A bound is there only if the source states a range.</summary>
/// <param name="Min">The least that the source may use.</param>
/// <param name="Typ">The value that it uses unless it is told otherwise.</param>
/// <param name="Max">The most that it may use.</param>
public sealed record SourceRange(decimal? Min, decimal? Typ, decimal? Max)
{
    /// <summary>Where it comes from.</summary>
    public ValueOrigin Origin { get; init; }

    /// <summary>One value, and no range.</summary>
    /// <param name="typical">The value.</param>
    public static SourceRange Only(decimal typical) => new(Min: null, typical, Max: null);

    /// <summary>Bounds that are equal are one value, and not a limit.</summary>
    internal SourceRange WithoutEqualBounds() =>
        Min == Max ? this with { Min = null, Typ = Typ ?? Min, Max = null } : this;

    internal SourceRange Divide(decimal divisor) => Map(value => value / divisor);

    /// <summary>In whole numbers, with bounds that allow nothing that these do not.</summary>
    internal SourceRange RoundInward() =>
        this with
        {
            Min = Min is { } min ? Math.Ceiling(min) : null,
            Typ = Typ is { } typical ? Math.Round(typical) : null,
            Max = Max is { } max ? Math.Floor(max) : null,
        };

    internal SourceRange Round(int decimals) => Map(value => Math.Round(value, decimals));

    private SourceRange Map(Func<decimal, decimal> change) =>
        this with
        {
            Min = Min is { } min ? change(min) : null,
            Typ = Typ is { } typical ? change(typical) : null,
            Max = Max is { } max ? change(max) : null,
        };
}
