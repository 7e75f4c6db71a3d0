using BenchmarkDotNet.Attributes;
using PanelSdk.Panels;

namespace PanelSdk.Benchmarks;

/// <summary>Finds a timing of V500HJ1-PE8 Fhd60, against trying each of its 115,736 pairs of totals. The target is a ratio of at most 0.01.</summary>
public class SearchBenchmarks
{
    private const double Rate = 59.94,
        Tolerance = 100e-6;

    private static readonly ModeSpec Mode = V500HJ1_PE8.Fhd60.Spec;
    private static readonly SourceLimits Fixed = new() { ClockHz = 74_250_000 },
        Stepped = new() { ClockStepHz = 250_000 };

    public enum Search
    {
        NearestClose,
        NearestFar,
        SolveFixedClock,
        SolveSteppedClock,
    }

    [ParamsAllValues]
    public Search Case { get; set; }

    private (int H, int V) Wanted =>
        Case switch
        {
            Search.NearestClose => (1100, 1250),
            Search.NearestFar => (1300, 1400),
            _ => (1100, 1125),
        };

    [GlobalSetup]
    public void CheckSameAnswer()
    {
        if (EveryPair() != PanelSdk())
        {
            throw new InvalidOperationException($"Trying every pair gives {EveryPair()}, and the SDK {PanelSdk()}.");
        }
    }

    [Benchmark(Baseline = true)]
    public (int H, int V) EveryPair()
    {
        var (wanted, best, leastChange, search) = (Wanted, (0, 0), (int.MaxValue, 0), Case);
        for (var h = 1030; h <= 1325; h++)
        {
            for (var v = 1090; v <= 1480; v++)
            {
                var ideal = Rate * h * v;
                var clock =
                    search == Search.SolveFixedClock ? 74_250_000
                    : search == Search.SolveSteppedClock ? Math.Round(ideal / 250_000) * 250_000
                    : ideal;
                var change = (Math.Abs(h - wanted.H) + Math.Abs(v - wanted.V), Math.Abs(h - wanted.H));
                if (
                    clock is >= 60e6 and <= 80e6
                    && Math.Abs(clock - ideal) <= ideal * Tolerance
                    && change.CompareTo(leastChange) < 0
                )
                {
                    (best, leastChange) = ((h, v), change);
                }
            }
        }

        return best;
    }

    [Benchmark]
    public (int H, int V) PanelSdk()
    {
        var timing = Case is Search.NearestClose or Search.NearestFar
            ? Mode.Nearest(Rate, Wanted.H, Wanted.V)
            : Mode.Solve(Rate, Case == Search.SolveFixedClock ? Fixed : Stepped, count: 1).Timings[0];
        return (timing.HTotalClocks, timing.VTotalLines);
    }
}
