using PanelSdk.CompilerServices;

namespace PanelSdk.Controllers;

/// <summary>Finds the timings near a frame rate that both ends accept, and whose totals differ least from an aim's.</summary>
/// <param name="limits">Both ends' limits.</param>
/// <param name="aim">The totals and porches to stay near. Its clock is not used.</param>
/// <param name="frameRateHz">The frame rate wanted.</param>
internal sealed class JointSearch(JointLimits limits, WantedTiming aim, double frameRateHz)
{
    // A share of a rate, so that rounding never jumps past a legal line count.
    private const double Slack = 1e-12;

    private readonly List<Candidate> _best = [];
    private TimingRegion _region;
    private int _count;

    /// <summary>The greatest distance that can still win a place.</summary>
    private int Reach => _best.Count < _count ? int.MaxValue : _best[_best.Count - 1].Distance;

    /// <summary>The best at the first tolerance that has any. Of two equally near, the one nearer to the frame rate is first.</summary>
    public List<JointTiming> Best(int count, params double[] tolerancesPpm)
    {
        _count = count;
        _best.Clear();
        foreach (var tolerancePpm in tolerancesPpm)
        {
            var marginHz = frameRateHz * tolerancePpm / 1e6;
            var tolerated = new Interval(frameRateHz - marginHz, frameRateHz + marginHz);
            _region = limits.Region with { FrameRateHz = limits.Region.FrameRateHz.Intersect(tolerated) };
            WalkLineLengths();
            if (_best.Count > 0)
            {
                break;
            }
        }

        return _best.ConvertAll(WithPorches);
    }

    private void WalkLineLengths()
    {
        if (_region.FrameRateHz.IsEmpty || _region.ClockHz.IsEmpty || _region.VMin > _region.VMax)
        {
            return;
        }

        var lineLengths = new OutwardWalk(aim.HTotalClocks, _region.HMin, _region.HMax);
        while (lineLengths.TryNext(Reach, out var hTotal))
        {
            if (_region.VTotalsAt(hTotal) is { } lineCounts && limits.Horizontal.Allows(hTotal))
            {
                WalkLineCounts(hTotal, lineCounts, direction: -1);
                WalkLineCounts(hTotal, lineCounts, direction: 1);
            }
        }
    }

    private void WalkLineCounts(int hTotal, (int Min, int Max) lineCounts, int direction)
    {
        var vTotal =
            direction < 0 ? Math.Min(aim.VTotalLines, lineCounts.Max) : Math.Max(aim.VTotalLines + 1, lineCounts.Min);
        while (vTotal >= lineCounts.Min && vTotal <= lineCounts.Max && Distance(hTotal, vTotal) <= Reach)
        {
            var rates = _region.FrameRatesAt(hTotal, vTotal);
            var (below, above) = limits.ClocksAround(
                new TimingValues(rates.Clamp(frameRateHz), hTotal, vTotal).ClockHz
            );
            var candidates = new[] { Try(below, hTotal, vTotal), Try(above, hTotal, vTotal) };
            if (candidates.Min() is { } found && limits.Vertical.Allows(vTotal))
            {
                Add(found);
            }

            if ((direction < 0 ? below : above) is not { } nextClock)
            {
                return;
            }

            vTotal = Array.Exists(candidates, candidate => candidate is not null)
                ? vTotal + direction
                : NextLineCount(nextClock, hTotal, vTotal, direction);
        }
    }

    /// <summary>Most line counts are near no clock, so this jumps to the first that the next clock may serve.</summary>
    private int NextLineCount(MadeClock clock, int hTotal, int vTotal, int direction)
    {
        var lineRateHz = clock.Hz / hTotal;
        return direction < 0
            ? (int)Math.Min(vTotal - 1, Math.Floor(lineRateHz / _region.FrameRateHz.Min * (1 + Slack)))
            : (int)
                Math.Min(
                    Math.Max(vTotal + 1, Math.Ceiling(lineRateHz / _region.FrameRateHz.Max * (1 - Slack))),
                    int.MaxValue
                );
    }

    private Candidate? Try(MadeClock? clock, int hTotal, int vTotal)
    {
        if (clock is null || !_region.FrameRateHz.Contains(clock.Hz / ((double)hTotal * vTotal)))
        {
            return null;
        }

        return limits.At(clock, hTotal, vTotal) is { } values
            ? new(Distance(hTotal, vTotal), Math.Abs(values.FrameRateHz - frameRateHz), values, clock)
            : null;
    }

    private void Add(Candidate candidate)
    {
        var place = _best.BinarySearch(candidate);
        _best.Insert(place >= 0 ? place : ~place, candidate);
        if (_best.Count > _count)
        {
            _best.RemoveAt(_count);
        }
    }

    private int Distance(int hTotal, int vTotal) =>
        Math.Abs(hTotal - aim.HTotalClocks) + Math.Abs(vTotal - aim.VTotalLines);

    private JointTiming WithPorches(Candidate found) =>
        new(
            found.Values,
            limits.Horizontal.Split(found.Values.HTotalClocks, aim.HPorches)!.Value,
            limits.Vertical.Split(found.Values.VTotalLines, aim.VPorches)!.Value,
            found.Clock
        );

    private sealed record Candidate(int Distance, double ErrorHz, TimingValues Values, MadeClock Clock)
        : IComparable<Candidate>
    {
        private (int, double, int, int) Rank => (Distance, ErrorHz, Values.HTotalClocks, Values.VTotalLines);

        public int CompareTo(Candidate? other) => other is null ? 1 : Rank.CompareTo(other.Rank);
    }
}
