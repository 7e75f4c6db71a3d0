using System.Text.RegularExpressions;
using PanelSdk.Specs;

namespace PanelSdk.Datasheets;

/// <summary>A row of a timing table, under the key that a spec has for it.</summary>
/// <param name="Key">Such as <c>h-total</c>.</param>
/// <param name="Row">The row, with a doubt if its name, symbol and unit do not agree.</param>
/// <param name="Unit">As a spec writes it. Null for the clocks or lines that the key counts anyway.</param>
internal sealed partial record TimingRow(string Key, RangeRow Row, string? Unit)
{
    private static readonly List<(string Key, Phrases Words)> Parts = Vocabulary.Under("timing.parts");
    private static readonly List<(string Key, Phrases Words)> VagueParts = Vocabulary.Under("timing.vague");
    private static readonly List<(string Key, Phrases Words)> Symbols = Vocabulary.Under("timing.symbols");

    /// <summary>The row as its table has it.</summary>
    public RangeRow Source { get; init; } = Row;

    public bool IsPeriod => Key == "clock" && UnitOf(Row)?.ConvertsTo(PanelUnit.Hertz) == false;

    public bool IsCount => Key[1] == '-';

    public bool IsSize => Key is "h-active" or "v-active";

    /// <summary>The typical value, or else the only one that its bounds leave. Null if it is in doubt or no number.</summary>
    public decimal? Typical => Row.Typ.Length == 0 && Row.Min == Row.Max ? Least : NumberIn(Row.Typ);

    public decimal? Least => NumberIn(Row.Min);

    public decimal? Greatest => NumberIn(Row.Max);

    public decimal? TypicalHz =>
        UnitOf(Row) is { } unit && unit.ConvertsTo(PanelUnit.Hertz) && Typical is { } typical
            ? Units.Convert(typical, unit, PanelUnit.Hertz)
            : null;

    /// <summary>Null for a row that is about something else.</summary>
    public static TimingRow? Of(RangeRow row)
    {
        var ownName = $"{row.Labels.LastOrDefault()} {row.Symbol}";
        if (Vocabulary.Of("timing.other").AreIn(ownName) || row.IsEmpty)
        {
            return null;
        }

        var bySymbol = KeyOfSymbol(row.Symbol) ?? KeyOfSymbol(row.Labels.LastOrDefault());
        return UnitOf(row) switch
        {
            { } unit when unit.ConvertsTo(PanelUnit.Hertz) => AsRate(row, unit, bySymbol),
            { } unit when unit.ConvertsTo(PanelUnit.Nanoseconds) && !IsCountUnit(row.Unit) => AsPeriod(
                row,
                unit,
                bySymbol
            ),
            _ => AsCount(row, bySymbol),
        };
    }

    private decimal? NumberIn(string cell) =>
        Row.Doubt is null ? CellParser.Parse(cell, IsCount ? PanelUnit.Clocks : null).Value?.Number : null;

    private static PanelUnit? UnitOf(RangeRow row) =>
        row.Unit.Length == 0
            ? null
            : UnitNames.Find(row.Unit.Replace("mhz", "MHz", StringComparison.OrdinalIgnoreCase), out _);

    private static bool IsCountUnit(string unit) => Vocabulary.Under("units").Exists(list => list.Words.Has(unit));

    private static string? KeyOfSymbol(string? symbol) =>
        string.IsNullOrEmpty(symbol) ? null : Symbols.Find(list => list.Words.Has(symbol)).Key;

    private static bool Names(RangeRow row, string list) => row.Labels.Exists(Vocabulary.Of($"timing.{list}").AreIn);

    private static TimingRow? AsRate(RangeRow row, PanelUnit unit, string? bySymbol)
    {
        var axis = AxisOf(row.Labels);
        var key = unit switch
        {
            PanelUnit.Megahertz
                when Names(row, "clock") || Vocabulary.Of("timing.clock").AreIn(row.Symbol) || bySymbol == "clock" =>
                "clock",
            PanelUnit.Megahertz
                when Names(row, "frequency") && !Names(row, "other") && row.Min.Length + row.Typ.Length > 0 => "clock",
            PanelUnit.Kilohertz when axis == 'h' || bySymbol == "line-rate" => "line-rate",
            PanelUnit.Hertz when Names(row, "frame-rate") || axis == 'v' || bySymbol == "frame-rate" => "frame-rate",
            _ => null,
        };
        return key is null ? null : new(key, row, UnitNames.Spelling(unit));
    }

    private static TimingRow? AsPeriod(RangeRow row, PanelUnit unit, string? bySymbol)
    {
        if (
            unit == PanelUnit.Nanoseconds
            && Names(row, "clock")
            && Vocabulary.Of("timing.period").AreIn(row.Labels[^1])
        )
        {
            return new("clock", row, UnitNames.Spelling(unit));
        }

        var key = KeyOfNames(row, AxisOf(row.Labels)) ?? bySymbol;
        return key is [_, '-', ..]
            ? new(key, row with { Doubt = "it is a time, and a spec counts clocks and lines" }, Unit: null)
            : null;
    }

