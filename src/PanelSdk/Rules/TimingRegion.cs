using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>A set of legal timings: all of a mode's, or those that agree with some known values.</summary>
/// <remarks>
/// Every test compares a frame rate with a limit divided by the totals. Both sides of that division are exact in a
/// double, so it rounds just as a literal of the same value does, and a value exactly on a limit passes.
/// </remarks>
internal readonly record struct TimingRegion(
    Interval FrameRateHz,
    Interval ClockHz,
    Interval LineRateHz,
    int HMin,
    int HMax,
    int VMin,
    int VMax
)
{
    /// <summary>The largest total, where a sheet gives no maximum. No display controller counts further.</summary>
    public const int LargestTotal = 65_535;

    // Far more than the rounding error of an estimate, as a share of a rate and in lines.
    private const double Doubt = 1e-4;

    // As a share of a product, so that a quick test never rules out what the exact one allows.
    private const double Slack = 1e-9;

    // More clocks plus lines than any two timings differ by.
    private const long Unreachable = int.MaxValue * 2L;

    public static TimingRegion Of(ModeSpec mode)
    {
        var (h, v) = (TotalLimit(mode.Horizontal), TotalLimit(mode.Vertical));
        return new(
            Interval.Of(mode.FrameRateHz),
            Interval.Of(mode.UsableClockHz),
            Interval.Of(mode.LineRateHz),
            (int)h.Min!.Value,
            (int)h.Max!.Value,
            (int)v.Min!.Value,
            (int)v.Max!.Value
        );
    }

    /// <summary>The total's limit, with the bounds that hold even where the sheet gives none.</summary>
    public static Limit TotalLimit(AxisSpec axis) =>
        axis.Total is { Min: not null, Max: not null }
            ? axis.Total
            : axis.Total with
            {
                Min = axis.Total.Min ?? axis.Active,
                Max = axis.Total.Max ?? LargestTotal,
            };

    public bool IsEmpty => NearestTotals(HMin, VMin) is null;

    public TimingRegion WithFrameRate(double hz) => this with { FrameRateHz = FrameRateHz.Intersect(Readings(hz)) };

    public TimingRegion WithClock(double hz)
    {
        // A clock with a fraction was rounded on its way into a double.
        var noise = hz == Math.Floor(hz) ? 0 : hz * 1e-15;
        var readings = Readings(hz);
        return this with { ClockHz = ClockHz.Intersect(new(readings.Min - noise, readings.Max + noise)) };
    }

    public TimingRegion WithTotals((int Min, int Max) clocks, (int Min, int Max) lines) =>
        this with
        {
            HMin = Math.Max(HMin, clocks.Min),
            HMax = Math.Min(HMax, clocks.Max),
            VMin = Math.Max(VMin, lines.Min),
            VMax = Math.Min(VMax, lines.Max),
        };

    /// <summary>The timings that keep those of these totals which are in range.</summary>
    public TimingRegion Keeping(int hTotal, int vTotal)
    {
        static (int, int) Kept(int total, int min, int max) =>
            total >= min && total <= max ? (total, total) : (min, max);
        return WithTotals(Kept(hTotal, HMin, HMax), Kept(vTotal, VMin, VMax));
    }

    public bool Contains(TimingValues values) =>
        values.HTotalClocks >= HMin
        && values.HTotalClocks <= HMax
        && values.VTotalLines >= VMin
        && values.VTotalLines <= VMax
        && FrameRatesAt(values.HTotalClocks, values.VTotalLines).Contains(values.FrameRateHz);

    /// <summary>The timing if it is legal exactly; else the one that was written, if that is legal; else null.</summary>
    public TimingValues? Accept(TimingValues values)
    {
        if (Contains(values))
        {
            return values;
        }

        var written = values with { FrameRateHz = WrittenNumber.Of(values.FrameRateHz) };
        return Contains(written) ? written : null;
    }

    /// <summary>As <see cref="Accept"/>, for a timing that is given by its clock.</summary>
    public TimingValues? AcceptClock(double clockHz, int hTotal, int vTotal) =>
        AcceptExactClock(clockHz, hTotal, vTotal) ?? AcceptExactClock(WrittenNumber.Of(clockHz), hTotal, vTotal);

    /// <summary>The frame rates that are legal with these totals.</summary>
    public Interval FrameRatesAt(int hTotal, int vTotal) =>
        FrameRateHz.Intersect(FrameRatesByClock(hTotal, vTotal)).Intersect(FrameRatesByLineRate(vTotal));

    public Interval FrameRatesByClock(int hTotal, int vTotal) =>
        new(ClockHz.Min / ((double)hTotal * vTotal), ClockHz.Max / ((double)hTotal * vTotal));

    /// <summary>Divides in millihertz, since a line rate such as 15734.26 Hz is not exact in a double.</summary>
    public Interval FrameRatesByLineRate(int vTotal) =>
        new(
            Math.Round(LineRateHz.Min * 1000) / (1000.0 * vTotal),
            Math.Round(LineRateHz.Max * 1000) / (1000.0 * vTotal)
        );

    /// <summary>The line counts that are legal with this line length, or null. They have no holes.</summary>
    public (int Min, int Max)? VTotalsAt(int hTotal)
    {
        var perClock = 1.0 / hTotal;
        var slowestByClockHz = ClockHz.Min * perClock;
        var fastestByClockHz = ClockHz.Max * perClock;
        var slowestLineHz = slowestByClockHz > LineRateHz.Min ? slowestByClockHz : LineRateHz.Min;
        var fastestLineHz = fastestByClockHz < LineRateHz.Max ? fastestByClockHz : LineRateHz.Max;

        var fewest = slowestLineHz / FrameRateHz.Max;
        var most = fastestLineHz / FrameRateHz.Min;
        var mayOverlap = fewest <= VMax + 1.0 && most >= VMin - 1.0;
        if (!mayOverlap)
        {
            return null;
        }

        // Where rounding cannot move either end across a whole number, the estimates are the answer.
        var first = fewest < VMin - 0.5 ? VMin - 0.5 : fewest;
        var last = most > VMax + 0.5 ? VMax + 0.5 : most;
        var ratesMayBeEmpty = slowestLineHz * (1 + Doubt) >= fastestLineHz || FrameRateHz.IsEmpty;
        if (ratesMayBeEmpty || IsNearWhole(first) || IsNearWhole(last))
        {
            return ExactVTotalsAt(hTotal, fewest, most);
        }

        return (int)first < (int)last ? ((int)first + 1, (int)last) : null;
    }

    /// <summary>The legal totals that differ by the fewest clocks plus lines.</summary>
    /// <remarks>Of equals, the one that differs by fewer clocks wins, then the shorter line.</remarks>
    public (int H, int V)? NearestTotals(int hTotal, int vTotal)
    {
        if (FrameRateHz.IsEmpty || ClockHz.IsEmpty || HMin > HMax || VMin > VMax)
        {
            return null;
        }

        (int H, int V)? best = null;
        var start = Math.Min(Math.Max(hTotal, HMin), HMax);

        // The ends of the range give a first bound, with which two products rule out most line lengths.
        var changeAtShortest = NearestAt(HMin, start, vTotal)?.Change ?? Unreachable;
        var changeAtLongest = NearestAt(HMax, start, vTotal)?.Change ?? Unreachable;
        var changeToBeat = Math.Min(changeAtShortest, changeAtLongest) + 1;
        var mostFrameClocks = ClockHz.Max / FrameRateHz.Min * (1 + Slack);
        var fewestFrameClocks = ClockHz.Min / FrameRateHz.Max * (1 - Slack);

        var lineLengths = new OutwardWalk(start, HMin, HMax);
        while (lineLengths.TryNext(changeToBeat - 1, out var h))
        {
            var spareLines = changeToBeat - Math.Abs(h - start) - 1;
            var mayFit = (vTotal - spareLines) * h <= mostFrameClocks && (vTotal + spareLines) * h >= fewestFrameClocks;
            if (mayFit && NearestAt(h, start, vTotal) is var (v, change) && change < changeToBeat)
            {
                best = (h, v);
                changeToBeat = change;
            }
        }

        return best;
    }

    /// <summary>The nearest legal timing, or null if there is none. It keeps the frame rate if any totals allow that.</summary>
    public TimingValues? Nearest(TimingValues wanted)
    {
        var reachable = FrameRateHz.Intersect(new(FrameRatesAt(HMax, VMax).Min, FrameRatesAt(HMin, VMin).Max));
        var rate = reachable.NearestShort(wanted.FrameRateHz);
        var totals = WithFrameRate(rate).NearestTotals(wanted.HTotalClocks, wanted.VTotalLines)
            ?? NearestTotals(wanted.HTotalClocks, wanted.VTotalLines);
        return totals is var (h, v) ? new(FrameRatesAt(h, v).NearestShort(rate), h, v) : null;
    }

    /// <summary>The nearest legal clock and totals, or null if there are none. It keeps the clock if any totals allow that.</summary>
    public (double ClockHz, int H, int V)? NearestByClock(double clockHz, int hTotal, int vTotal)
    {
        var clock = ClockHz.Clamp(clockHz);
        var totals = WithClock(clock).NearestTotals(hTotal, vTotal) ?? NearestTotals(hTotal, vTotal);
        if (totals is not var (h, v))
        {
            return null;
        }

        var rates = FrameRatesAt(h, v);
        var clocks = new Interval(new TimingValues(rates.Min, h, v).ClockHz, new TimingValues(rates.Max, h, v).ClockHz);
        if (clocks.Contains(clock))
        {
            return (clock, h, v);
        }

        var wholeClocks = new Interval(Math.Ceiling(clocks.Min), Math.Floor(clocks.Max));
        var preferred = wholeClocks.IsEmpty ? clocks : wholeClocks;
        return (preferred.Clamp(clock), h, v);
    }

    /// <summary>From a rate as it is to the rate as it was written.</summary>
    private static Interval Readings(double hz)
    {
        var written = WrittenNumber.Of(hz);
        return new(Math.Min(hz, written), Math.Max(hz, written));
    }

    private TimingValues? AcceptExactClock(double clockHz, int hTotal, int vTotal)
    {
        var values = TimingValues.FromClock(clockHz, hTotal, vTotal);
        return ClockHz.Contains(clockHz) && Contains(values) ? values : null;
    }

    private (int V, long Change)? NearestAt(int h, int fromH, int fromV)
    {
        if (VTotalsAt(h) is not var (fewest, most))
        {
            return null;
        }

        var v = Math.Min(Math.Max(fromV, fewest), most);
        return (v, Math.Abs(h - fromH) + Math.Abs((long)v - fromV));
    }

    private static bool IsNearWhole(double lines) => lines - (int)lines is < Doubt or > 1 - Doubt;

    private (int Min, int Max)? ExactVTotalsAt(int hTotal, double fewest, double most)
    {
        // The estimates are at most one off, so the exact test settles each end in two steps.
        var min = (int)Math.Max(VMin, Math.Floor(fewest));
        var max = (int)Math.Min(VMax, Math.Ceiling(most));
        for (var tries = 0; min <= max && FrameRatesAt(hTotal, min).IsEmpty; min++)
        {
            if (++tries > 2)
            {
                return null;
            }
        }

        while (min < max && FrameRatesAt(hTotal, max).IsEmpty)
        {
            max--;
        }

        return min <= max ? (min, max) : null;
    }
}
