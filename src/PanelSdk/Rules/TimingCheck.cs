using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>Says why a mode refuses a timing. The analyzer and the run-time check both ask here.</summary>
internal static class TimingCheck
{
    public const string FrameRateParameter = "frameRateHz";
    public const string ClockParameter = "clockHz";
    public const string HTotalParameter = "hTotalClocks";
    public const string VTotalParameter = "vTotalLines";

    private static readonly Limit AnyFrameRate = new("FrameRateHz", "frame-rate", PanelUnit.Hertz);

    // Where a value is out of range, the advice changes just that value if that is enough.
    public static IReadOnlyList<Violation> ByFrameRate(ModeSpec mode, TimingValues values)
    {
        var (rateHz, hTotal, vTotal) = values;
        var violations = RangesThenCombination(mode, rateHz, clockHz: null, hTotal, vTotal);
        if (violations.Count == 0)
        {
            return violations;
        }

        violations = TimingAdvice.WithHints(violations, mode, byClock: false, [rateHz, hTotal, vTotal]);
        var region = TimingRegion.Of(mode);
        var atRate = region.FrameRateHz.Contains(rateHz) ? region.WithFrameRate(rateHz) : region;
        var smallestFix = Interval.AnyRate.Contains(rateHz) ? atRate.Keeping(hTotal, vTotal).Nearest(values) : null;
        if ((smallestFix ?? Nearest(mode, values)) is not { } nearest)
        {
            return violations;
        }

        return TimingAdvice.WithNearest(violations, nearest, FrameRateText(nearest));
    }

    public static IReadOnlyList<Violation> ByClock(ModeSpec mode, double clockHz, int hTotal, int vTotal)
    {
        var violations = RangesThenCombination(mode, frameRateHz: null, clockHz, hTotal, vTotal);
        if (violations.Count == 0)
        {
            return violations;
        }

        violations = TimingAdvice.WithHints(violations, mode, byClock: true, [clockHz, hTotal, vTotal]);
        var region = TimingRegion.Of(mode);
        var atClock = region.ClockHz.Contains(clockHz) ? region.WithClock(clockHz) : region;
        var kept = atClock.Keeping(hTotal, vTotal);
        var smallestFix = Interval.AnyRate.Contains(clockHz) ? kept.NearestByClock(clockHz, hTotal, vTotal) : null;
        if ((smallestFix ?? NearestByClock(mode, clockHz, hTotal, vTotal)) is not var (clock, h, v))
        {
            return violations;
        }

        return TimingAdvice.WithNearest(violations, TimingValues.FromClock(clock, h, v), ClockText(clock, h, v));
    }

    public static IReadOnlyList<Violation> ByPorches(
        ModeSpec mode,
        double clockHz,
        Porches horizontal,
        Porches vertical
    )
    {
        var violations = PorchFaults(mode, clockHz, horizontal, vertical);
        if (violations.Count == 0)
        {
            return violations;
        }

        double?[] values =
        [
            clockHz,
            horizontal.Front,
            horizontal.Sync,
            horizontal.Back,
            vertical.Front,
            vertical.Sync,
            vertical.Back,
        ];
        violations = TimingAdvice.WithHints(violations, mode, byClock: true, values);
        if (NearestByPorches(mode, clockHz, horizontal, vertical) is not var (clock, hNearest, vNearest))
        {
            return violations;
        }

        var (h, v) = (PorchRules.Horizontal(mode), PorchRules.Vertical(mode));
        var nearest = TimingValues.FromClock(clock, h.TotalOf(hNearest), v.TotalOf(vNearest));
        var porches = $"{PorchesText(hNearest)} clocks and {PorchesText(vNearest)} lines";
        var advice = $"{Numbers.Text(clock, PanelUnit.Hertz)} with front porch, sync and back porch of {porches}";
        return TimingAdvice.WithNearest(violations, nearest, advice);
    }

    /// <summary>What is wrong with a clock and the porches, without advice.</summary>
    public static List<Violation> PorchFaults(ModeSpec mode, double clockHz, Porches horizontal, Porches vertical)
    {
        var (h, v) = (PorchRules.Horizontal(mode), PorchRules.Vertical(mode));
        List<Violation> violations =
        [
            .. Ranges(mode, null, clockHz, null, null),
            .. h.Check(horizontal),
            .. v.Check(vertical),
        ];
        return violations.Count > 0
            ? violations
            : Combination(mode, null, clockHz, h.TotalOf(horizontal), v.TotalOf(vertical));
    }

