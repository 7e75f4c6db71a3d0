namespace PanelSdk.Specs;

/// <summary>The ways in which people write units.</summary>
internal static class UnitNames
{
    private static readonly (PanelUnit Unit, string Spellings)[] Table =
    [
        (PanelUnit.Ratio, "ratio :1"),
        (PanelUnit.Count, "count pcs"),
        (PanelUnit.Percent, "% percent"),
        (PanelUnit.Clocks, "clocks clock clk dclk Tc"),
        (PanelUnit.Lines, "lines line Th"),
        (PanelUnit.Pixels, "pixels pixel px"),
        (PanelUnit.Hertz, "Hz"),
        (PanelUnit.Kilohertz, "kHz"),
        (PanelUnit.Megahertz, "MHz"),
        (PanelUnit.Gigahertz, "GHz"),
        (PanelUnit.Picoseconds, "ps"),
        (PanelUnit.Nanoseconds, "ns nsec"),
        (PanelUnit.Microseconds, "us usec"),
        (PanelUnit.Milliseconds, "ms msec"),
        (PanelUnit.Seconds, "s sec"),
        (PanelUnit.Hours, "h hr hrs hours"),
        (PanelUnit.Months, "months month"),
        (PanelUnit.Millivolts, "mV"),
        (PanelUnit.Volts, "V VDC Vrms"),
        (PanelUnit.Microamps, "uA"),
        (PanelUnit.Milliamps, "mA"),
        (PanelUnit.Amps, "A"),
        (PanelUnit.Milliwatts, "mW"),
        (PanelUnit.Watts, "W"),
        (PanelUnit.Ohms, "ohm ohms"),
        (PanelUnit.Kiloohms, "kohm"),
        (PanelUnit.Megaohms, "Mohm"),
        (PanelUnit.Micrometers, "um"),
        (PanelUnit.Millimeters, "mm"),
        (PanelUnit.Inches, "in inch inches"),
        (PanelUnit.Grams, "g"),
        (PanelUnit.Kilograms, "kg"),
        (PanelUnit.Mbps, "Mbps Mbit/s"),
        (PanelUnit.Gbps, "Gbps Gbit/s"),
        (PanelUnit.UnitIntervals, "UI"),
        (PanelUnit.Nits, "cd/m2 nit nits"),
        (PanelUnit.Kelvin, "K"),
        (PanelUnit.Degrees, "deg deg. degrees"),
        (PanelUnit.Celsius, "degC"),
        (PanelUnit.PercentRh, "%RH"),
        (PanelUnit.Lux, "lux lx"),
        (PanelUnit.GForce, "G-force"),
    ];

    // Each is a real unit that differs from one of ours by letter case alone.
    private static readonly string[] OtherUnits = ["mHz", "MW", "MV", "MA", "Ms", "Mm", "mohm", "mOhm", "G", "H"];

    private static readonly Dictionary<string, (PanelUnit Unit, string Spelling)> BySpelling = Table
        .SelectMany(row => row.Spellings.Split(' ').Select(spelling => (row.Unit, Spelling: spelling)))
        .ToDictionary(row => row.Spelling, StringComparer.OrdinalIgnoreCase);

    /// <summary>The usual spelling of every unit, as a spec file writes it.</summary>
    public static IEnumerable<string> All => Table.Select(row => Spelling(row.Unit));

    public static string Spelling(PanelUnit unit) => Table.First(row => row.Unit == unit).Spellings.Split(' ')[0];

    public static PanelUnit? Find(string typed, out string problem)
    {
        var plain = typed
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
        problem = "";
        if (!BySpelling.TryGetValue(plain, out var found))
        {
            var lost = plain.Contains('?')
                ? " A '?' is what is left of a character that the file's encoding could not hold: write 'us' or 'degC'."
                : "";
            problem =
                $"{UserText.Quote(typed)} is not a unit.{(lost.Length > 0 ? lost : Lookup.DidYouMean(plain, All))} The format reference lists the units.";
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
                $"{UserText.Quote(typed)} is another unit than '{found.Spelling}': letter case matters here. Write {choices} if you mean that.";
            return null;
        }

        return found.Unit;
    }
}