    private static TimingRow? AsCount(RangeRow row, string? bySymbol)
    {
        var axisOfUnit = AxisOfUnit(row.Unit);
        if (row.Unit.Length > 0 && axisOfUnit is null && UnitOf(row) is not null)
        {
            return null;
        }

        var axis = AxisOf(row.Labels)
            ?? AxisOfSymbol(row.Symbol)
            ?? (bySymbol is [var first, '-', ..] ? first : axisOfUnit);
        var ownName =
            bySymbol is not null && row.LastWord is { } word && !VagueParts.Exists(list => list.Words.Has(word))
                ? row with
                {
                    Labels = [word],
                }
                : row;
        var byName = KeyOfNames(ownName, axis, takesOuterName: bySymbol is null);
        if ((byName ?? bySymbol) is not ([_, '-', ..] and var key))
        {
            return Names(row, "frame-rate") || bySymbol == "clock"
                ? new(bySymbol ?? "frame-rate", row with { Doubt = row.Doubt ?? "its unit is not clear" }, Unit: null)
                : null;
        }

        // A picture's size needs no column: it has one value.
        var size =
            key is "h-active" or "v-active" && row.Doubt == RangeRow.NoColumn && Printed.IsNumber(row.Lone)
                ? row with
                {
                    Typ = row.Lone,
                    Doubt = null,
                }
                : row;
        var doubt = size.Doubt ?? DoubtOf(row, key, bySymbol, axisOfUnit);
        var unit = key[0] == 'h' && Vocabulary.Of("units.pixels").Has(row.Unit) ? "pixels" : null;
        return new(key, size with { Doubt = doubt }, unit);
    }

    private static string? DoubtOf(RangeRow row, string key, string? bySymbol, char? axisOfUnit)
    {
        // Sheets call the back porch "blanking", and give the blanking the back porch's symbol. The sums settle that later.
        string[] blankOrPorch = [$"{key[0]}-blank", $"{key[0]}-back-porch"];
        if (bySymbol is not null && bySymbol != key && !(blankOrPorch.Contains(key) && blankOrPorch.Contains(bySymbol)))
        {
            return $"its name says {key}, and its symbol {bySymbol}";
        }

        if (
            row.Labels is [.., var name]
            && (name.Contains('+', StringComparison.Ordinal) || row.Symbol.Contains('+', StringComparison.Ordinal))
            && key != blankOrPorch[0]
        )
        {
            return "it is a sum of parts";
        }

        var isSize = key is "h-active" or "v-active";
        var isUnitRight =
            row.Unit.Length == 0 || axisOfUnit == key[0] || (isSize && Vocabulary.Of("units.pixels").Has(row.Unit));
        return isUnitRight ? null : $"its unit, {row.Unit}, is not one that {key} counts";
    }

    /// <summary>The innermost name that tells a part decides: "Active Display Term" may stand over "Total".</summary>
    private static string? KeyOfNames(RangeRow row, char? axis, bool takesOuterName = true)
    {
        var part = Enumerable
            .Reverse(row.Labels)
            .Take(takesOuterName ? 2 : 1)
            .Select(PartIn)
            .FirstOrDefault(found => found is not null);
        return axis is null || part is null ? null : $"{axis}-{part}";
    }

    private static string? PartIn(string label)
    {
        string[] named =
        [
            .. Parts.Concat(VagueParts).Where(list => list.Words.AreIn(label)).Select(list => list.Key).Distinct(),
        ];
        var isSumOfBlank = label.Count(letter => letter == '+') == 2 && named is ["front-porch", "back-porch", "sync"];
        return isSumOfBlank ? "blank" : named.FirstOrDefault();
    }

    /// <summary>The innermost name that tells just one axis decides.</summary>
    private static char? AxisOf(List<string> labels)
    {
        foreach (var label in Enumerable.Reverse(labels))
        {
            var (isHorizontal, isVertical) = (
                Vocabulary.Of("timing.horizontal").AreIn(label),
                Vocabulary.Of("timing.vertical").AreIn(label)
            );
            if (isHorizontal != isVertical)
            {
                return isHorizontal ? 'h' : 'v';
            }
        }

        return null;
    }

    private static char? AxisOfUnit(string unit)
    {
        if (!IsCountUnit(unit))
        {
            return null;
        }

        return Vocabulary.Of("units.lines").Has(unit) ? 'v' : 'h';
    }

    private static char? AxisOfSymbol(string symbol) =>
        AxisLetter().Match(Phrases.Joined(symbol)) is { Success: true } letter ? letter.Groups[1].Value[0] : null;

    [GeneratedRegex("^(?:tw?)?([hv])")]
    private static partial Regex AxisLetter();
}
