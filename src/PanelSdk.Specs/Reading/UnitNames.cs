namespace PanelSdk.Specs;

/// <summary>The ways in which people write units.</summary>
internal static class UnitNames
{
    private static readonly UnitRow[] Table =
    [
        new(PanelUnit.Ratio, ["ratio", ":1"]),
        new(PanelUnit.Count, ["count", "pcs"]),
        new(PanelUnit.Percent, ["%", "percent"]),
        new(PanelUnit.Clocks, ["clocks", "clock", "clk", "dclk", "Tc"]),
        new(PanelUnit.Lines, ["lines", "line", "Th"]),
        new(PanelUnit.Pixels, ["pixels", "pixel", "px"]),
        new(PanelUnit.Hertz, ["Hz"]),
        new(PanelUnit.Kilohertz, ["kHz"]),
        new(PanelUnit.Megahertz, ["MHz"]),
        new(PanelUnit.Gigahertz, ["GHz"]),
        new(PanelUnit.Picoseconds, ["ps"]),
        new(PanelUnit.Nanoseconds, ["ns", "nsec"]),
        new(PanelUnit.Microseconds, ["us", "usec"]),
        new(PanelUnit.Milliseconds, ["ms", "msec"]),
        new(PanelUnit.Seconds, ["s", "sec"]),
        new(PanelUnit.Hours, ["h", "hr", "hrs", "hours"]),
        new(PanelUnit.Months, ["months", "month"]),
        new(PanelUnit.Millivolts, ["mV"]),
        new(PanelUnit.Volts, ["V", "VDC", "Vrms"]),
        new(PanelUnit.Microamps, ["uA"]),
        new(PanelUnit.Milliamps, ["mA"]),
        new(PanelUnit.Amps, ["A"]),
        new(PanelUnit.Milliwatts, ["mW"]),
        new(PanelUnit.Watts, ["W"]),
        new(PanelUnit.Ohms, ["ohm", "ohms"]),
        new(PanelUnit.Kiloohms, ["kohm"]),
        new(PanelUnit.Megaohms, ["Mohm"]),
        new(PanelUnit.Micrometers, ["um"]),
        new(PanelUnit.Millimeters, ["mm"]),
        new(PanelUnit.Inches, ["in", "inch", "inches"]),
        new(PanelUnit.Grams, ["g"]),
        new(PanelUnit.Kilograms, ["kg"]),
        new(PanelUnit.Mbps, ["Mbps", "Mbit/s"]),
        new(PanelUnit.Gbps, ["Gbps", "Gbit/s"]),
        new(PanelUnit.UnitIntervals, ["UI"]),
        new(PanelUnit.Nits, ["cd/m2", "nit", "nits"]),
        new(PanelUnit.Kelvin, ["K"]),
        new(PanelUnit.Degrees, ["deg", "deg.", "degrees"]),
        new(PanelUnit.Celsius, ["degC"]),
        new(PanelUnit.PercentRh, ["%RH"]),
        new(PanelUnit.Lux, ["lux", "lx"]),
        new(PanelUnit.GForce, ["G-force"]),
    ];

    // Each is a real unit that differs from one of ours by letter case alone.
    private static readonly string[] OtherUnits = ["mHz", "MW", "MV", "MA", "Ms", "Mm", "mohm", "mOhm", "G", "H"];

    private static readonly Dictionary<string, Word<PanelUnit>> BySpelling = Table
        .SelectMany(row => row.Spellings.Select(spelling => new Word<PanelUnit>(spelling, row.Unit)))
        .ToDictionary(word => word.Spelling, StringComparer.OrdinalIgnoreCase);

    /// <summary>The usual spelling of every unit, as a spec file writes it.</summary>
    public static IEnumerable<string> All => Table.Select(row => Spelling(row.Unit));

    public static string Spelling(PanelUnit unit) => Table.First(row => row.Unit == unit).Spellings[0];

    public static PanelUnit? Find(string typed, out string problem)
    {
        var plain = WithPlainLetters(typed);
        if (!BySpelling.TryGetValue(plain, out var found))
        {
            problem = $"{UserText.Quote(typed)} is not a unit.{HintFor(plain)} The format reference lists the units.";
            return null;
        }

        if (OtherUnits.Contains(plain))
        {
            var choices = plain switch
            {
                "G" => "'g' for grams or 'G-force'",
                "H" => "'h' for hours or 'lines'",
                _ => $"'{found.Spelling}'",
            };
            problem =
                $"{UserText.Quote(typed)} is another unit than '{found.Spelling}': letter case matters here. "
                + $"Write {choices} if you mean that.";
            return null;
        }

        problem = "";
        return found.Value;
    }

    private static string WithPlainLetters(string typed) =>
        typed
            .Replace(" ", "")
            .Replace('\u00B5', 'u')
            .Replace('\u03BC', 'u')
            .Replace('²', '2')
            .Replace("^2", "2")
            .Replace("\u03A9", "ohm")
            .Replace("\u2126", "ohm")
            .Replace("℃", "degC")
            .Replace("°", "deg")
            .Replace("º", "deg");

    private static string HintFor(string unknown) =>
        unknown.Contains('?')
            ? " A '?' is what is left of a character that the file's encoding could not hold: write 'us' or 'degC'."
            : Lookup.DidYouMean(unknown, All);

    /// <summary>A unit and its spellings, of which the first is the usual one.</summary>
    private sealed record UnitRow(PanelUnit Unit, string[] Spellings);
}
