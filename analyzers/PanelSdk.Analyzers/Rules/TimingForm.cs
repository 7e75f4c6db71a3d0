using PanelSdk.CompilerServices;

namespace PanelSdk.Analyzers;

/// <summary>The timing rules on values that may be known only in part: a rate, and then the totals or the six porches.</summary>
internal sealed class TimingForm(ModeSpec mode, bool byClock, bool byPorches)
{
    public const int RateSlot = 0;
    public const int HTotalSlot = 1;
    public const int VTotalSlot = 2;

    private const int FirstPorchSlot = 1;
    private const int PorchesPerAxis = 3;
    private const int Horizontal = 0;
    private const int Vertical = 1;

    private readonly PorchRules[] _porches = byPorches ? [PorchRules.Horizontal(mode), PorchRules.Vertical(mode)] : [];

    public bool ByPorches => byPorches;

    /// <summary>The form of a method of <c>Timing</c>. Null for one that makes no timing, or that asks and so is left alone.</summary>
    public static TimingForm? Of(string method, int arguments, ModeSpec mode) =>
        (method, arguments) switch
        {
            (".ctor" or "With" or "Create", 3) => new(mode, byClock: false, byPorches: false),
            ("FromClock", 3) => new(mode, byClock: true, byPorches: false),
            ("FromPorches", 7) => new(mode, byClock: true, byPorches: true),
            _ => null,
        };

    public TimingForm In(ModeSpec other) => new(other, byClock, byPorches);

    public bool IsLegal(double?[] values) =>
        values
            .Select((value, slot) => value is { } known ? CheckRange(slot, known) : null)
            .All(violation => violation is null) && CheckTogether(values) is null;

    public Violation? CheckRange(int slot, double value)
    {
        if (byPorches && slot >= FirstPorchSlot)
        {
            var axis = Math.DivRem(slot - FirstPorchSlot, PorchesPerAxis, out var porch);
            return _porches[axis].CheckRange(porch, (int)value);
        }

        var violations = TimingCheck.Ranges(
            mode,
            frameRateHz: slot == RateSlot && !byClock ? value : null,
            clockHz: slot == RateSlot && byClock ? value : null,
            hTotal: slot == HTotalSlot ? (int)value : null,
            vTotal: slot == VTotalSlot ? (int)value : null
        );
        return violations.FirstOrDefault();
    }

    public Violation? CheckTogether(double?[] values)
    {
        var porchViolations = _porches.SelectMany((rules, axis) => rules.Check(PorchesOf(values, axis)));
        if (porchViolations.FirstOrDefault() is { } broken)
        {
            return broken;
        }

        if (values[RateSlot] is { } rate && Total(values, Horizontal) is { } h && Total(values, Vertical) is { } v)
        {
            return Check(rate, h, v);
        }

        var region = RegionOf(values);
        if (!region.IsEmpty || ClosestMiss(values[RateSlot], region) is not { } closest)
        {
            return null;
        }

        var unknowns = string.Join(" or ", NamesOfUnknowns(values));
        return new(null, closest.Limit, closest.Value, $"No {unknowns} makes this legal. At best, {closest.Cause}");
    }

    public double?[]? Nearest(double?[] values, bool[] mayChange)
    {
        double?[] kept = [.. values.Select((value, slot) => mayChange[slot] ? null : value)];
        var region = RegionOf(kept);
        var nearest = byPorches ? NearestByPorches(values, region) : NearestByTotals(values, region);
        if (nearest is null)
        {
            return null;
        }

        var changesKeptValue = kept.Where((value, slot) => value is not null && value != nearest[slot]).Any();
        if (changesKeptValue)
        {
            return null;
        }

        // What was unknown stays unknown.
        return [.. nearest.Select((value, slot) => values[slot] is null ? null : value)];
    }

    /// <summary>A timing that is known whole and given by its totals, in the words of the run-time check. Otherwise null.</summary>
    public string? Describe(double?[] values)
    {
        if (values is not [{ } rate, { } h, { } v])
        {
            return null;
        }

        return byClock
            ? TimingCheck.ClockText(rate, (int)h, (int)v)
            : TimingCheck.FrameRateText(new(rate, (int)h, (int)v));
    }

    public KnownTiming Known(double?[] values)
    {
        var hTotal = Total(values, Horizontal);
        var vTotal = Total(values, Vertical);
        if (!byClock)
        {
            return new(values[RateSlot], hTotal, vTotal);
        }

        if (values[RateSlot] is { } clockHz && hTotal is { } h && vTotal is { } v)
        {
            return new(TimingValues.FromClock(clockHz, h, v).FrameRateHz, h, v);
        }

        return new(FrameRateHz: null, hTotal, vTotal);
    }

    /// <summary>Null if one of the porches is not known.</summary>
    public GivenPorches? PorchesIn(double?[] values)
    {
        if (!byPorches)
        {
            return GivenPorches.None;
        }

        Porches? Of(int axis) =>
            PorchesOf(values, axis) is [{ } front, { } sync, { } back] ? new(front, sync, back) : null;

        return Of(Horizontal) is { } horizontal && Of(Vertical) is { } vertical ? new(horizontal, vertical) : null;
    }

