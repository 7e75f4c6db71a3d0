namespace PanelSdk.Formats;

/// <summary>A mode's rules as C's integer constant expressions. The ranges come first, so that no product after them overflows.</summary>
internal static class CTimingChecks
{
    // The spec format's largest number, for a clock without a maximum.
    private const decimal LargestClockHz = 1e12m;

    private const string Rate = "(frame_rate_millihz)";
    private const string Clock = "(clock_hz)";
    private const string HTotal = "(h_total_clocks)";
    private const string VTotal = "(v_total_lines)";

    public static IEnumerable<(string Kind, string Meaning, string Parameters, List<string> Conditions)> Of(
        ModeSpec mode
    )
    {
        yield return (
            "RATE",
            "A frame rate in thousandths of a hertz (59.94 Hz is 59940), and the totals.",
            "frame_rate_millihz, h_total_clocks, v_total_lines",
            [.. ByRate(mode)]
        );
        yield return (
            "CLOCK",
            "The clock of one channel or lane, and the totals.",
            "clock_hz, h_total_clocks, v_total_lines",
            [.. ByClock(mode, HTotal, VTotal)]
        );
        if (mode.HasPorches)
        {
            yield return (
                "PORCHES",
                "The clock of one channel or lane, and the porches in clocks and lines. A back porch does not include the sync.",
                "clock_hz, h_front_porch, h_sync, h_back_porch, v_front_porch, v_sync, v_back_porch",
                [.. ByPorches(mode)]
            );
        }
    }

    private static IEnumerable<string> ByRate(ModeSpec mode) =>
        [
            .. Totals(mode, HTotal, VTotal),
            Range(
                Rate,
                Math.Max(1, Math.Ceiling((mode.FrameRateHz?.Min ?? 0) * 1000)),
                mode.FrameRateHz?.Max is { } most ? Math.Floor(most * 1000) : null
            ),
            .. RateTimes($"(1LL * {HTotal} * {VTotal})", mode.ClockHz),
            .. RateTimes(VTotal, mode.LineRateHz),
        ];

    private static IEnumerable<string> ByClock(ModeSpec mode, string hTotal, string vTotal) =>
        [
            .. Totals(mode, hTotal, vTotal),
            Range(Clock, Math.Max(1, mode.ClockHz.Min ?? 0), mode.ClockHz.Max ?? LargestClockHz),
            .. ClockOver(
                mode,
                $"{hTotal} * {vTotal}",
                (decimal)TimingRegion.Of(mode).HMax * TimingRegion.Of(mode).VMax,
                mode.FrameRateHz
            ),
            .. ClockOver(
                mode,
                hTotal,
                TimingRegion.Of(mode).HMax,
                mode.LineRateHz is { } line
                    ? line with
                    {
                        Min = InMillihertz(line.Min) / 1000,
                        Max = InMillihertz(line.Max) / 1000,
                    }
                    : null
            ),
        ];

    private static IEnumerable<string> ByPorches(ModeSpec mode)
    {
        static string Argument(string key) => $"({key.Replace('-', '_')})";
        static string Total(AxisSpec axis, PorchRules rules) =>
            $"({Literal(axis.Active)} + {string.Join(" + ", rules.Limits.Select(limit => Argument(limit.Key)))})";
        static string Sum(LimitRule rule) =>
            $"({string.Join(" + ", rule.Terms.Select(term => $"{Literal(term.Factor)} * {Argument(term.Key)}").DefaultIfEmpty("0"))})";
        var (h, v) = (PorchRules.Horizontal(mode), PorchRules.Vertical(mode));
        return
        [
            .. h.Limits.Concat(v.Limits).Select(limit => Range(Argument(limit.Key), limit.Min, limit.Max)),
            .. new[] { mode.Horizontal, mode.Vertical }
                .SelectMany(axis => axis.Rules ?? ValueList<LimitRule>.Empty)
                .Select(rule => Range(Sum(rule), rule.SumRange(1).Min, rule.SumRange(1).Max)),
            .. ByClock(mode, Total(mode.Horizontal, h), Total(mode.Vertical, v)),
        ];
    }

    private static IEnumerable<string> Totals(ModeSpec mode, string hTotal, string vTotal)
    {
        var region = TimingRegion.Of(mode);
        return [Range(hTotal, region.HMin, region.HMax), Range(vTotal, region.VMin, region.VMax)];
    }

    /// <summary>Frame rate × count is within the limit. Dividing the limit instead is exact in integers, and cannot overflow.</summary>
    private static IEnumerable<string> RateTimes(string count, Limit? limit)
    {
        if (InMillihertz(limit?.Min) is > 0 and var least)
        {
            yield return $"{Rate} > ({Literal(least)} - 1) / {count}";
        }

        if (InMillihertz(limit?.Max) is { } most)
        {
            yield return $"{Rate} <= {Literal(most)} / {count}";
        }
    }

    /// <summary>Clock ÷ count is within the limit, with both sides scaled until the bound is whole.</summary>
    private static IEnumerable<string> ClockOver(ModeSpec mode, string count, decimal largestCount, Limit? limit)
    {
        foreach (var (comparison, bound) in new[] { (">=", limit?.Min), ("<=", limit?.Max) })
        {
            if (bound is not { } hertz)
            {
                continue;
            }

            var scale = (decimal)Math.Pow(10, Numbers.Trim(hertz).Scale);
            yield return Math.Max((mode.ClockHz.Max ?? LargestClockHz) * scale, hertz * scale * largestCount)
            <= long.MaxValue
                ? $"{Literal(scale)} * {Clock} {comparison} {Literal(hertz * scale)} * {count}"
                : throw new NotSupportedException(
                    $"Checking {Numbers.Text(hertz)} Hz, the {limit!.Key} of {mode}, takes more than C's 64 bits. Give the limit fewer digits."
                );
        }
    }

    // As fine as the run-time check takes a line rate. A clock is whole anyway.
    private static decimal? InMillihertz(decimal? hertz) => hertz is { } known ? Math.Round(known * 1000) : null;

    private static string Range(string value, decimal? min, decimal? max) =>
        string.Join(
            " && ",
            new[]
            {
                min is { } least ? $"{value} >= {Literal(least)}" : null,
                max is { } most ? $"{value} <= {Literal(most)}" : null,
            }.OfType<string>()
        );

    private static string Literal(decimal whole) => Numbers.Text(whole) + "LL";
}
