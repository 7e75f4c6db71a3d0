namespace PanelSdk.Specs;

/// <summary>The ways in which people write units.</summary>
internal static class UnitNames
{
    private static readonly UnitRow[] Table =
    [
        new(PanelUnit.Ratio, ["ratio", ":1"]),
        new(PanelUnit.Count, ["count", "pcs"]),
        new(PanelUnit.Percent, ["%", "percent"]),
        new(
            PanelUnit.Clocks,
            [
                "clocks",
                "clock",
                "clk",
                "dclk",
                "Tc",
                "clks",
                "dclks",
                "tclk",
                "tdclk",
                "pclk",
                "dotclk",
                "Tcph",
                "clkin",
            ]
        ),
        new(PanelUnit.Lines, ["lines", "line", "Th", "HSYNC", "HS", "HSD", "H-line", "H-lines"]),
        new(PanelUnit.Pixels, ["pixels", "pixel", "px", "dots", "dot"]),
        new(PanelUnit.Frames, ["frames", "frame", "Tv", "vsync"]),
        new(PanelUnit.Hertz, ["Hz", "fps"]),
        new(PanelUnit.Kilohertz, ["kHz"]),
        new(PanelUnit.Megahertz, ["MHz"]),
        new(PanelUnit.Gigahertz, ["GHz"]),
        new(PanelUnit.Picoseconds, ["ps"]),
        new(PanelUnit.Nanoseconds, ["ns", "nsec"]),
        new(PanelUnit.Microseconds, ["us", "usec"]),
        new(PanelUnit.Milliseconds, ["ms", "msec"]),
        new(PanelUnit.Seconds, ["s", "sec"]),
        new(PanelUnit.Hours, ["h", "hr", "hrs", "hours", "hour", "hr.", "hrs."]),
        new(PanelUnit.Months, ["months", "month"]),
        new(PanelUnit.Millivolts, ["mV", "mVp-p", "mVpp", "mVrms"]),
        new(PanelUnit.Volts, ["V", "VDC", "Vrms", "Vp-p", "Vpp", "volt", "volts"]),
        new(PanelUnit.Microamps, ["uA"]),
        new(PanelUnit.Milliamps, ["mA", "mArms"]),
        new(PanelUnit.Amps, ["A", "Arms"]),
        new(PanelUnit.Milliwatts, ["mW"]),
        new(PanelUnit.Watts, ["W", "watt", "watts"]),
        new(PanelUnit.Ohms, ["ohm", "ohms"]),
        new(PanelUnit.Kiloohms, ["kohm", "kohms"]),
        new(PanelUnit.Megaohms, ["Mohm", "Mohms"]),
        new(PanelUnit.Micrometers, ["um"]),
        new(PanelUnit.Millimeters, ["mm"]),
        new(PanelUnit.Inches, ["in", "inch", "inches", "\"", "″", "”"]),
        new(PanelUnit.Grams, ["g", "gram", "grams"]),
        new(PanelUnit.Kilograms, ["kg"]),
        new(PanelUnit.Mbps, ["Mbps", "Mbit/s"]),
        new(PanelUnit.Gbps, ["Gbps", "Gbit/s"]),
        new(PanelUnit.UnitIntervals, ["UI"]),
        new(PanelUnit.Nits, ["cd/m2", "nit", "nits"]),
        new(PanelUnit.Kelvin, ["K"]),
        new(PanelUnit.Degrees, ["deg", "deg.", "degrees", "degree"]),
        new(PanelUnit.Celsius, ["degC", "deg.C", "oC"]),
        new(PanelUnit.PercentRh, ["%RH", "RH%", "%R.H."]),
        new(PanelUnit.Lux, ["lux", "lx"]),
        new(PanelUnit.GForce, ["G-force"]),
        new(PanelUnit.Picofarads, ["pF"]),
        new(PanelUnit.Nanofarads, ["nF"]),
        new(PanelUnit.Microfarads, ["uF"]),
        new(PanelUnit.Kilovolts, ["kV"]),
    ];

    // Each is a real unit that differs from one of ours by letter case alone.
    private static readonly string[] OtherUnits =
    [
        "mHz",
        "MW",
        "MV",
        "MA",
        "Ms",
        "Mm",
        "mohm",
        "mOhm",
        "mohms",
        "mOhms",
        "G",
        "H",
    ];

    private static readonly Dictionary<string, Word<PanelUnit>> BySpelling = Table
        .SelectMany(row => row.Spellings.Select(spelling => new Word<PanelUnit>(spelling, row.Unit)))
        .ToDictionary(word => word.Spelling, StringComparer.OrdinalIgnoreCase);

    /// <summary>The usual spelling of every unit, as a spec file writes it.</summary>
    public static IEnumerable<string> All => Table.Select(row => Spelling(row.Unit));

    public static string Spelling(PanelUnit unit) => Table.First(row => row.Unit == unit).Spellings[0];

    /// <summary>Whether a word that is no unit looks like a slip for one.</summary>
    public static bool IsNearOne(string word) => Lookup.Closest(WithPlainLetters(word), BySpelling.Keys) is not null;

    /// <param name="typed">The unit as it was typed.</param>
    /// <param name="problem">Why it is none.</param>
    /// <param name="rowUnit">A unit of the kind that the row needs. In a vertical row or a delay, <c>H</c> is a line.</param>
    public static PanelUnit? Find(string typed, out string problem, PanelUnit? rowUnit = null)
    {
        var plain = WithPlainLetters(typed);
        if (plain == "H" && rowUnit is (PanelUnit.Lines or PanelUnit.Milliseconds))
        {
            problem = "";
            return PanelUnit.Lines;
        }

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
            .Replace("㎡", "m2")
            .Replace("㎜", "mm")
            .Replace("㎳", "ms")
            .Replace("㎲", "us")
            .Replace("㎱", "ns")
            .Replace("㎑", "kHz")
            .Replace("㎒", "MHz")
            .Replace('％', '%')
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
