namespace PanelSdk.Formats;

/// <summary>A legal timing as formats give it: in whole pixels, with porches and a whole clock.</summary>
internal sealed record VideoMode(PanelTiming Timing, long PixelClockHz, Porches HPixels, Porches VLines, bool IsCta)
{
    public int HActivePixels => Timing.Mode.HActivePixels;

    public int VActiveLines => Timing.Mode.VActiveLines;

    public Signaling Signaling { get; init; } = Timing.Mode.Signaling;

    /// <exception cref="NotSupportedException">No multiple of the step next to the clock is legal.</exception>
    public static VideoMode From(PanelTiming timing, Blanking blanking, long clockStepHz)
    {
        var mode = timing.Mode;
        var hPixels = blanking.HPixels ?? WholePixels.Near(blanking.SerialHClocks!.Value, timing);
        foreach (var pixelClockHz in NearestSteps(timing.PixelClockHz, clockStepHz))
        {
            var clockHz = mode.Packing.ToClocks((double)pixelClockHz);
            if (mode.TryFromClock(clockHz, timing.HTotalClocks, timing.VTotalLines, out var legal, out _))
            {
                return new VideoMode(legal, pixelClockHz, hPixels, blanking.VLines, blanking.IsCta);
            }
        }

        var step = Numbers.Text((decimal)clockStepHz, PanelUnit.Hertz);
        var wanted = Numbers.Rounded(timing.PixelClockHz, PanelUnit.Hertz);
        throw new NotSupportedException(
            $"The format counts the clock in steps of {step}, and no step next to {wanted} is legal in {mode}. "
                + "Choose other totals."
        );
    }

    /// <summary>The multiples of the step on either side of the clock, the nearer one first.</summary>
    private static long[] NearestSteps(double clockHz, long stepHz)
    {
        var steps = clockHz / stepHz;
        var below = (long)Math.Floor(steps);
        var above = (long)Math.Ceiling(steps);
        var isBelowNearer = steps - below <= above - steps;
        return isBelowNearer ? [below * stepHz, above * stepHz] : [above * stepHz, below * stepHz];
    }
}
