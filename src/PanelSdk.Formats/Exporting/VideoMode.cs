namespace PanelSdk.Formats;

/// <summary>A legal timing as formats give it: in whole pixels, with porches and a whole clock. Sync pulses are active high.</summary>
internal sealed record VideoMode(PanelTiming Timing, long PixelClockHz, Porches HPixels, Porches VLines, bool IsCta)
{
    public int HActivePixels => Timing.Mode.HActivePixels;

    public int VActiveLines => Timing.Mode.VActiveLines;

    /// <exception cref="NotSupportedException">No multiple of the step next to the clock is legal.</exception>
    public static VideoMode From(PanelTiming timing, long clockStepHz)
    {
        var (mode, perClock) = (timing.Mode, timing.Mode.PixelsPerClock);
        var steps = timing.PixelClockHz / clockStepHz;
        var (clock, legal) = new[] { Math.Floor(steps), Math.Ceiling(steps) }
            .OrderBy(count => Math.Abs(count - steps))
            .Select(count => (long)count * clockStepHz)
            .Select(hz =>
                (
                    hz,
                    mode.TryFromClock(
                        (double)hz / perClock,
                        timing.HTotalClocks,
                        timing.VTotalLines,
                        out var rounded,
                        out _
                    )
                        ? rounded
                        : null
                )
            )
            .FirstOrDefault(candidate => candidate.Item2 is not null);
        if (legal is null)
        {
            throw new NotSupportedException(
                $"The format counts the clock in steps of {Numbers.Text((decimal)clockStepHz, PanelUnit.Hertz)}, and no step next to {Numbers.Rounded(timing.PixelClockHz, PanelUnit.Hertz)} is legal in {mode}. Choose other totals."
            );
        }

        var blanking = Blanking.Of(timing);
        return new(legal, clock, blanking.HPixels, blanking.VLines, blanking.IsCta);
    }
}