    /// <summary>Checks each value that is known against its own range.</summary>
    public static List<Violation> Ranges(ModeSpec mode, double? frameRateHz, double? clockHz, int? hTotal, int? vTotal)
    {
        Violation? Check(Limit limit, double? value, string parameter) =>
            value is { } known ? RangeRule.Check(mode.ToString(), limit, known, parameter) : null;

        Violation?[] found =
        [
            Check(RateLimit(mode.FrameRateHz ?? AnyFrameRate), frameRateHz, FrameRateParameter),
            Check(RateLimit(mode.ClockHz), clockHz, ClockParameter),
            Check(TimingRegion.TotalLimit(mode.Horizontal), hTotal, HTotalParameter),
            Check(TimingRegion.TotalLimit(mode.Vertical), vTotal, VTotalParameter),
        ];
        return [.. found.OfType<Violation>()];
    }

    public static TimingValues? Nearest(ModeSpec mode, TimingValues wanted)
    {
        var rateHz = Interval.AnyRate.Contains(wanted.FrameRateHz) ? wanted.FrameRateHz : Printed(mode).FrameRateHz;
        return TimingRegion.Of(mode).Nearest(wanted with { FrameRateHz = rateHz });
    }

    public static (double ClockHz, int H, int V)? NearestByClock(ModeSpec mode, double clockHz, int hTotal, int vTotal)
    {
        var wantedHz = Interval.AnyRate.Contains(clockHz) ? clockHz : Printed(mode).ClockHz;
        return TimingRegion.Of(mode).NearestByClock(wantedHz, hTotal, vTotal);
    }

    public static (double ClockHz, Porches H, Porches V)? NearestByPorches(
        ModeSpec mode,
        double clockHz,
        Porches horizontal,
        Porches vertical
    )
    {
        var (h, v) = (PorchRules.Horizontal(mode), PorchRules.Vertical(mode));
        var (hWanted, vWanted) = (h.Clamp(horizontal), v.Clamp(vertical));
        if (NearestByClock(mode, clockHz, h.TotalOf(hWanted), v.TotalOf(vWanted)) is not var (clock, hTotal, vTotal))
        {
            return null;
        }

        if (h.Split(hTotal, hWanted) is not { } hNearest || v.Split(vTotal, vWanted) is not { } vNearest)
        {
            return null;
        }

        return (clock, hNearest, vNearest);
    }

    /// <summary>Whether the sheet gives a typical value for each part of a timing.</summary>
    public static bool PrintsTypical(ModeSpec mode) =>
        mode.Horizontal.Total.Typ is not null
        && mode.Vertical.Total.Typ is not null
        && (mode.FrameRateHz?.Typ ?? mode.ClockHz.Typ) is not null;

    /// <summary>The sheet's typical values, which need not be legal together.</summary>
    public static TimingValues Printed(ModeSpec mode)
    {
        static int Usual(AxisSpec axis) => (int)(axis.Total.Usual ?? axis.Active);
        var (h, v) = (Usual(mode.Horizontal), Usual(mode.Vertical));
        var frameRate = mode.FrameRateHz?.Typ ?? (mode.ClockHz.Typ is null ? mode.FrameRateHz?.Usual : null);
        return frameRate is { } hz
            ? new(Numbers.ToDouble(hz), h, v)
            : TimingValues.FromClock(Numbers.ToDouble(mode.UsableClockHz.Usual ?? 0), h, v);
    }

    /// <summary>The sheet's typical values, or the legal timing nearest to them. Null if the mode has none.</summary>
    public static TimingValues? Typical(ModeSpec mode) => Nearest(mode, Printed(mode));

    public static string FrameRateText(TimingValues values)
    {
        // A float loses its noise. Any other rate may be a computed edge, which needs all of its digits to be legal.
        var rateHz = values.FrameRateHz;
        var shownHz = rateHz == (float)rateHz ? WrittenNumber.ToShow(rateHz) : rateHz;
        return $"{Numbers.Text(shownHz, PanelUnit.Hertz)} × {values.TotalsText}";
    }

