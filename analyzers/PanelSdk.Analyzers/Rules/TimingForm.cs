using PanelSdk.CompilerServices;

namespace PanelSdk.Analyzers;

/// <summary>The timing rules on values that may be known only in part: a rate, and then the totals or the six porches.</summary>
internal sealed class TimingForm(ModeSpec mode, bool byClock, bool byPorches)
{
    private readonly PorchRules[] _porches = byPorches ? [PorchRules.Horizontal(mode), PorchRules.Vertical(mode)] : [];

    public bool ByPorches => byPorches;

    /// <summary>The form of a method of <c>Timing</c>. Null for one that makes no timing, or that asks and so is left alone.</summary>
    public static TimingForm? Of(string method, int arguments, ModeSpec mode) =>
        (method, arguments) switch
        {
            (".ctor" or "With", 3) => new(mode, byClock: false, byPorches: false),
            ("FromClock", 3) => new(mode, byClock: true, byPorches: false),
            ("FromPorches", 7) => new(mode, byClock: true, byPorches: true),
            _ => null,
        };

    public TimingForm In(ModeSpec other) => new(other, byClock, byPorches);

    public Violation? CheckRange(int slot, double value) =>
        slot > 0 && byPorches
            ? _porches[(slot - 1) / 3].CheckRange((slot - 1) % 3, (int)value)
            : TimingCheck
                .Ranges(
                    mode,
                    slot == 0 && !byClock ? value : null,
                    slot == 0 && byClock ? value : null,
                    slot == 1 ? (int)value : null,
                    slot == 2 ? (int)value : null
                )
                .FirstOrDefault();

    public Violation? CheckTogether(double?[] values)
    {
        if (_porches.SelectMany((rules, axis) => rules.Check(PorchesOf(values, axis))).FirstOrDefault() is { } broken)
        {
            return broken;
        }

        var region = RegionOf(values, new bool[values.Length]);
        var (rate, h, v) = (values[0], Total(values, 0), Total(values, 1));
        if (rate is not null && h is not null && v is not null)
        {
            return Check(rate.Value, h.Value, v.Value);
        }

        if (!region.IsEmpty)
        {
            return null;
        }

        // No choice is legal. To say why, show the corner of the unknown values that comes closest.
        var (limits, open) = (
            TimingRegion.Of(mode),
            new[]
            {
                rate is null
                    ? byClock
                        ? "clock"
                        : "frame rate"
                    : null,
                h is null ? "line length" : null,
                v is null ? "line count" : null,
            }
        );
        var rates = byClock ? limits.ClockHz : limits.FrameRateHz;
        var closest = new[] { rate ?? rates.Min, rate ?? rates.Max }
            .SelectMany(corner =>
                new[] { region.HMin, region.HMax }.SelectMany(clocks =>
                    new[] { region.VMin, region.VMax }.Select(lines => Check(corner, clocks, lines))
                )
            )
            .OfType<Violation>()
            .OrderBy(Excess)
            .FirstOrDefault();
        return closest is null
            ? null
            : new(
                null,
                closest.Limit,
                closest.Value,
                $"No {string.Join(" or ", open.OfType<string>())} makes this legal. At best, {closest.Cause}"
            );
    }

    public double?[]? Nearest(double?[] values, bool[] mayChange)
    {
        var (region, typical) = (RegionOf(values, mayChange), TimingCheck.Printed(mode));
        var rate =
            values[0] is { } given && Interval.AnyRate.Contains(given) ? given
            : byClock ? typical.ClockHz
            : typical.FrameRateHz;
        Porches[] wanted =
        [
            .. _porches.Select(
                (rules, axis) =>
                    rules.Clamp(
                        PorchesOf(values, axis) is var known
                            ? new(
                                known[0] ?? rules.Usual.Front,
                                known[1] ?? rules.Usual.Sync,
                                known[2] ?? rules.Usual.Back
                            )
                            : default
                    )
            ),
        ];
        var (h, v) = byPorches
            ? (_porches[0].TotalOf(wanted[0]), _porches[1].TotalOf(wanted[1]))
            : (Total(values, 0) ?? typical.HTotalClocks, Total(values, 1) ?? typical.VTotalLines);
        var found =
            byClock ? region.NearestByClock(rate, h, v)
            : region.Nearest(new(rate, h, v)) is var (hz, clocks, lines) ? (hz, clocks, lines)
            : null;
        if (found is not var (nearestRate, nearestH, nearestV))
        {
            return null;
        }

        double?[]? nearest =
            !byPorches ? [nearestRate, nearestH, nearestV]
            : (_porches[0].Split(nearestH, wanted[0]), _porches[1].Split(nearestV, wanted[1])) is ({ } across, { } down)
                ? [nearestRate, across.Front, across.Sync, across.Back, down.Front, down.Sync, down.Back]
            : null;
        return
            nearest?.Where((value, slot) => !mayChange[slot] && values[slot] is not null && value != values[slot]).Any()
            == false
            ? [.. nearest.Select((value, slot) => values[slot] is null ? null : value)]
            : null;
    }

    /// <summary>A timing that is known whole and given by its totals, in the words of the run-time check. Otherwise null.</summary>
    public string? Describe(double?[] values) =>
        values is [{ } rate, { } h, { } v]
            ? byClock
                ? TimingCheck.ClockText(rate, (int)h, (int)v)
                : TimingCheck.FrameRateText(new(rate, (int)h, (int)v))
            : null;

    public KnownTiming Known(double?[] values) =>
        (values[0], Total(values, 0), Total(values, 1)) switch
        {
            (var rate, var h, var v) when !byClock => new(rate, h, v),
            ({ } clock, { } h, { } v) => new(TimingValues.FromClock(clock, h, v).FrameRateHz, h, v),
            (_, var h, var v) => new(null, h, v),
        };

    private static int?[] PorchesOf(double?[] values, int axis) =>
        [.. values.Skip(1 + (3 * axis)).Take(3).Select(value => (int?)value)];

    private static double Excess(Violation violation) =>
        violation.Limit is { } limit
            ? Math.Max(
                violation.Value / (double)(limit.Max ?? decimal.MaxValue),
                (double)(limit.Min ?? 0) / violation.Value
            )
            : double.MaxValue;

    private Violation? Check(double rate, int h, int v) =>
        TimingCheck.Combination(mode, byClock ? null : rate, byClock ? rate : null, h, v).FirstOrDefault();

    private int? Total(double?[] values, int axis) =>
        !byPorches ? (int?)values[1 + axis]
        : PorchesOf(values, axis) is [{ } front, { } sync, { } back] ? _porches[axis].TotalOf(new(front, sync, back))
        : null;

    /// <summary>The legal timings that agree with the values which are known and must stay.</summary>
    private TimingRegion RegionOf(double?[] values, bool[] mayChange)
    {
        double?[] kept = [.. values.Select((value, slot) => mayChange[slot] ? null : value)];
        var region = TimingRegion.Of(mode);
        region =
            kept[0] is not { } rate ? region
            : byClock ? region.WithClock(rate)
            : region.WithFrameRate(rate);
        (int Min, int Max) Totals(int axis) =>
            byPorches ? _porches[axis].TotalsWith(PorchesOf(kept, axis))
            : kept[1 + axis] is { } total ? ((int)total, (int)total)
            : (int.MinValue, int.MaxValue);
        return region.WithTotals(Totals(0), Totals(1));
    }
}
