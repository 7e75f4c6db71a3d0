using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>What a header says about one column.</summary>
/// <param name="Text">The whole name, such as <c>CH1 (V)</c>.</param>
/// <param name="Name">The name without its unit.</param>
/// <param name="Unit">The unit from the name or from a row of units, without brackets. Empty if there is none.</param>
internal sealed partial record CsvLabel(string Text, string Name, string Unit)
{
    /// <summary>Null if the unit is not one of time.</summary>
    public decimal? UnitsPerSecond => UnitsPerSecondOf(Unit);

    /// <summary>Null if the unit is not one of voltage.</summary>
    public double? VoltsPerUnit => VoltsPerUnitOf(Unit);

    public bool IsNamedTime => Name.ToLowerInvariant() is "time" or "timestamp";

    public bool IsCurrent => IsCurrentUnit(Unit);

    public ChannelUnit ChannelUnit =>
        (VoltsPerUnit, Unit) switch
        {
            (not null, _) => ChannelUnit.Volts,
            (_, "logic") => ChannelUnit.Logic,
            _ => ChannelUnit.Unstated,
        };

    /// <summary>Reads a name and the cell below it. Null if the two give different units.</summary>
    public static CsvLabel? Read(string text, string unitCell)
    {
        var below = new CsvLabel(text, text, WithoutBrackets(unitCell));
        var match = NameWithUnit().Match(text.Replace('\uFF08', '(').Replace('\uFF09', ')'));
        var own = new CsvLabel(text, match.Groups["name"].Value, match.Groups["unit"].Value);
        if (!own.HasScale && !own.IsCurrent)
        {
            return below;
        }

        var isSameScale = own.UnitsPerSecond == below.UnitsPerSecond && own.VoltsPerUnit.Equals(below.VoltsPerUnit);
        return !below.HasScale || isSameScale ? own : null;
    }

    /// <summary>Whether the cell could stand in a row of units.</summary>
    public static bool IsUnit(string cell)
    {
        var label = new CsvLabel(cell, cell, WithoutBrackets(cell));
        return label.HasScale
            || label.IsCurrent
            || label.Unit.ToLowerInvariant() is "" or "-" or "logic" or "value" or "sequence" or "counter" or "samples";
    }

    public static decimal? UnitsPerSecondOf(string unit) =>
        unit.ToLowerInvariant() switch
        {
            "s" or "sec" or "second" or "seconds" => 1,
            "ms" or "milliseconds" => 1e3m,
            "us" or "\u00B5s" or "\u03BCs" or "microseconds" => 1e6m,
            "ns" or "nanoseconds" => 1e9m,
            "ps" or "picoseconds" => 1e12m,
            _ => null,
        };

    private bool HasScale => UnitsPerSecond is not null || VoltsPerUnit is not null;

    private static double? VoltsPerUnitOf(string unit) =>
        unit.ToLowerInvariant() switch
        {
            "v" or "volt" or "volts" or "v dc" => 1,
            "mv" or "mv dc" => 1e-3,
            "uv" or "\u00B5v" or "\u03BCv" => 1e-6,
            _ => null,
        };

    private static bool IsCurrentUnit(string unit) => unit is "A" or "mA" or "Amp" or "Ampere";

    private static string WithoutBrackets(string cell) => cell.Trim('(', ')', '[', ']', ' ');

    /// <summary>Such as <c>CH1 (V)</c>, <c>time_ms</c> and Rigol's <c>CH1V</c>.</summary>
    [GeneratedRegex(
        @"^(?:(?<name>[^\[(]*[^\[(\s_])[\s_]*[\[(]\s*(?<unit>\w+)\s*[\])]|(?<name>time)[\s_]*(?<unit>\w+)|(?<name>CH[0-9])(?<unit>V))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NameWithUnit();
}
