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
        var (rate, h, v) = values;
        var (outside, region) = (Ranges(mode, rate, null, h, v), TimingRegion.Of(mode));
        var violations = outside.Count > 0 ? outside : Combination(mode, rate, null, h, v);
        var kept = (region.FrameRateHz.Contains(rate) ? region.WithFrameRate(rate) : region).Keeping(h, v);
        return
            violations.Count > 0
            && ((Interval.AnyRate.Contains(rate) ? kept.Nearest(values) : null) ?? Nearest(mode, values)) is { } nearest
            ? Advise(violations, nearest, FrameRateText(nearest))
            : violations;
    }

    public static IReadOnlyList<Violation> ByClock(ModeSpec mode, double clockHz, int hTotal, int vTotal)
    {
        var (outside, region) = (Ranges(mode, null, clockHz, hTotal, vTotal), TimingRegion.Of(mode));
        var violations = outside.Count > 0 ? outside : Combination(mode, null, clockHz, hTotal, vTotal);
        var kept = (region.ClockHz.Contains(clockHz) ? region.WithClock(clockHz) : region).Keeping(hTotal, vTotal);
        return
            violations.Count > 0
            && (
                (Interval.AnyRate.Contains(clockHz) ? kept.NearestByClock(clockHz, hTotal, vTotal) : null)
                ?? NearestByClock(mode, clockHz, hTotal, vTotal)
            )
                is var (clock, h, v)
            ? Advise(violations, TimingValues.FromClock(clock, h, v), ClockText(clock, h, v))
            : violations;
    }

    public static IReadOnlyList<Violation> ByPorches(
        ModeSpec mode,
        double clockHz,
        Porches horizontal,
        Porches vertical
    )
    {
        var (h, v) = (PorchRules.Horizontal(mode), PorchRules.Vertical(mode));
        List<Violation> violations =
        [
            .. Ranges(mode, null, clockHz, null, null),
            .. h.Check(horizontal),
            .. v.Check(vertical),
        ];
        var (hTotal, vTotal) = (h.TotalOf(horizontal), v.TotalOf(vertical));
        if (violations.Count == 0)
        {
            violations = Combination(mode, null, clockHz, hTotal, vTotal);
        }

        if (
            violations.Count == 0
            || NearestByPorches(mode, clockHz, horizontal, vertical) is not var (clock, hNearest, vNearest)
        )
        {
            return violations;
        }

        static string Text(Porches porches) =>
            $"{Numbers.Text(porches.Front)}, {Numbers.Text(porches.Sync)}, {Numbers.Text(porches.Back)}";
        var nearest = TimingValues.FromClock(clock, h.TotalOf(hNearest), v.TotalOf(vNearest));
        return Advise(
            violations,
            nearest,
            $"{Numbers.Text(clock, PanelUnit.Hertz)} with front porch, sync and back porch of {Text(hNearest)} clocks and {Text(vNearest)} lines"
        );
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

    public static TimingValues? Nearest(ModeSpec mode, TimingValues wanted) =>
        TimingRegion
            .Of(mode)
            .Nearest(
                Interval.AnyRate.Contains(wanted.FrameRateHz)
                    ? wanted
                    : wanted with
                    {
                        FrameRateHz = Printed(mode).FrameRateHz,
                    }
            );

    public static (double ClockHz, int H, int V)? NearestByClock(
        ModeSpec mode,
        double clockHz,
        int hTotal,
        int vTotal
    ) =>
        TimingRegion
            .Of(mode)
            .NearestByClock(Interval.AnyRate.Contains(clockHz) ? clockHz : Printed(mode).ClockHz, hTotal, vTotal);

    public static (double ClockHz, Porches H, Porches V)? NearestByPorches(
        ModeSpec mode,
        double clockHz,
        Porches horizontal,
        Porches vertical
    )
    {
        var (h, v) = (PorchRules.Horizontal(mode), PorchRules.Vertical(mode));
        var (hWanted, vWanted) = (h.Clamp(horizontal), v.Clamp(vertical));
        return
            NearestByClock(mode, clockHz, h.TotalOf(hWanted), v.TotalOf(vWanted)) is var (clock, hTotal, vTotal)
            && h.Split(hTotal, hWanted) is { } hNearest
            && v.Split(vTotal, vWanted) is { } vNearest
            ? (clock, hNearest, vNearest)
            : null;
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
            : TimingValues.FromClock(Numbers.ToDouble(mode.ClockHz.Usual ?? 0), h, v);
    }

    /// <summary>The sheet's typical values, or the legal timing nearest to them. Null if the mode has none.</summary>
    public static TimingValues? Typical(ModeSpec mode) => Nearest(mode, Printed(mode));

    public static string FrameRateText(TimingValues values) =>
        $"{Numbers.Text(values.FrameRateHz, PanelUnit.Hertz)} × {values.TotalsText}";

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
        var values = frameRateHz is { } hz
            ? new(hz, hTotal, vTotal)
            : TimingValues.FromClock(clockHz ?? 0, hTotal, vTotal);
        string Describe(Limit limit) =>
            $"{(clockHz is { } clock ? ClockText(clock, hTotal, vTotal) + " gives" : FrameRateText(values) + " needs")} {Needed(mode, limit, values)}";
        var region = TimingRegion.Of(mode);
        (Limit Limit, Interval FrameRates)[] rules =
        [
            (mode.ClockHz, region.FrameRatesByClock(values.HTotalClocks, values.VTotalLines)),
            (mode.FrameRateHz ?? AnyFrameRate, region.FrameRateHz),
            (mode.LineRateHz ?? AnyFrameRate, region.FrameRatesByLineRate(values.VTotalLines)),
        ];
        return
        [
            .. rules
                .Where(rule => !rule.FrameRates.Contains(values.FrameRateHz))
                .Select(rule => new Violation(
                    null,
                    rule.Limit,
                    Rate(mode, rule.Limit, values).Hz,
                    $"{Describe(rule.Limit)}; {mode} allows {LimitText.Range(rule.Limit)}{LimitText.Citation(rule.Limit.Section)}."
                )),
        ];
    }

    private static Limit RateLimit(Limit limit) =>
        limit.Min > 0 ? limit : limit with { Min = 0, MinIsExclusive = true };

    private static (string Lead, double Hz) Rate(ModeSpec mode, Limit limit, TimingValues values) =>
        limit == mode.ClockHz ? ("", values.ClockHz)
        : limit == mode.LineRateHz ? ("a line rate of ", values.LineRateHz)
        : ("a frame rate of ", values.FrameRateHz);

    private static string Needed(ModeSpec mode, Limit limit, TimingValues values)
    {
        var (lead, hz) = Rate(mode, limit, values);
        return lead + Numbers.Rounded(hz, PanelUnit.Hertz, limit);
    }

    private static List<Violation> Advise(List<Violation> violations, TimingValues nearest, string text) =>
        [.. violations.Select(violation => violation with { Nearest = nearest, Advice = $"Nearest legal: {text}." })];
}
