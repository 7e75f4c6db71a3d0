namespace PanelSdk;

/// <summary>What a unit measures, its symbol, and its size beside the others of its kind.</summary>
internal static class Units
{
    public static string Kind(this PanelUnit unit) => Describe(unit).Kind;

    public static string Symbol(this PanelUnit unit) => Describe(unit).Symbol;

    /// <summary>Whether values in this unit are whole numbers.</summary>
    public static bool Counts(this PanelUnit unit) =>
        unit is PanelUnit.Count or PanelUnit.Clocks or PanelUnit.Lines or PanelUnit.Pixels;

    public static bool ConvertsTo(this PanelUnit unit, PanelUnit other) => unit.Kind() == other.Kind();

    public static decimal Convert(decimal value, PanelUnit from, PanelUnit to) =>
        from == to ? value : Numbers.Trim(value * Describe(from).Size / Describe(to).Size);

    private static (string Kind, string Symbol, decimal Size) Describe(PanelUnit unit) =>
        unit switch
        {
            PanelUnit.Ratio => ("ratio", "", 1m),
            PanelUnit.Percent => ("ratio", "%", 0.01m),
            PanelUnit.Count => ("count", "", 1m),
            PanelUnit.Clocks => ("count of clocks", "clocks", 1m),
            PanelUnit.Lines => ("count of lines", "lines", 1m),
            PanelUnit.Pixels => ("count of pixels", "pixels", 1m),
            PanelUnit.Frames => ("count of frames", "frames", 1m),
            PanelUnit.Hertz => ("frequency", "Hz", 1m),
            PanelUnit.Kilohertz => ("frequency", "kHz", 1e3m),
            PanelUnit.Megahertz => ("frequency", "MHz", 1e6m),
            PanelUnit.Gigahertz => ("frequency", "GHz", 1e9m),
            PanelUnit.Picoseconds => ("time", "ps", 1e-12m),
            PanelUnit.Nanoseconds => ("time", "ns", 1e-9m),
            PanelUnit.Microseconds => ("time", "µs", 1e-6m),
            PanelUnit.Milliseconds => ("time", "ms", 1e-3m),
            PanelUnit.Seconds => ("time", "s", 1m),
            PanelUnit.Hours => ("time", "h", 3600m),
            PanelUnit.Months => ("count of months", "months", 1m),
            PanelUnit.Millivolts => ("voltage", "mV", 1e-3m),
            PanelUnit.Volts => ("voltage", "V", 1m),
            PanelUnit.Kilovolts => ("voltage", "kV", 1e3m),
            PanelUnit.Picofarads => ("capacitance", "pF", 1m),
            PanelUnit.Nanofarads => ("capacitance", "nF", 1e3m),
            PanelUnit.Microfarads => ("capacitance", "µF", 1e6m),
            PanelUnit.Microamps => ("current", "µA", 1e-6m),
            PanelUnit.Milliamps => ("current", "mA", 1e-3m),
            PanelUnit.Amps => ("current", "A", 1m),
            PanelUnit.Milliwatts => ("power", "mW", 1e-3m),
            PanelUnit.Watts => ("power", "W", 1m),
            PanelUnit.Ohms => ("resistance", "Ω", 1m),
            PanelUnit.Kiloohms => ("resistance", "kΩ", 1e3m),
            PanelUnit.Megaohms => ("resistance", "MΩ", 1e6m),
            PanelUnit.Micrometers => ("length", "µm", 1e-3m),
            PanelUnit.Millimeters => ("length", "mm", 1m),
            PanelUnit.Inches => ("length", "in", 25.4m),
            PanelUnit.Grams => ("mass", "g", 1m),
            PanelUnit.Kilograms => ("mass", "kg", 1e3m),
            PanelUnit.Mbps => ("bit rate", "Mbps", 1m),
            PanelUnit.Gbps => ("bit rate", "Gbps", 1e3m),
            PanelUnit.UnitIntervals => ("share of a bit", "UI", 1m),
            PanelUnit.Nits => ("luminance", "cd/m²", 1m),
            PanelUnit.Kelvin => ("colour temperature", "K", 1m),
            PanelUnit.Degrees => ("angle", "°", 1m),
            PanelUnit.Celsius => ("temperature", "°C", 1m),
            PanelUnit.PercentRh => ("humidity", "%RH", 1m),
            PanelUnit.Lux => ("illuminance", "lx", 1m),
            PanelUnit.GForce => ("acceleration", "G", 1m),
            _ => ("unknown unit", "", 1m),
        };
}
