namespace PanelSdk;

/// <summary>Holds a source's whole-pixel timing against a panel's modes, which count clocks.</summary>
internal static class SourceTimingCheck
{
    public static IEnumerable<ModeSpec> ModesFor(SourceTiming timing, IEnumerable<ModeSpec> modes) =>
        modes.Where(mode =>
            mode.HActivePixels == timing.Horizontal.Active && mode.VActiveLines == timing.Vertical.Active
        );

    /// <summary>Null if no mode has the timing's size and a line of whole clocks.</summary>
    public static TimingReview? Review(SourceTiming timing, IEnumerable<ModeSpec> modes)
    {
        var reviews = ModesFor(timing, modes).Select(mode => ReviewIn(mode, timing)).OfType<TimingReview>();
        return TimingReview.Best(reviews)?.WithoutHints();
    }

    /// <summary>Judges the totals and porches of a timing that states no clock, in the mode that they fit best.</summary>
    /// <returns>Null if the timing has a clock, or if no mode has its size and a line of whole clocks.</returns>
    public static (ModeSpec Mode, List<SetupFinding> Findings)? ReviewWithoutClock(
        SourceTiming timing,
        IEnumerable<ModeSpec> modes
    )
    {
        if (timing.PixelClockHz.Typ is not null || timing.Vertical.TypicalTotal is null)
        {
            return null;
        }

        var reviews = ModesFor(timing, modes)
            .Where(mode => timing.Horizontal.TypicalTotal % mode.PixelsPerClock == 0)
            .Select(mode => (Mode: mode, Findings: JudgeBlanking(mode, timing)))
            .OrderBy(review => review.Findings.Count(finding => finding.Verdict == PanelVerdict.Fail))
            .ToList();
        return reviews.Count == 0 ? null : reviews[0];
    }

    public static string WhyNoMode(SourceTiming timing, PanelSpec panel, IReadOnlyList<ModeSpec> modes)
    {
        var size = SizeText(timing.Horizontal.Active, timing.Vertical.Active);
        if (ModesFor(timing, modes).FirstOrDefault() is not { } sameSize)
        {
            var subject = modes is [var only] ? only.ToString() : panel.Model;
            var sizes = modes.Select(mode => SizeText(mode.HActivePixels, mode.VActiveLines)).Distinct();
            return $"The timing is {size}, and {subject} takes {string.Join(" or ", sizes)}.";
        }

        if (timing.Horizontal.TypicalTotal is { } total && total % sameSize.PixelsPerClock != 0)
        {
            return $"A line of {Numbers.Text(total)} pixels is no whole number of clocks: "
                + $"{sameSize} takes {Numbers.Text(sameSize.PixelsPerClock)} pixels a clock. Make it a multiple of that.";
        }

        return $"The {size} timing has no typical clock and totals.";
    }

    /// <summary>The axis's own total, or else the sums of its porches.</summary>
    public static SourceRange TotalsOf(SourceAxis axis)
    {
        if (axis.Total is { } total)
        {
            return total;
        }

        var least = SumOf(axis, porch => porch.Min ?? porch.Typ);
        var most = SumOf(axis, porch => porch.Max ?? porch.Typ);
        return new(least, axis.TypicalTotal, most);
    }

    private static TimingReview? ReviewIn(ModeSpec mode, SourceTiming timing)
    {
        var packing = mode.Packing;
        if (timing.Horizontal.TypicalTotal is not { } linePixels || linePixels % packing.PixelsPerClock != 0)
        {
            return null;
        }

        if (timing.Vertical.TypicalTotal is not { } frameLines || timing.PixelClockHz.Typ is not { } pixelClockHz)
        {
            return null;
        }

        var clockHz = Numbers.ToDouble(packing.ToClocks(pixelClockHz));
        var horizontal = PorchesOf(timing.Horizontal, packing);
        var vertical = PorchesOf(timing.Vertical, PixelPacking.OneToOne);
        if (mode.HasPorches && horizontal is { } hPorches && vertical is { } vPorches)
        {
            return TimingReview.WithPorches(mode, clockHz, hPorches, vPorches);
        }

        var review = TimingReview.AtClock(mode, clockHz, Whole(packing.ToClocks(linePixels)), Whole(frameLines));
        var statesPorches = timing.Horizontal.Sync is not null || timing.Vertical.Sync is not null;
        return statesPorches ? review.WithPorchesNotJudged() : review;
    }

    private static List<SetupFinding> JudgeBlanking(ModeSpec mode, SourceTiming timing)
    {
        var lineClocks = Whole(mode.Packing.ToClocks(timing.Horizontal.TypicalTotal!.Value));
        var frameLines = Whole(timing.Vertical.TypicalTotal!.Value);
        return
        [
            .. JudgeAxis(mode, lineClocks, PorchesOf(timing.Horizontal, mode.Packing), horizontal: true),
            .. JudgeAxis(mode, frameLines, PorchesOf(timing.Vertical, PixelPacking.OneToOne), horizontal: false),
            JudgeAbsentClock(mode, lineClocks, frameLines),
        ];
    }

