using System.ComponentModel;

namespace PanelSdk.CompilerServices;

/// <summary>The three numbers of a timing, unchecked. For generated code.</summary>
/// <param name="FrameRateHz">Frames a second.</param>
/// <param name="HTotalClocks">Clocks a line.</param>
/// <param name="VTotalLines">Lines a frame.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct TimingValues(double FrameRateHz, int HTotalClocks, int VTotalLines)
{
    /// <summary>The clock of one channel or lane.</summary>
    public double ClockHz => Times((double)HTotalClocks * VTotalLines);

    /// <summary>Lines a second.</summary>
    public double LineRateHz => Times(VTotalLines);

    internal static TimingValues FromClock(double clockHz, int hTotalClocks, int vTotalLines)
    {
        var values = new TimingValues(clockHz / ((double)hTotalClocks * vTotalLines), hTotalClocks, vTotalLines);

        // A whole clock divides exactly rounded. One with a fraction was rounded already, so prefer the short rate behind it.
        var shortened =
            clockHz == Math.Floor(clockHz) ? values : values with { FrameRateHz = ToFifteenDigits(values.FrameRateHz) };
        return shortened.ClockHz == clockHz ? shortened : values;
    }

    /// <summary>The timing as <c>60 Hz × 1100 clocks × 1125 lines</c>.</summary>
    public override string ToString() => $"{Numbers.Rounded(FrameRateHz, PanelUnit.Hertz)} × {TotalsText}";

    internal string TotalsText => $"{Numbers.Text(HTotalClocks)} clocks × {Numbers.Text(VTotalLines)} lines";

    private static double ToFifteenDigits(double value) =>
        Numbers.ToDecimal(value) is { } exact ? Numbers.ToDouble(exact) : value;

    /// <summary>The frame rate times a count, without the product's binary noise: 59.94 × 1237500 is 74175750.</summary>
    private double Times(double count)
    {
        var product = FrameRateHz * count;
        var whole = Math.Round(product);
        return whole / count == FrameRateHz ? whole : ToFifteenDigits(product);
    }
}
