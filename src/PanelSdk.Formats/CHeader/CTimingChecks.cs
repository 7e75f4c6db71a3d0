namespace PanelSdk.Formats;

/// <summary>One way to check a timing in C.</summary>
/// <param name="Name">The part of its macros' names that tells it from the mode's other checks.</param>
/// <param name="Meaning">What its parameters are.</param>
/// <param name="Parameters">The macros' parameter list.</param>
/// <param name="Conditions">The timing is legal if all of them hold.</param>
internal sealed record CTimingCheck(string Name, string Meaning, string Parameters, List<string> Conditions);

/// <summary>
/// A mode's rules as C's integer constant expressions. The ranges come first, so that no product after them overflows.
/// </summary>
internal sealed class CTimingChecks(ModeSpec mode)
{
    // The spec format's largest number, for a clock without a maximum.
    private const decimal LargestClockHz = 1e12m;
    private const int MillihertzPerHertz = 1000;

    private const string Rate = "(frame_rate_millihz)";
    private const string Clock = "(clock_hz)";
    private const string HTotal = "(h_total_clocks)";
    private const string VTotal = "(v_total_lines)";

    private readonly TimingRegion _region = TimingRegion.Of(mode);

    private decimal MostClockHz => mode.UsableClockHz.Max ?? LargestClockHz;

    public static IEnumerable<CTimingCheck> Of(ModeSpec mode)
    {
        var checks = new CTimingChecks(mode);
        yield return new CTimingCheck(
            "RATE",
            "A frame rate in thousandths of a hertz (59.94 Hz is 59940), and the totals.",
            "frame_rate_millihz, h_total_clocks, v_total_lines",
            checks.ByRate()
        );
        yield return new CTimingCheck(
            "CLOCK",
            "The clock of one channel or lane, and the totals.",
            "clock_hz, h_total_clocks, v_total_lines",
            checks.ByClock(HTotal, VTotal)
        );
        if (mode.HasPorches)
        {
            yield return new CTimingCheck(
                "PORCHES",
                "The clock of one channel or lane, and the porches in clocks and lines. "
                    + "A back porch does not include the sync.",
                "clock_hz, h_front_porch, h_sync, h_back_porch, v_front_porch, v_sync, v_back_porch",
                checks.ByPorches()
            );
        }
    }

    private List<string> ByRate()
    {
        var leastMillihertz = Math.Ceiling((mode.FrameRateHz?.Min ?? 0) * MillihertzPerHertz);
        decimal? mostMillihertz = mode.FrameRateHz?.Max is { } mostHz ? Math.Floor(mostHz * MillihertzPerHertz) : null;
        return
        [
            InRange(HTotal, _region.HMin, _region.HMax),
            InRange(VTotal, _region.VMin, _region.VMax),
            InRange(Rate, Math.Max(1, leastMillihertz), mostMillihertz),
            .. RateTimes($"(1LL * {HTotal} * {VTotal})", mode.UsableClockHz),
            .. RateTimes(VTotal, mode.LineRateHz),
        ];
    }

    private List<string> ByClock(string hTotal, string vTotal)
    {
        var leastClockHz = Math.Max(1, mode.ClockHz.Min ?? 0);
        var mostClocksPerFrame = (decimal)_region.HMax * _region.VMax;
        return
        [
            InRange(hTotal, _region.HMin, _region.HMax),
            InRange(vTotal, _region.VMin, _region.VMax),
            InRange(Clock, leastClockHz, MostClockHz),
            .. ClockOver($"{hTotal} * {vTotal}", mostClocksPerFrame, mode.FrameRateHz),
            .. ClockOver(hTotal, _region.HMax, RoundedToMillihertz(mode.LineRateHz)),
        ];
    }

