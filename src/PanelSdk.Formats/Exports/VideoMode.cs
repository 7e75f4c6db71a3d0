namespace PanelSdk.Formats;

/// <summary>A legal timing as formats give it: in whole pixels, with porches and a whole clock. Sync pulses are active high.</summary>
internal sealed record VideoMode(PanelTiming Timing, long PixelClockHz, Porches HPixels, Porches VLines, bool IsCta)
{
    // Active size, then front porch, sync and back porch of each axis. No two have the same totals.
    private static readonly (int Width, int Height, Porches H, Porches V)[] CtaModes =
    [
        (640, 480, new(16, 96, 48), new(10, 2, 33)), (720, 480, new(16, 62, 60), new(9, 6, 30)), (720, 576, new(12, 64, 68), new(5, 5, 39)),
        .. new[] { 110, 440, 1760, 2420 }.Select(front => (1280, 720, new Porches(front, 40, 220), new Porches(5, 5, 20))),
        .. new[] { 88, 528, 638 }.Select(front => (1920, 1080, new Porches(front, 44, 148), new Porches(4, 5, 36))),
        .. new[] { 176, 1056, 1276 }.Select(front => (3840, 2160, new Porches(front, 88, 296), new Porches(8, 10, 72))),
        (4096, 2160, new(88, 88, 128), new(8, 10, 72)), (4096, 2160, new(968, 88, 128), new(8, 10, 72)), (4096, 2160, new(1020, 88, 296), new(8, 10, 72)),
    ];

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
            .Select(hz => (hz, mode.TryFromClock((double)hz / perClock, timing.HTotalClocks, timing.VTotalLines, out var rounded, out _) ? rounded : null))
            .FirstOrDefault(candidate => candidate.Item2 is not null);
        if (legal is null)
        {
            throw new NotSupportedException(
                $"The format counts the clock in steps of {Numbers.Text((decimal)clockStepHz, PanelUnit.Hertz)}, and no step next to {Numbers.Rounded(timing.PixelClockHz, PanelUnit.Hertz)} is legal in {mode}. Choose other totals.");
        }

        Porches InPixels(Porches clocks) => new(clocks.Front * perClock, clocks.Sync * perClock, clocks.Back * perClock);
        if (timing is { HPorches: { } horizontal, VPorches: { } vertical })
        {
            return new(legal, clock, InPixels(horizontal), vertical, IsCta: false);
        }

        var cta = Array.Find(CtaModes, known => (known.Width, known.Height) == (mode.HActivePixels, mode.VActiveLines)
            && (known.H.Sum, known.V.Sum) == (timing.HBlankClocks * perClock, timing.VBlankLines));
        return cta.Width > 0
            ? new(legal, clock, cta.H, cta.V, IsCta: true)
            : new(legal, clock, InPixels(Split(timing.HBlankClocks, timing.HBlankClocks / 4, timing.HBlankClocks / 4)), Split(timing.VBlankLines, 4, 5), IsCta: false);
    }

    /// <summary>Front porch and sync get what is wanted, but at most a third each and at least 1 where there is room. The back porch takes the rest.</summary>
    private static Porches Split(int blank, int wantedFront, int wantedSync)
    {
        var sync = Math.Min(blank, Math.Max(1, Math.Min(wantedSync, blank / 3)));
        var front = Math.Min(blank - sync, Math.Max(1, Math.Min(wantedFront, blank / 3)));
        return new(front, sync, blank - front - sync);
    }
}
