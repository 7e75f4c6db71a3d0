namespace PanelSdk.Formats;

/// <summary>Chooses the first cell of clk_attr, which says how the driver reaches other frame rates.</summary>
/// <remarks>
/// A node cannot choose among the driver's rates, and range_setting does not bound them. So the driver may retime
/// only if the panel takes what it makes of every one.
/// </remarks>
internal sealed class AmlogicRetiming(ExportRequest request, VideoMode video, AmlogicRanges ranges)
{
    public const int WithinRanges = 3;
    public const int FreeRunning = 5;
    public const int Fixed = 0xFF;

    // Some drivers offer these whatever the node's own rate is.
    private static readonly Rate[] LowRates = [new(48_000, 1001), new(48), new(50), new(60_000, 1001), new(60)];

    // These are offered up to the node's own rate.
    private static readonly Rate[] HighRates =
    [
        new(96_000, 1001),
        new(96),
        new(100),
        new(120_000, 1001),
        new(120),
        new(144),
        new(240),
        new(288),
    ];

    private long OwnWholeHertz => video.PixelClockHz / ((long)video.Timing.HTotalPixels * video.Timing.VTotalLines);

    public AmlogicRow Choose()
    {
        List<Rate> rates = [.. LowRates, .. HighRates.Where(rate => rate.WholeHertz <= OwnWholeHertz)];
        if (!rates.Exists(rate => rate.WholeHertz == OwnWholeHertz))
        {
            return KeepFixed("it would leave this frame rate for one of its own");
        }

        List<string> modeNames = [];
        foreach (var rate in rates)
        {
            if (ModeThatTakes(Retime(rate)) is not { } mode)
            {
                return KeepFixed($"its timing for {rate} Hz is not one that the spec is known to allow");
            }

            modeNames.Add(mode.Name);
        }

        request.Notes.Add(
            $"clk_attr lets the driver retime for {WordList.And(rates.Select(rate => rate.ToString()))} Hz. "
                + $"Each of those timings is legal in {WordList.Or(modeNames.Distinct())}."
        );
        return AmlogicRow.Of("other frame rates: within range_setting", WithinRanges);
    }

    private AmlogicRow KeepFixed(string reason)
    {
        request.Notes.Add($"clk_attr keeps the driver at this one timing, since {reason}.");
        return AmlogicRow.Of("other frame rates: none", Fixed);
    }

    /// <summary>The driver first changes the line count, then the line's length, and at last the clock.</summary>
    private Retimed Retime(Rate rate)
    {
        long linePixels = video.Timing.HTotalPixels;
        var wantedLines = OtherTotal(linePixels, rate);
        var lines = ranges.Lines.Clamp(wantedLines);
        if (lines != wantedLines)
        {
            // The driver tests only the bound on the side that the line count passed.
            var wantedPixels = OtherTotal(lines, rate);
            linePixels =
                wantedLines > lines
                    ? Math.Min(wantedPixels, ranges.LinePixels.Most)
                    : Math.Max(wantedPixels, ranges.LinePixels.Least);
        }

        return new(linePixels * lines * rate.Frames / rate.Seconds, linePixels, lines);
    }

    /// <summary>The driver divides to hundredths, and rounds those up.</summary>
    private long OtherTotal(long total, Rate rate)
    {
        var hundredths = video.PixelClockHz * rate.Seconds * 100 / (total * rate.Frames);
        return (hundredths + 99) / 100;
    }

    private ModeSpec? ModeThatTakes(Retimed retimed)
    {
        if (!ranges.ClockHz.Holds(retimed.ClockHz) || !ranges.LinePixels.Holds(retimed.LinePixels))
        {
            return null;
        }

        var timing = new SourceTiming(
            SourceRange.Only(retimed.ClockHz),
            Axis(video.HActivePixels, retimed.LinePixels, video.HPixels),
            Axis(video.VActiveLines, retimed.Lines, video.VLines)
        );
        var own = video.Timing.Mode;
        var sameLink = request.Panel.Modes.Where(mode =>
            mode.Packing == own.Packing && mode.Signaling == own.Signaling
        );
        var review = SourceTimingCheck.Review(timing, sameLink);
        return review?.Verdict == PanelVerdict.Pass ? review.Mode : null;
    }

    /// <summary>The driver keeps sync and back porch, so the front porch takes the change.</summary>
    private static SourceAxis Axis(int active, long total, Porches porches)
    {
        var front = (int)(total - active - porches.Sync - porches.Back);
        return SourceAxis.FromPorches(active, porches with { Front = front });
    }

    private readonly record struct Retimed(long ClockHz, long LinePixels, long Lines);

    private readonly record struct Rate(long Frames, long Seconds = 1)
    {
        public long WholeHertz => Frames / Seconds;

        public override string ToString() => Numbers.Text(Math.Round((decimal)Frames / Seconds, 2));
    }
}
