namespace PanelSdk;

public sealed partial record ModeSpec
{
    private const int MostSolutions = 1000;

    /// <summary>The best legal timings for a frame rate, within what the source can make.</summary>
    /// <param name="frameRateHz">Frames a second.</param>
    /// <param name="source">What the source can make. Null for any clock and totals.</param>
    /// <param name="count">How many timings to find, from 1 to 1000.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count or one of the source's limits makes no sense.</exception>
    public TimingSolution Solve(double frameRateHz, SourceLimits? source = null, int count = 5)
    {
        source ??= new();
        if (count is < 1 or > MostSolutions)
        {
            throw new ArgumentOutOfRangeException(
                nameof(count),
                count,
                $"Ask for 1 to {Numbers.Text(MostSolutions)} timings."
            );
        }

        if (
            source
                is { ClockHz: < 1 }
                    or { ClockStepHz: < 1 }
                    or { HTotalMultiple: < 1 }
                    or { VTotalMultiple: < 1 }
                    or { MinHSyncClocks: < 0 }
                    or { MinVSyncLines: < 0 }
                    or { TolerancePpm: not (>= 0 and <= 100_000) }
            || source.ClockHz % source.ClockStepHz > 0
        )
        {
            throw new ArgumentOutOfRangeException(
                nameof(source),
                "Clocks and multiples must be at least 1, sync widths at least 0, the tolerance 0 to 100000 ppm, and a fixed clock a multiple of the step."
            );
        }

        var (horizontal, vertical) = (
            WithSync(Horizontal, source.MinHSyncClocks, isHorizontal: true),
            WithSync(Vertical, source.MinVSyncLines, isHorizontal: false)
        );
        if (horizontal is null || vertical is null)
        {
            return new(
                [],
                $"{this} has no room for a {(horizontal is null ? "horizontal" : "vertical")} sync pulse that wide."
            );
        }

        var narrowed =
            horizontal == Horizontal && vertical == Vertical
                ? this
                : this with
                {
                    Horizontal = horizontal,
                    Vertical = vertical,
                };
        var region = TimingRegion.Of(narrowed);
        var found = new TimingSearch(region, Factory.Typical, frameRateHz, source, source.TolerancePpm).Best(count);
        Porches? Split(PorchRules rules, int total) => rules.Split(total, rules.Usual);
        return new(
            found.Select(values =>
                HasPorches
                    ? new PanelTiming(
                        this,
                        values,
                        Split(PorchRules.Horizontal(narrowed), values.HTotalClocks),
                        Split(PorchRules.Vertical(narrowed), values.VTotalLines)
                    )
                    : new(this, values, null, null)
            ),
            found.Count > 0 ? null : WhyNone(region, frameRateHz, source)
        );
    }

    /// <summary>The axis with only the totals that have room for the sync pulse, or null if none has.</summary>
    private AxisSpec? WithSync(AxisSpec axis, int leastSync, bool isHorizontal)
    {
        if (leastSync == 0)
        {
            return axis;
        }

        var total = TimingRegion.TotalLimit(axis);
        var sync = new PorchRules(Name, axis, isHorizontal).Limits[1];
        var narrowed = axis with
        {
            Sync = sync with { Min = Math.Max(sync.Min ?? 0, leastSync), Typ = Math.Max(sync.Typ ?? 0, leastSync) },
        };
        var rules = new PorchRules(Name, narrowed, isHorizontal);
        var fitting = Enumerable
            .Range((int)total.Min!.Value, (int)(total.Max!.Value - total.Min.Value) + 1)
            .Where(count =>
                leastSync <= sync.Max
                && (HasPorches ? rules.Split(count, rules.Usual) is not null : count - axis.Active - 2 >= leastSync)
            );
        return fitting.FirstOrDefault() is > 0 and var least
            ? (HasPorches ? narrowed : axis) with
            {
                Total = total with { Min = least, Max = fitting.Reverse().First() },
            }
            : null;
    }

    private string WhyNone(TimingRegion region, double frameRateHz, SourceLimits source)
    {
        var rate = Numbers.Text(frameRateHz, PanelUnit.Hertz);
        if (TimingCheck.Ranges(this, frameRateHz, source.ClockHz, null, null) is [var outside, ..])
        {
            return outside.Message;
        }

        if (region.WithFrameRate(frameRateHz).IsEmpty)
        {
            var nearest = region.Nearest(Factory.Typical with { FrameRateHz = frameRateHz });
            return $"At {rate}, no totals keep {this} within its limits: the clock must be {LimitText.Range(ClockHz)}{LimitText.Citation(ClockHz.Section)}."
                + (nearest is { } legal ? $" Nearest legal: {TimingCheck.FrameRateText(legal)}." : "");
        }

        for (var ppm = Math.Max(1, source.TolerancePpm) * 2; ppm < 400_000; ppm *= 2)
        {
            if (new TimingSearch(region, Factory.Typical, frameRateHz, source, ppm).Best(1) is [var close])
            {
                return $"The source can make no legal timing within {Numbers.Text(source.TolerancePpm)} ppm of {rate}. It comes close with {close} at {Numbers.Rounded(close.ClockHz, PanelUnit.Hertz)}, "
                    + $"which is {Numbers.Text(Math.Ceiling(Math.Abs((close.FrameRateHz / frameRateHz) - 1) * 1e6))} ppm off.";
            }
        }

        return $"{this} has legal timings at {rate}, but none with a clock and totals that the source can make. Loosen its clock, its multiples or its sync widths.";
    }
}
