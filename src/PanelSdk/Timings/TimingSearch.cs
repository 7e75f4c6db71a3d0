using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>Finds the legal totals nearest to the typical ones that a source can drive at a frame rate.</summary>
internal sealed class TimingSearch
{
    // A share of a rate, so that rounding never jumps past a legal line count.
    private const double Slack = 1e-12;

    private readonly TimingRegion _region;
    private readonly TimingValues _typical;
    private readonly double _frameRateHz;
    private readonly long? _clockHz;
    private readonly long? _stepHz;
    private readonly int _hMultiple;
    private readonly int _vMultiple;

    public TimingSearch(
        TimingRegion region,
        TimingValues typical,
        double frameRateHz,
        SourceLimits source,
        double tolerancePpm
    )
    {
        _typical = typical;
        _frameRateHz = frameRateHz;
        _clockHz = source.ClockHz;
        _stepHz = source.ClockStepHz;
        _hMultiple = source.HTotalMultiple;
        _vMultiple = source.VTotalMultiple;

        // A source that makes any clock meets the frame rate exactly.
        var makesAnyClock = _clockHz is null && _stepHz is null;
        var marginHz = makesAnyClock ? 0 : frameRateHz * tolerancePpm / 1e6;
        var tolerated = new Interval(frameRateHz - marginHz, frameRateHz + marginHz);
        var nearRate = region with { FrameRateHz = region.FrameRateHz.Intersect(tolerated) };
        _region = _clockHz is { } clockHz ? nearRate.WithClock(clockHz) : nearRate;
    }

    /// <summary>Walks outward from the typical line length, and stops where no totals can beat those found.</summary>
    public List<TimingValues> Best(int count)
    {
        var ranking = new TimingRanking(_typical, count);
        if (_region.FrameRateHz.IsEmpty || _region.ClockHz.IsEmpty)
        {
            return ranking.Best;
        }

        var lineLengths = new OutwardWalk(_typical.HTotalClocks, _region.HMin, _region.HMax);
        while (lineLengths.TryNext(ranking.Reach, out var hTotal))
        {
            if (hTotal % _hMultiple == 0 && _region.VTotalsAt(hTotal) is { } legalLines)
            {
                // Downward first, so that of two totals equally far the smaller comes first.
                WalkLines(ranking, hTotal, legalLines, direction: -1);
                WalkLines(ranking, hTotal, legalLines, direction: 1);
            }
        }

        return ranking.Best;
    }

    private void WalkLines(TimingRanking ranking, int hTotal, (int Min, int Max) legalLines, int direction)
    {
        var vTotal =
            direction < 0
                ? Math.Min(_typical.VTotalLines, legalLines.Max)
                : Math.Max(_typical.VTotalLines + 1, legalLines.Min);
        while (vTotal >= legalLines.Min && vTotal <= legalLines.Max && ranking.HasPlaceFor(hTotal, vTotal))
        {
            if (vTotal % _vMultiple == 0 && TimingAt(hTotal, vTotal) is { } found)
            {
                ranking.Add(found);
            }

            vTotal = NextLines(hTotal, vTotal, direction);
        }
    }

    /// <summary>The legal timing with these totals whose clock is nearest to the ideal one, or null.</summary>
    private TimingValues? TimingAt(int hTotal, int vTotal)
    {
        if (_clockHz is { } clockHz)
        {
            return IfLegal(clockHz, hTotal, vTotal);
        }

        if (_stepHz is not { } stepHz)
        {
            return new(_frameRateHz, hTotal, vTotal);
        }

        var steps = _frameRateHz * hTotal * vTotal / stepHz;
        var belowHz = Math.Floor(steps) * stepHz;
        var aboveHz = Math.Ceiling(steps) * stepHz;
        var (nearerHz, fartherHz) = steps - Math.Floor(steps) <= 0.5 ? (belowHz, aboveHz) : (aboveHz, belowHz);
        return IfLegal(nearerHz, hTotal, vTotal) ?? IfLegal(fartherHz, hTotal, vTotal);
    }

    private TimingValues? IfLegal(double clockHz, int hTotal, int vTotal)
    {
        var values = TimingValues.FromClock(clockHz, hTotal, vTotal);
        return _region.ClockHz.Contains(clockHz) && _region.Contains(values) ? values : null;
    }

    /// <summary>With a coarse step, most line counts are near no clock, so this jumps to the next one that is.</summary>
    private int NextLines(int hTotal, int vTotal, int direction)
    {
        var neighbour = vTotal + direction;
        if (_clockHz is not null || _stepHz is not { } stepHz)
        {
            return neighbour;
        }

        var leastHzPerLine = _region.FrameRateHz.Min * hTotal * (1 - Slack);
        var mostHzPerLine = _region.FrameRateHz.Max * hTotal * (1 + Slack);
        if (direction < 0)
        {
            var clockBelowHz = Math.Floor(mostHzPerLine * neighbour / stepHz) * stepHz;
            return (int)Math.Min(neighbour, Math.Floor(clockBelowHz / leastHzPerLine));
        }

        var clockAboveHz = Math.Ceiling(leastHzPerLine * neighbour / stepHz) * stepHz;
        var lines = Math.Max(neighbour, Math.Ceiling(clockAboveHz / mostHzPerLine));
        return (int)Math.Min(lines, int.MaxValue);
    }
}
