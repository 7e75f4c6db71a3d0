namespace PanelSdk;

/// <summary>The unit of a limit.</summary>
public enum PanelUnit
{
    /// <summary>A plain ratio or coordinate.</summary>
    Ratio = 0,

    /// <summary>A number of things.</summary>
    Count = 1,

    /// <summary>Cycles of the clock of one channel or lane.</summary>
    Clocks = 2,

    /// <summary>Lines of the picture.</summary>
    Lines = 3,

    /// <summary>Whole pixels.</summary>
    Pixels = 4,

    /// <summary>Frames of video.</summary>
    Frames = 100,

    /// <summary>%.</summary>
    Percent = 5,

    /// <summary>Hz.</summary>
    Hertz = 6,

    /// <summary>kHz.</summary>
    Kilohertz = 7,

    /// <summary>MHz.</summary>
    Megahertz = 8,

    /// <summary>GHz.</summary>
    Gigahertz = 9,

    /// <summary>ps.</summary>
    Picoseconds = 10,

    /// <summary>ns.</summary>
    Nanoseconds = 11,

    /// <summary>µs.</summary>
    Microseconds = 12,

    /// <summary>ms.</summary>
    Milliseconds = 13,

    /// <summary>s.</summary>
    Seconds = 14,

    /// <summary>h.</summary>
    Hours = 15,

    /// <summary>Calendar months.</summary>
    Months = 16,

    /// <summary>mV.</summary>
    Millivolts = 17,

    /// <summary>V.</summary>
    Volts = 18,

    /// <summary>µA.</summary>
    Microamps = 19,

    /// <summary>mA.</summary>
    Milliamps = 20,

    /// <summary>A.</summary>
    Amps = 21,

    /// <summary>mW.</summary>
    Milliwatts = 22,

    /// <summary>W.</summary>
    Watts = 23,

    /// <summary>Ω.</summary>
    Ohms = 24,

    /// <summary>kΩ.</summary>
    Kiloohms = 25,

    /// <summary>MΩ.</summary>
    Megaohms = 26,

    /// <summary>µm.</summary>
    Micrometers = 27,

    /// <summary>mm.</summary>
    Millimeters = 28,

    /// <summary>in.</summary>
    Inches = 29,

    /// <summary>g.</summary>
    Grams = 30,

    /// <summary>kg.</summary>
    Kilograms = 31,

    /// <summary>Mbit/s.</summary>
    Mbps = 32,

    /// <summary>Gbit/s.</summary>
    Gbps = 33,

    /// <summary>UI: the time of one bit on the link.</summary>
    UnitIntervals = 34,

    /// <summary>cd/m².</summary>
    Nits = 35,

    /// <summary>K, as a colour temperature.</summary>
    Kelvin = 36,

    /// <summary>Degrees of angle.</summary>
    Degrees = 37,

    /// <summary>°C.</summary>
    Celsius = 38,

    /// <summary>% of relative humidity.</summary>
    PercentRh = 39,

    /// <summary>lx.</summary>
    Lux = 40,

    /// <summary>Acceleration, in multiples of gravity.</summary>
    GForce = 41,

    /// <summary>pF.</summary>
    Picofarads = 60,

    /// <summary>nF.</summary>
    Nanofarads = 61,

    /// <summary>µF.</summary>
    Microfarads = 62,

    /// <summary>kV.</summary>
    Kilovolts = 63,
}
