using BenchmarkDotNet.Attributes;
using PanelSdk.Panels;

namespace PanelSdk.Benchmarks;

/// <summary>Checks legal timings, against the same comparisons written out. The targets are a ratio of at most 3, and no allocation.</summary>
public class TryCreateBenchmarks
{
    private const int Count = 1000;

    private readonly (double Rate, int H, int V)[] _timings =
    [
        .. Enumerable
            .Range(0, Count)
            .Select(index => (57 + (index % 400 / 100.0), 1040 + (index % 80), 1100 + (index % 50))),
    ];

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public int WrittenOut()
    {
        var legal = 0;
        foreach (var (rate, h, v) in _timings)
        {
            legal +=
                rate is >= 57 and <= 63
                && h is >= 1030 and <= 1325
                && v is >= 1090 and <= 1480
                && rate * h * v is >= 60e6 and <= 80e6
                    ? v
                    : 0;
        }

        return legal;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public int TryCreate()
    {
        var legal = 0;
        foreach (var (rate, h, v) in _timings)
        {
            legal += V500HJ1_PE8.Fhd60.Timing.TryCreate(rate, h, v, out var timing, out _) ? timing.VTotalLines : 0;
        }

        return legal;
    }
}
