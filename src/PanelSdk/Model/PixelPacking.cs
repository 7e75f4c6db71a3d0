namespace PanelSdk;

/// <summary>How a mode's clocks and pixels convert. At most one of the two numbers is above 1.</summary>
internal readonly record struct PixelPacking(int PixelsPerClock, int ClocksPerPixel)
{
    public static PixelPacking OneToOne => new(1, 1);

    public bool IsOneToOne => this == OneToOne;

    public bool IsSerial => ClocksPerPixel > 1;

    public decimal ToPixels(decimal clocks) => clocks * PixelsPerClock / ClocksPerPixel;

    public double ToPixels(double clocks) => clocks * PixelsPerClock / ClocksPerPixel;

    /// <summary>A pixel that is only begun does not count.</summary>
    public int ToWholePixels(int clocks) => clocks * PixelsPerClock / ClocksPerPixel;

    public decimal ToClocks(decimal pixels) => pixels * ClocksPerPixel / PixelsPerClock;

    public double ToClocks(double pixels) => pixels * ClocksPerPixel / PixelsPerClock;

    /// <summary><c>2 pixels a clock</c>, or <c>3 clocks a pixel</c>.</summary>
    public override string ToString() =>
        IsSerial
            ? $"{Numbers.Text(ClocksPerPixel)} clocks a pixel"
            : $"{Numbers.Text((decimal)PixelsPerClock, PanelUnit.Pixels)} a clock";
}
