namespace PanelSdk;

/// <summary>A limit in words, for tooltips and messages.</summary>
internal static class LimitText
{
    /// <summary>The legal values: <c>60 to 80 MHz</c>, <c>at least 500 ms</c>.</summary>
    public static string Range(Limit limit)
    {
        string Value(decimal value) => Numbers.Text(value, limit.Unit);
        string Lower(decimal min) => (limit.MinIsExclusive ? "more than " : "at least ") + Value(min);
        string Upper(decimal max) => (limit.MaxIsExclusive ? "less than " : "at most ") + Value(max);

        var range = (limit.Min, limit.Max) switch
        {
            ({ } min, { } max) when min == max => "exactly " + Value(min),
            ({ } min, { } max) when limit.MinIsExclusive || limit.MaxIsExclusive => $"{Lower(min)} and {Upper(max)}",
            ({ } min, { } max) => Span(min, max, limit.Unit),
            ({ } min, null) => Lower(min),
            (null, { } max) => Upper(max),
            _ => "any finite value",
        };
        return limit.Forbidden is { } band
            ? $"{range}, but nothing between {Value(band.Above)} and {Value(band.Below)}"
            : range;
    }

    /// <summary>The legal values and where the sheet gives them: <c>60 to 80 MHz (section 6.1)</c>.</summary>
    public static string CitedRange(Limit limit) => Range(limit) + Citation(limit.Section);

    public static string RangeAndTypical(Limit limit) =>
        limit switch
        {
            { HasValue: false, Printed: not null } => "no value given",
            { Typ: { } typ, Min: null, Max: null } => "typically " + Numbers.Text(typ, limit.Unit),
            { Typ: { } typ } when limit.Min == limit.Max => Numbers.Text(typ, limit.Unit),
            { Typ: { } typ } => $"{Range(limit)}, typically {Numbers.Text(typ, limit.Unit)}",
            _ => Range(limit),
        };

    /// <summary><c> (section 6.1)</c>, or nothing where the spec names no section.</summary>
    public static string Citation(string? section) => section is null ? "" : $" (section {section})";

    private static string Span(decimal min, decimal max, PanelUnit unit)
    {
        var shown = Numbers.Readable(Math.Abs(max), unit);
        var from = Numbers.Text(Units.Convert(min, unit, shown));
        var to = Numbers.Text(Units.Convert(max, unit, shown));
        return $"{from} to {Numbers.WithUnit(to, shown)}";
    }
}
