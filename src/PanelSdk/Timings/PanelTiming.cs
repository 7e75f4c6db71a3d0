using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>A legal timing of any mode of any panel. Every generated <c>Timing</c> converts to it.</summary>
[System.ComponentModel.TypeConverter(typeof(WriteOnlyTypeConverter))]
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.WriteOnlyJsonConverter<PanelTiming>))]
#endif
public sealed record PanelTiming
{
    private readonly TimingValues _values;

    internal PanelTiming(ModeSpec mode, TimingValues values, Porches? hPorches, Porches? vPorches)
    {
        Mode = mode;
        _values = values;
        HPorches = hPorches;
        VPorches = vPorches;
    }

    /// <summary>The mode in which the timing is legal.</summary>
    public ModeSpec Mode { get; }

    /// <summary>Frames a second.</summary>
    public double FrameRateHz => _values.FrameRateHz;

    /// <summary>The length of a line with its blanking, in clocks.</summary>
    public int HTotalClocks => _values.HTotalClocks;

    /// <summary>The length of a line with its blanking, in whole pixels. For serial RGB it is rounded down.</summary>
    public int HTotalPixels => Mode.Packing.ToWholePixels(HTotalClocks);

    /// <summary>The lines of a frame with its blanking.</summary>
    public int VTotalLines => _values.VTotalLines;

    /// <summary>The clock of one channel or lane.</summary>
    public double ClockHz => _values.ClockHz;

    /// <summary>The clock in whole pixels, over all channels or lanes.</summary>
    public double PixelClockHz => Mode.Packing.ToPixels(ClockHz);

    /// <summary>Lines a second.</summary>
    public double LineRateHz => _values.LineRateHz;

    /// <summary>The part of a line that shows no picture, in clocks.</summary>
    public int HBlankClocks => HTotalClocks - Mode.Horizontal.Active;

    /// <summary>The lines that show no picture.</summary>
    public int VBlankLines => VTotalLines - Mode.Vertical.Active;

    /// <summary>Bits a second on one pair. Null where the kind of link does not tell.</summary>
    public double? LinkBitRateBps => ClockHz * Mode.BitsPerClock;

    /// <summary>The horizontal blanking's parts, in clocks. Null where only the totals are known.</summary>
    public Porches? HPorches { get; }

    /// <summary>The vertical blanking's parts, in lines. Null where only the totals are known.</summary>
    public Porches? VPorches { get; }

    internal TimingValues Values => _values;

    /// <summary>The timing as <c>60 Hz × 1100 clocks × 1125 lines at 74.25 MHz</c>.</summary>
    public override string ToString() => $"{_values} at {Numbers.Rounded(ClockHz, PanelUnit.Hertz)}";
}