    private static int?[] PorchesOf(double?[] values, int axis)
    {
        var frontPorchSlot = FirstPorchSlot + (PorchesPerAxis * axis);
        return [.. values.Skip(frontPorchSlot).Take(PorchesPerAxis).Select(value => (int?)value)];
    }

    /// <summary>The factor by which a value misses its limit.</summary>
    private static double Excess(Violation violation)
    {
        if (violation.Limit is not { } limit)
        {
            return double.MaxValue;
        }

        var aboveMax = violation.Value / (double)(limit.Max ?? decimal.MaxValue);
        var belowMin = (double)(limit.Min ?? 0) / violation.Value;
        return Math.Max(aboveMax, belowMin);
    }

    private Violation? Check(double rate, int h, int v) =>
        TimingCheck.Combination(mode, byClock ? null : rate, byClock ? rate : null, h, v).FirstOrDefault();

    private int? Total(double?[] values, int axis)
    {
        if (!byPorches)
        {
            return (int?)values[HTotalSlot + axis];
        }

        return PorchesOf(values, axis) is [{ } front, { } sync, { } back]
            ? _porches[axis].TotalOf(new(front, sync, back))
            : null;
    }

    /// <summary>The legal timings that agree with the known values.</summary>
    private TimingRegion RegionOf(double?[] values)
    {
        var region = TimingRegion.Of(mode);
        if (values[RateSlot] is { } rate)
        {
            region = byClock ? region.WithClock(rate) : region.WithFrameRate(rate);
        }

        return region.WithTotals(PossibleTotals(values, Horizontal), PossibleTotals(values, Vertical));
    }

    private (int Min, int Max) PossibleTotals(double?[] values, int axis)
    {
        if (byPorches)
        {
            return _porches[axis].TotalsWith(PorchesOf(values, axis));
        }

        return Total(values, axis) is { } total ? (total, total) : (int.MinValue, int.MaxValue);
    }

    /// <summary>Says why no choice is legal: the violation at the corner of the unknown values that comes closest.</summary>
    private Violation? ClosestMiss(double? knownRate, TimingRegion region)
    {
        var limits = TimingRegion.Of(mode);
        var rates = byClock ? limits.ClockHz : limits.FrameRateHz;
        var corners =
            from rate in new[] { knownRate ?? rates.Min, knownRate ?? rates.Max }
            from clocks in new[] { region.HMin, region.HMax }
            from lines in new[] { region.VMin, region.VMax }
            select Check(rate, clocks, lines);
        return corners.OfType<Violation>().OrderBy(Excess).FirstOrDefault();
    }

    private IEnumerable<string> NamesOfUnknowns(double?[] values)
    {
        if (values[RateSlot] is null)
        {
            yield return byClock ? "clock" : "frame rate";
        }

        if (Total(values, Horizontal) is null)
        {
            yield return "line length";
        }

        if (Total(values, Vertical) is null)
        {
            yield return "line count";
        }
    }

    private double?[]? NearestByTotals(double?[] values, TimingRegion region)
    {
        var typical = TimingCheck.Printed(mode);
        var hTotal = Total(values, Horizontal) ?? typical.HTotalClocks;
        var vTotal = Total(values, Vertical) ?? typical.VTotalLines;
        return NearestIn(region, WantedRate(values), hTotal, vTotal) is var (rate, h, v) ? [rate, h, v] : null;
    }

    private double?[]? NearestByPorches(double?[] values, TimingRegion region)
    {
        var wantedAcross = WantedPorches(values, Horizontal);
        var wantedDown = WantedPorches(values, Vertical);
        var hTotal = _porches[Horizontal].TotalOf(wantedAcross);
        var vTotal = _porches[Vertical].TotalOf(wantedDown);
        if (NearestIn(region, WantedRate(values), hTotal, vTotal) is not var (rate, h, v))
        {
            return null;
        }

        if (
            _porches[Horizontal].Split(h, wantedAcross) is not { } across
            || _porches[Vertical].Split(v, wantedDown) is not { } down
        )
        {
            return null;
        }

        return [rate, across.Front, across.Sync, across.Back, down.Front, down.Sync, down.Back];
    }

    /// <summary>The given rate or, where that is unknown or no rate at all, the typical one.</summary>
    private double WantedRate(double?[] values)
    {
        if (values[RateSlot] is { } given && Interval.AnyRate.Contains(given))
        {
            return given;
        }

        var typical = TimingCheck.Printed(mode);
        return byClock ? typical.ClockHz : typical.FrameRateHz;
    }

    private Porches WantedPorches(double?[] values, int axis)
    {
        var known = PorchesOf(values, axis);
        var usual = _porches[axis].Usual;
        return _porches[axis].Clamp(new(known[0] ?? usual.Front, known[1] ?? usual.Sync, known[2] ?? usual.Back));
    }

    private (double Rate, int H, int V)? NearestIn(TimingRegion region, double rate, int hTotal, int vTotal)
    {
        if (byClock)
        {
            return region.NearestByClock(rate, hTotal, vTotal);
        }

        return region.Nearest(new(rate, hTotal, vTotal)) is var (frameRateHz, h, v) ? (frameRateHz, h, v) : null;
    }
}
