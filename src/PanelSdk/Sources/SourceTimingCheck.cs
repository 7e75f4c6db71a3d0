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