    private static IEnumerable<SetupFinding> JudgeAxis(ModeSpec mode, int total, Porches? porches, bool horizontal)
    {
        var (subject, totalKey) = horizontal ? ("Horizontal timing", "h-total") : ("Vertical timing", "v-total");
        var axis = horizontal ? mode.Horizontal : mode.Vertical;
        var comparedPorches = axis.HasPorches ? porches : null;
        Violation?[] violations = comparedPorches is { } given
            ? [.. new PorchRules(mode.ToString(), axis, horizontal).Check(given)]
            : [RangeRule.Check(mode.ToString(), TimingRegion.TotalLimit(axis), total, totalKey)];
        if (violations.OfType<Violation>().ToList() is { Count: > 0 } faults)
        {
            return faults.Select(fault => SetupFinding.Fail(subject, $"{subject}: {fault.Cause}"));
        }

        var porchKeys = UnlimitedValues.PorchKeys(horizontal);
        List<string> unlimited =
        [
            .. UnlimitedValues.OfRatesAndTotals(mode).Where(key => key == totalKey),
            .. comparedPorches is null ? porchKeys : UnlimitedValues.OfPorches(axis, horizontal),
        ];
        var judged = porchKeys.Prepend(totalKey).Except(unlimited).ToList();
        var totalText = Numbers.Text((decimal)total, axis.Total.Unit);
        SetupFinding?[] findings =
        [
            judged.Count == 0
                ? null
                : SetupFinding.Of(
                    subject,
                    passed: true,
                    $"{subject} of {totalText}: {mode} allows its {WordList.And(judged)}."
                ),
            unlimited.Count == 0
                ? null
                : SetupFinding.NotJudged(subject, $"{subject}: held against no limit: {WordList.And(unlimited)}."),
        ];
        return findings.OfType<SetupFinding>();
    }

    /// <summary>Names the clocks that would suit these totals. It fails only if there is none.</summary>
    private static SetupFinding JudgeAbsentClock(ModeSpec mode, int lineClocks, int frameLines)
    {
        const string Subject = "Clock";
        const string Absent = "The source states no clock, so the clock and the frame rate are not judged.";
        var frameRatesHz = TimingRegion.Of(mode).FrameRatesAt(lineClocks, frameLines);
        if (frameRatesHz.IsEmpty)
        {
            return SetupFinding.Fail(
                Subject,
                $"With these totals, no clock meets all of the limits that {mode} has on its rates."
            );
        }

        // Only a limit of the sheet's brings a bound into this range.
        var plausibleHz = new Interval(1e3, 1e11);
        var framePixels = mode.Packing.ToPixels((double)lineClocks) * frameLines;
        var (leastHz, mostHz) = (frameRatesHz.Min * framePixels, frameRatesHz.Max * framePixels);
        var clocks = new Limit(
            Subject,
            Subject,
            PanelUnit.Hertz,
            Min: plausibleHz.Contains(leastHz) ? Math.Ceiling((decimal)leastHz) : null,
            Max: plausibleHz.Contains(mostHz) ? Math.Floor((decimal)mostHz) : null
        );
        var advice = clocks is { Min: null, Max: null }
            ? ""
            : $" With these totals, {mode} takes a pixel clock of {LimitText.Range(clocks)}.";
        return SetupFinding.NotJudged(Subject, Absent + advice);
    }

    /// <summary>Null unless all three are given, and each is a whole number of clocks.</summary>
    private static Porches? PorchesOf(SourceAxis axis, PixelPacking packing)
    {
        if (axis is not { Front.Typ: { } front, Sync.Typ: { } sync, Back.Typ: { } back })
        {
            return null;
        }

        int Clocks(decimal pixels) => Whole(packing.ToClocks(pixels));
        var perClock = packing.PixelsPerClock;
        var areWholeClocks = front % perClock == 0 && sync % perClock == 0 && back % perClock == 0;
        return areWholeClocks ? new(Clocks(front), Clocks(sync), Clocks(back)) : null;
    }

    public static int Whole(decimal count) => (int)Math.Min(Math.Max(count, int.MinValue), int.MaxValue);

    private static string SizeText(int width, int height) => $"{Numbers.Text(width)} × {Numbers.Text(height)}";

    private static decimal? SumOf(SourceAxis axis, Func<SourceRange, decimal?> valueOf) =>
        axis is { Front: { } front, Sync: { } sync, Back: { } back }
            ? axis.Active + valueOf(front) + valueOf(sync) + valueOf(back)
            : null;
}