    private List<string> ByPorches()
    {
        var hPorches = PorchRules.Horizontal(mode).Limits;
        var vPorches = PorchRules.Vertical(mode).Limits;
        return
        [
            .. hPorches.Select(PorchInRange),
            .. vPorches.Select(PorchInRange),
            .. SumsInRange(mode.Horizontal),
            .. SumsInRange(mode.Vertical),
            .. ByClock(Total(mode.Horizontal, hPorches), Total(mode.Vertical, vPorches)),
        ];
    }

    /// <summary>
    /// Frame rate × count is within the limit. Dividing the limit instead is exact in integers, and cannot overflow.
    /// </summary>
    private static IEnumerable<string> RateTimes(string count, Limit? limit)
    {
        if (InMillihertz(limit?.Min) is { } least and > 0)
        {
            yield return $"{Rate} > ({Literal(least)} - 1) / {count}";
        }

        if (InMillihertz(limit?.Max) is { } most)
        {
            yield return $"{Rate} <= {Literal(most)} / {count}";
        }
    }

    /// <summary>Clock ÷ count is within the limit, with both sides scaled until the bound is whole.</summary>
    private IEnumerable<string> ClockOver(string count, decimal largestCount, Limit? limit)
    {
        if (limit?.Min is { } leastHz)
        {
            yield return Compare(">=", leastHz);
        }

        if (limit?.Max is { } mostHz)
        {
            yield return Compare("<=", mostHz);
        }

        string Compare(string comparison, decimal boundHz)
        {
            var decimals = Numbers.Trim(boundHz).Scale;
            var scale = (decimal)Math.Pow(10, decimals);
            var wholeBound = boundHz * scale;
            var largestProduct = Math.Max(MostClockHz * scale, wholeBound * largestCount);
            if (largestProduct > long.MaxValue)
            {
                throw new NotSupportedException(
                    $"Checking {Numbers.Text(boundHz)} Hz, the {limit!.Key} of {mode}, takes more than C's 64 bits. "
                        + "Give the limit fewer digits."
                );
            }

            return $"{Literal(scale)} * {Clock} {comparison} {Literal(wholeBound)} * {count}";
        }
    }

    private static Limit? RoundedToMillihertz(Limit? limit)
    {
        if (limit is null)
        {
            return null;
        }

        return limit with
        {
            Min = InMillihertz(limit.Min) / MillihertzPerHertz,
            Max = InMillihertz(limit.Max) / MillihertzPerHertz,
        };
    }

    // As fine as the run-time check takes a line rate. A clock is whole anyway.
    private static decimal? InMillihertz(decimal? hertz) =>
        hertz is { } known ? Math.Round(known * MillihertzPerHertz) : null;

    private static string PorchInRange(Limit porch) => InRange(Argument(porch.Key), porch.Min, porch.Max);

    private static IEnumerable<string> SumsInRange(AxisSpec axis)
    {
        foreach (var rule in axis.Rules ?? ValueList<LimitRule>.Empty)
        {
            var terms = rule.Terms.Select(term => $"{Literal(term.Factor)} * {Argument(term.Key)}");
            var sum = string.Join(" + ", terms.DefaultIfEmpty("0"));
            var range = rule.SumRange(1);
            yield return InRange($"({sum})", range.Min, range.Max);
        }
    }

    private static string Total(AxisSpec axis, IEnumerable<Limit> porches)
    {
        var blank = string.Join(" + ", porches.Select(porch => Argument(porch.Key)));
        return $"({Literal(axis.Active)} + {blank})";
    }

    private static string InRange(string value, decimal? min, decimal? max)
    {
        var conditions = new List<string>();
        if (min is { } least)
        {
            conditions.Add($"{value} >= {Literal(least)}");
        }

        if (max is { } most)
        {
            conditions.Add($"{value} <= {Literal(most)}");
        }

        return string.Join(" && ", conditions);
    }

    /// <summary>The macro's parameter for a key of the spec: <c>(h_sync)</c> for <c>h-sync</c>.</summary>
    private static string Argument(string key) => $"({key.Replace('-', '_')})";

    private static string Literal(decimal whole) => Numbers.Text(whole) + "LL";
}
