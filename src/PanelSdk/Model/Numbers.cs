using System.Globalization;

namespace PanelSdk;

/// <summary>Moves numbers between decimal, double and text without drift, in every culture alike.</summary>
internal static class Numbers
{
    private const double LargestDecimal = 1e15;

    /// <summary>Drops trailing zeros, so that equal values print alike.</summary>
    public static decimal Trim(decimal value) => value / 1.0000000000000000000000000000m;

    /// <summary>The double that the same digits give as a C# literal. A cast can be one bit off.</summary>
    public static double ToDouble(decimal value)
    {
        if (value == decimal.Truncate(value) && Math.Abs(value) < (decimal)LargestDecimal)
        {
            return (long)value;
        }

        return double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    /// <summary>The value to 15 digits, so 59.94 is 59.94. Null for NaN and for what is far beyond any limit.</summary>
    public static decimal? ToDecimal(double value) => Math.Abs(value) < LargestDecimal ? (decimal)value : null;

    public static string Text(decimal value) => Trim(value).ToString(CultureInfo.InvariantCulture);

    public static string Text(double value) =>
        ToDecimal(value) is { } exact && ToDouble(exact) == value
            ? Text(exact)
            : value.ToString("R", CultureInfo.InvariantCulture);

    public static string Text(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The value as a C# literal, in groups of three from six digits on.</summary>
    public static string Literal(decimal value) =>
        Math.Abs(value) >= 100_000 && value == decimal.Truncate(value)
            ? value.ToString("N0", CultureInfo.InvariantCulture).Replace(',', '_')
            : Text(value);

    /// <summary>The value with its unit. Hertz are scaled to kHz or MHz.</summary>
    public static string Text(decimal value, PanelUnit unit)
    {
        var shown = Readable(Math.Abs(value), unit);
        return WithUnit(Text(Units.Convert(value, unit, shown)), shown);
    }

    public static string Text(double value, PanelUnit unit) =>
        ToDecimal(value) is { } exact && ToDouble(exact) == value ? Text(exact, unit) : WithUnit(Text(value), unit);

    /// <summary>A computed value with its unit, to six digits or as many more as keep it apart from <paramref name="limit"/>.</summary>
    public static string Rounded(double value, PanelUnit unit, Limit? limit = null)
    {
        for (var digits = 6; digits <= 15 && ToDecimal(value) is not null; digits++)
        {
            var rounded = RoundToDigits(value, digits);
            if (limit is null || limit.Allows(rounded) == limit.Allows(value))
            {
                return Text(rounded, unit);
            }
        }

        return Text(value, unit);
    }

    /// <summary>The same, with as many digits as tell it from another value, if 15 can.</summary>
    public static string RoundedApartFrom(double value, decimal other, PanelUnit unit)
    {
        for (var digits = 6; digits <= 15; digits++)
        {
            var rounded = RoundToDigits(value, digits);
            var isOnTheSameSide = Math.Sign(rounded - ToDouble(other)) == Math.Sign(value - ToDouble(other));
            if (isOnTheSameSide)
            {
                return Text(rounded, unit);
            }
        }

        return Text(other, unit);
    }

    /// <summary>The unit in which people write a value of this size.</summary>
    public static PanelUnit Readable(decimal size, PanelUnit unit) =>
        unit switch
        {
            PanelUnit.Hertz when size >= 1e6m => PanelUnit.Megahertz,
            PanelUnit.Hertz when size >= 1e4m => PanelUnit.Kilohertz,
            _ => unit,
        };

    public static string WithUnit(string number, PanelUnit unit)
    {
        var hasPlural = unit is PanelUnit.Clocks or PanelUnit.Lines or PanelUnit.Pixels or PanelUnit.Months;
        var symbol = hasPlural && number == "1" ? unit.Symbol().TrimEnd('s') : unit.Symbol();
        return unit switch
        {
            PanelUnit.Ratio or PanelUnit.Count => number,
            PanelUnit.Percent or PanelUnit.Degrees => number + symbol,
            _ => $"{number} {symbol}",
        };
    }

    private static double RoundToDigits(double value, int digits) =>
        double.Parse(value.ToString("G" + Text(digits), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
