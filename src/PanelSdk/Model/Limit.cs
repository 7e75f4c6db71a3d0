namespace PanelSdk;

/// <summary>One row of a datasheet table. A bound that the sheet leaves out is null.</summary>
/// <param name="Name">The name of the limit's class, which ends with its unit: <c>VccVolts</c>.</param>
/// <param name="Key">Its key in the spec file: <c>vcc</c>.</param>
/// <param name="Unit">The unit of every number here.</param>
/// <param name="Min">The lower bound.</param>
/// <param name="Typ">The typical value.</param>
/// <param name="Max">The upper bound.</param>
/// <param name="MinIsExclusive">Whether <paramref name="Min"/> itself is illegal.</param>
/// <param name="MaxIsExclusive">Whether <paramref name="Max"/> itself is illegal.</param>
/// <param name="Forbidden">A band of illegal values inside the bounds.</param>
/// <param name="Symbol">The datasheet's symbol.</param>
/// <param name="Description">What is limited.</param>
/// <param name="Condition">The conditions under which the values hold.</param>
/// <param name="Section">The datasheet's section.</param>
/// <param name="Note">The errata and gaps that touch this limit, and what was made of its <see cref="Printed"/> cells.</param>
public sealed partial record Limit(
    string Name,
    string Key,
    PanelUnit Unit,
    decimal? Min = null,
    decimal? Typ = null,
    decimal? Max = null,
    bool MinIsExclusive = false,
    bool MaxIsExclusive = false,
    ForbiddenBand? Forbidden = null,
    string? Symbol = null,
    string? Description = null,
    string? Condition = null,
    string? Section = null,
    string? Note = null
)
{
    /// <summary>The cells that are provisional, undecided or relative to another row. Null for a row of plain numbers.</summary>
    public PrintedLimit? Printed { get; init; }

    /// <summary>False for a row that the sheet lists without any number.</summary>
    internal bool HasValue => Usual is not null || Forbidden is not null;

    /// <summary>The typical value or, without one, the middle of the bounds or the only bound.</summary>
    internal decimal? Usual => Typ ?? ((Min + Max) / 2) ?? Min ?? Max;

    /// <summary>Whether a value, in <see cref="Unit"/>, is legal. NaN and the infinities never are.</summary>
    /// <remarks>
    /// It passes if it is legal exactly or as it was written: <c>12 * 1.1</c> counts as 13.2, and <c>0.3f</c> as 0.3.
    /// </remarks>
    /// <param name="value">The value to judge.</param>
    public bool Allows(double value) => AllowsExactly(value) || AllowsExactly(WrittenNumber.Of(value));

    /// <summary>The same limit in another unit of the same kind.</summary>
    /// <param name="unit">The unit wanted.</param>
    /// <exception cref="ArgumentException">The unit measures something else.</exception>
    public Limit In(PanelUnit unit)
    {
        if (!Unit.ConvertsTo(unit))
        {
            throw new ArgumentException(
                $"{Name} is a {Unit.Kind()}, and {unit} measures a {unit.Kind()}.",
                nameof(unit)
            );
        }

        if (unit == Unit)
        {
            return this;
        }

        return this with
        {
            Unit = unit,
            Min = Min is { } min ? Convert(min) : null,
            Typ = Typ is { } typ ? Convert(typ) : null,
            Max = Max is { } max ? Convert(max) : null,
            Forbidden = Forbidden is { } band ? new(Convert(band.Above), Convert(band.Below)) : null,
        };

        decimal Convert(decimal value) => Units.Convert(value, Unit, unit);
    }

    /// <summary>The range in words, such as <c>10.8 to 13.2 V, typically 12 V</c>.</summary>
    public override string ToString() => LimitText.RangeAndTypical(this);

    internal bool IsBelow(double value) => IsExactlyBelow(value) && !Allows(value);

    internal bool IsAbove(double value) => IsExactlyAbove(value) && !Allows(value);

    internal bool IsForbidden(double value) => IsExactlyForbidden(value) && !Allows(value);

    private bool AllowsExactly(double value) =>
        !double.IsNaN(value)
        && !double.IsInfinity(value)
        && !IsExactlyBelow(value)
        && !IsExactlyAbove(value)
        && !IsExactlyForbidden(value);

    private bool IsExactlyBelow(double value) =>
        Min is { } min && (MinIsExclusive ? value <= Numbers.ToDouble(min) : value < Numbers.ToDouble(min));

    private bool IsExactlyAbove(double value) =>
        Max is { } max && (MaxIsExclusive ? value >= Numbers.ToDouble(max) : value > Numbers.ToDouble(max));

    private bool IsExactlyForbidden(double value) =>
        Forbidden is { } band && value > Numbers.ToDouble(band.Above) && value < Numbers.ToDouble(band.Below);
}

/// <summary>The values strictly between two bounds, which a limit forbids.</summary>
/// <param name="Above">The last legal value under the band.</param>
/// <param name="Below">The first legal value over the band.</param>
public sealed record ForbiddenBand(decimal Above, decimal Below);