    public static string ClockText(double clockHz, int hTotal, int vTotal) =>
        $"{Numbers.Text(clockHz, PanelUnit.Hertz)} over {new TimingValues(0, hTotal, vTotal).TotalsText}";

    /// <summary>Checks values that are each in range: a frame rate or else a clock, and the totals.</summary>
    public static List<Violation> Combination(
        ModeSpec mode,
        double? frameRateHz,
        double? clockHz,
        int hTotal,
        int vTotal
    )
    {
        var exactly = ExactCombination(mode, frameRateHz, clockHz, hTotal, vTotal);
        if (exactly.Count == 0)
        {
            return exactly;
        }

        var rateHz = frameRateHz ?? clockHz ?? 0;
        var writtenHz = WrittenNumber.Of(rateHz);
        if (writtenHz == rateHz)
        {
            return exactly;
        }

        var asWritten = frameRateHz is null
            ? ExactCombination(mode, frameRateHz: null, writtenHz, hTotal, vTotal)
            : ExactCombination(mode, writtenHz, clockHz: null, hTotal, vTotal);
        return asWritten.Count == 0 || WrittenNumber.ToShow(rateHz) == writtenHz ? asWritten : exactly;
    }

    private static List<Violation> ExactCombination(
        ModeSpec mode,
        double? frameRateHz,
        double? clockHz,
        int hTotal,
        int vTotal
    )
    {
        var values = frameRateHz is { } hz
            ? new(hz, hTotal, vTotal)
            : TimingValues.FromClock(clockHz ?? 0, hTotal, vTotal);
        var region = TimingRegion.Of(mode);
        List<Violation> violations = [];
        var isGivenClockOutside = clockHz is { } givenHz && !region.ClockHz.Contains(givenHz);
        if (isGivenClockOutside || !region.FrameRatesByClock(hTotal, vTotal).Contains(values.FrameRateHz))
        {
            var givenText = clockHz is { } askedHz ? ClockText(askedHz, hTotal, vTotal) : FrameRateText(values);
            var byLanes = LaneRateRule.Blame(mode, values.ClockHz, givenText);
            if (byLanes is not null)
            {
                violations.Add(byLanes);
            }

            if (byLanes is null || !mode.ClockHz.Allows(values.ClockHz))
            {
                violations.Add(Broken(mode.ClockHz, "", values.ClockHz));
            }
        }

        if (!region.FrameRateHz.Contains(values.FrameRateHz))
        {
            violations.Add(Broken(mode.FrameRateHz ?? AnyFrameRate, "a frame rate of ", values.FrameRateHz));
        }

        if (!region.FrameRatesByLineRate(vTotal).Contains(values.FrameRateHz))
        {
            // Without a limit of its own, a line rate fails only for a frame rate that no display has.
            violations.Add(
                mode.LineRateHz is { } limit
                    ? Broken(limit, "a line rate of ", values.LineRateHz)
                    : Broken(AnyFrameRate, "a frame rate of ", values.FrameRateHz)
            );
        }

        return violations;

        Violation Broken(Limit limit, string lead, double rateHz)
        {
            var given = clockHz is { } clock
                ? $"{ClockText(clock, hTotal, vTotal)} gives"
                : $"{FrameRateText(values)} needs";
            var rate = Numbers.Rounded(rateHz, PanelUnit.Hertz, limit);
            return new(
                parameter: null,
                limit,
                rateHz,
                $"{given} {lead}{rate}; {mode} allows {LimitText.CitedRange(limit)}."
            );
        }
    }

    private static List<Violation> RangesThenCombination(
        ModeSpec mode,
        double? frameRateHz,
        double? clockHz,
        int hTotal,
        int vTotal
    )
    {
        var outside = Ranges(mode, frameRateHz, clockHz, hTotal, vTotal);
        return outside.Count > 0 ? outside : Combination(mode, frameRateHz, clockHz, hTotal, vTotal);
    }

    private static Limit RateLimit(Limit limit) =>
        limit.Min > 0 ? limit : limit with { Min = 0, MinIsExclusive = true };

    public static string PorchesText(Porches porches) =>
        $"{Numbers.Text(porches.Front)}, {Numbers.Text(porches.Sync)}, {Numbers.Text(porches.Back)}";
}
