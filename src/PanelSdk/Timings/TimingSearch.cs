using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>Finds the legal totals nearest to the typical ones that a source can drive at a frame rate.</summary>
internal sealed class TimingSearch
{
    private readonly TimingRegion _region;
    private readonly TimingValues _typical;
    private readonly double _frameRateHz;
    private readonly long? _clockHz,
        _stepHz;
    private readonly int _hMultiple,
        _vMultiple;

    public TimingSearch(
        TimingRegion region,
        TimingValues typical,
        double frameRateHz,
        SourceLimits source,
        double tolerancePpm
    )
    {
        (_typical, _frameRateHz, _clockHz, _stepHz, _hMultiple, _vMultiple) = (
            typical,
            frameRateHz,
            source.ClockHz,
            source.ClockStepHz,
            source.HTotalMultiple,
            source.VTotalMultiple
        );
        var margin = (_clockHz ?? _stepHz) is null ? 0 : frameRateHz * tolerancePpm / 1e6;
        region = region with
        {
            FrameRateHz = region.FrameRateHz.Intersect(new(frameRateHz - margin, frameRateHz + margin)),
        };
        _region = _clockHz is { } clock ? region.WithClock(clock) : region;
    }

    /// <summary>Walks outward from the typical line length, and stops where no totals can beat those found.</summary>
    public List<TimingValues> Best(int count)
    {
        var best = new List<TimingValues>(count + 1);
        var start = _typical.HTotalClocks;
        int Reach() => best.Count < count ? 2 * TimingRegion.LargestTotal : Distance(best[^1]) - 1;
        for (
            var offset = 0;
            !_region.FrameRateHz.IsEmpty
                && !_region.ClockHz.IsEmpty
                && offset <= Reach()
                && (start - offset >= _region.HMin || start + offset <= _region.HMax);
            offset++
        )
        {
            for (var h = start - offset; h <= start + offset; h += Math.Max(1, 2 * offset))
            {
                if (
                    h < _region.HMin
                    || h > _region.HMax
                    || h % _hMultiple != 0
                    || _region.VTotalsAt(h) is not var (fewest, most)
                )
                {
                    continue;
                }

                // Downward first, so that of two totals equally far the smaller comes first.
                for (var direction = -1; direction <= 1; direction += 2)
                {
                    var v =
                        direction < 0
                            ? Math.Min(_typical.VTotalLines, most)
                            : Math.Max(_typical.VTotalLines + 1, fewest);
                    for (
                        ;
                        v >= fewest && v <= most && offset + Math.Abs(v - _typical.VTotalLines) <= Reach();
                        v = NextLines(h, v, direction)
                    )
                    {
                        if (v % _vMultiple == 0 && At(h, v) is { } found)
                        {
                            var distance = Distance(found);
                            best.Insert(best.FindLastIndex(other => Distance(other) <= distance) + 1, found);
                            best.RemoveRange(Math.Min(count, best.Count), Math.Max(0, best.Count - count));
                        }
                    }
                }
            }
        }

        return best;
    }

    private int Distance(TimingValues values) =>
        Math.Abs(values.HTotalClocks - _typical.HTotalClocks) + Math.Abs(values.VTotalLines - _typical.VTotalLines);

    /// <summary>The legal timing with these totals whose clock is nearest to the ideal one, or null.</summary>
    private TimingValues? At(int h, int v)
    {
        TimingValues? Legal(double clockHz) =>
            TimingValues.FromClock(clockHz, h, v) is var values
            && _region.ClockHz.Contains(clockHz)
            && _region.Contains(values)
                ? values
                : null;
        if (_clockHz is not null || _stepHz is not { } step)
        {
            return _clockHz is { } clock ? Legal(clock) : new(_frameRateHz, h, v);
        }

        var steps = _frameRateHz * h * v / step;
        var (below, above) = (Math.Floor(steps) * step, Math.Ceiling(steps) * step);
        return steps - Math.Floor(steps) <= 0.5 ? Legal(below) ?? Legal(above) : Legal(above) ?? Legal(below);
    }

    /// <summary>With a coarse step, most line counts are near no clock, so this jumps to the next one that is.</summary>
    private int NextLines(int h, int v, int direction)
    {
        if (_clockHz is not null || _stepHz is not { } step)
        {
            return v + direction;
        }

        // A hair of slack on each side, so that rounding never jumps past a legal count.
        var (slowest, fastest) = (_region.FrameRateHz.Min * h * (1 - 1e-12), _region.FrameRateHz.Max * h * (1 + 1e-12));
        return direction > 0
            ? (int)
                Math.Min(
                    Math.Max(v + 1, Math.Ceiling(Math.Ceiling(slowest * (v + 1) / step) * step / fastest)),
                    int.MaxValue
                )
            : (int)Math.Min(v - 1, Math.Floor(Math.Floor(fastest * (v - 1) / step) * step / slowest));
    }
}
