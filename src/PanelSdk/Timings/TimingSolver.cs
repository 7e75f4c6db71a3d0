using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>Fits a mode to what a source can make at one frame rate, or says why nothing fits.</summary>
internal sealed class TimingSolver(ModeSpec mode, double frameRateHz, SourceLimits source)
{
    // A timing further than this from the frame rate is not worth naming as a near miss.
    private const double FarthestMissPpm = 400_000;

    // A front and a back porch of 1 each.
    private const int LeastPorches = 2;

    public TimingSolution Solve(int count)
    {
        var horizontal = WithRoomForSync(mode.Horizontal, source.MinHSyncClocks, isHorizontal: true);
        var vertical = WithRoomForSync(mode.Vertical, source.MinVSyncLines, isHorizontal: false);
        if (horizontal is null || vertical is null)
        {
            var direction = horizontal is null ? "horizontal" : "vertical";
            return new([], $"{mode} has no room for a {direction} sync pulse that wide.");
        }

        var narrowed = mode with { Horizontal = horizontal, Vertical = vertical };
        var region = TimingRegion.Of(narrowed);
        var found = Search(region, source.TolerancePpm, count);
        if (found.Count == 0)
        {
            return new([], WhyNone(region));
        }

        return new(found.Select(values => ToTiming(values, narrowed)), reason: null);
    }

    /// <summary>The axis with only the totals that have room for the sync pulse, or null if none has.</summary>
    private AxisSpec? WithRoomForSync(AxisSpec axis, int leastSync, bool isHorizontal)
    {
        if (leastSync == 0)
        {
            return axis;
        }

        var sync = new PorchRules(mode.Name, axis, isHorizontal).SyncLimit;
        var wanted = Math.Max((int)(sync.Typ ?? 0), leastSync);
        var wideSync = sync with
        {
            Min = Math.Max(sync.Min ?? 0, leastSync),
            Typ = RoundUp(wanted, ClocksPerStep(isHorizontal)),
        };
        var withWideSync = axis with { Sync = wideSync };
        var rules = new PorchRules(mode.Name, withWideSync, isHorizontal);

        var limit = TimingRegion.TotalLimit(axis);
        var totals = Enumerable.Range((int)limit.Min!.Value, (int)(limit.Max!.Value - limit.Min.Value) + 1);
        var shortest = totals.FirstOrDefault(HasRoom);
        if (shortest <= 0)
        {
            return null;
        }

        var longest = totals.Reverse().First(HasRoom);
        var narrowed = axis.HasPorches ? withWideSync : axis;
        return narrowed with { Total = limit with { Min = shortest, Max = longest } };

        bool HasRoom(int total)
        {
            if (leastSync > sync.Max)
            {
                return false;
            }

            return axis.HasPorches
                ? rules.Split(total, rules.Usual) is not null
                : total - axis.Active - LeastPorches >= leastSync;
        }
    }

    private List<TimingValues> Search(TimingRegion region, double tolerancePpm, int count)
    {
        var rateHz = region.FrameRateHz.Contains(frameRateHz) ? frameRateHz : WrittenNumber.Of(frameRateHz);
        return new TimingSearch(region, mode.Factory.Typical, rateHz, source, tolerancePpm).Best(count);
    }

    private PanelTiming ToTiming(TimingValues values, ModeSpec narrowed)
    {
        if (source is { MinHSyncClocks: 0, MinVSyncLines: 0 })
        {
            return mode.Factory.ToPanelTiming(values);
        }

        var hPorches = Split(narrowed.Horizontal, values.HTotalClocks, source.MinHSyncClocks, isHorizontal: true);
        var vPorches = Split(narrowed.Vertical, values.VTotalLines, source.MinVSyncLines, isHorizontal: false);
        return new(mode, values, hPorches, vPorches);
    }

    private Porches? Split(AxisSpec axis, int total, int leastSync, bool isHorizontal)
    {
        if (axis.HasPorches)
        {
            var rules = new PorchRules(mode.Name, axis, isHorizontal);
            return rules.Split(total, rules.UsualAt(total));
        }

        var blank = total - axis.Active;
        var step = ClocksPerStep(isHorizontal);
        var fitsInSteps = blank % step == 0 && RoundUp(leastSync, step) + (LeastPorches * step) <= blank;
        step = fitsInSteps ? step : 1;
        var (front, sync, back) = BlankingSplit.WithSync(blank / step, RoundUp(leastSync, step) / step, isHorizontal);
        return new(front * step, sync * step, back * step);
    }

    /// <summary>Serial RGB is split in whole pixels where it can be, or a format that counts them would narrow the sync.</summary>
    private int ClocksPerStep(bool isHorizontal) => isHorizontal ? mode.ClocksPerPixel : 1;

    private static int RoundUp(int count, int step) =>
        (int)Math.Min(((long)count + step - 1) / step * step, int.MaxValue);

    private string WhyNone(TimingRegion region)
    {
        if (TimingCheck.Ranges(mode, frameRateHz, source.ClockHz, hTotal: null, vTotal: null) is [var outside, ..])
        {
            return outside.Message;
        }

        if (source.ClockHz > mode.MostClockByLanesHz)
        {
            return $"The source's clock is too fast for {mode}. {LaneRateRule.Describe(mode)}";
        }

        return region.WithFrameRate(frameRateHz).IsEmpty ? WhyThePanelRefuses(region) : WhyTheSourceFails(region);
    }

    private string WhyThePanelRefuses(TimingRegion region)
    {
        var rate = Numbers.Text(frameRateHz, PanelUnit.Hertz);
        var clocks = LimitText.CitedRange(mode.ClockHz);
        var cause = $"At {rate}, no totals keep {mode} within its limits: the clock must be {clocks}.";
        cause = LaneRateRule.Describe(mode) is { } byLanes ? $"{cause} {byLanes}" : cause;
        var nearest = region.Nearest(mode.Factory.Typical with { FrameRateHz = frameRateHz });
        return nearest is { } legal ? $"{cause} Nearest legal: {TimingCheck.FrameRateText(legal)}." : cause;
    }

    private string WhyTheSourceFails(TimingRegion region)
    {
        var rate = Numbers.Text(frameRateHz, PanelUnit.Hertz);
        if (NearMiss(region) is not { } close)
        {
            return $"{mode} has legal timings at {rate}, but none with a clock and totals that the source can make. "
                + "Loosen its clock, its multiples or its sync widths.";
        }

        var clock = Numbers.Rounded(close.ClockHz, PanelUnit.Hertz);
        var errorPpm = Math.Ceiling(Math.Abs((close.FrameRateHz / frameRateHz) - 1) * 1e6);
        return $"The source can make no legal timing within {Numbers.Text(source.TolerancePpm)} ppm of {rate}. "
            + $"It comes close with {close} at {clock}, which is {Numbers.Text(errorPpm)} ppm off.";
    }

    /// <summary>Doubles the tolerance until a timing fits.</summary>
    private TimingValues? NearMiss(TimingRegion region)
    {
        for (var tolerancePpm = Math.Max(1, source.TolerancePpm) * 2; tolerancePpm < FarthestMissPpm; tolerancePpm *= 2)
        {
            if (Search(region, tolerancePpm, count: 1) is [var close])
            {
                return close;
            }
        }

        return null;
    }
}
