using BenchmarkDotNet.Attributes;
using PanelSdk.Controllers;
using PanelSdk.Panels;

namespace PanelSdk.Benchmarks;

/// <summary>Solves AT070TN92 on a controller, against trying every pair of totals with every clock in the panel's range.</summary>
/// <remarks>The brute force is given its list of clocks, and tries no porches, so it is as quick as it can fairly be.</remarks>
public class ControllerBenchmarks
{
    private const double FrameRateHz = 59.94;
    private const double Tolerance = 100e-6;

    private static readonly ModeSpec Mode = AT070TN92.Wvga.Spec;

    private ControllerSpec _controller = Esp32S3.Spec;
    private double[] _clocksHz = [];

    [Params("esp32-s3", "stm32f7-ltdc")]
    public string Controller { get; set; } = "";

    [GlobalSetup]
    public void CheckSameAnswer()
    {
        _controller = ControllerCatalog.Find(Controller)!;
        var clocksHz = _controller == Esp32S3.Spec ? Esp32Clocks() : Stm32Clocks();
        _clocksHz = [.. clocksHz.Where(hz => hz is >= 26.4e6 and <= 46.8e6).Distinct()];
        if (EveryPairAndClock() != PanelSdk())
        {
            throw new InvalidOperationException(
                $"Trying everything gives {EveryPairAndClock()}, and the SDK {PanelSdk()}."
            );
        }
    }

    [Benchmark(Baseline = true)]
    public (int H, int V) EveryPairAndClock()
    {
        var (best, bestRank) = ((0, 0), (int.MaxValue, 0.0));
        for (var h = 862; h <= 1200; h++)
        {
            for (var v = 510; v <= 650; v++)
            {
                var idealHz = FrameRateHz * h * v;
                foreach (var clockHz in _clocksHz)
                {
                    if (Math.Abs(clockHz - idealHz) > idealHz * Tolerance)
                    {
                        continue;
                    }

                    var rank = (Math.Abs(h - 1056) + Math.Abs(v - 525), Math.Abs((clockHz / idealHz) - 1));
                    (best, bestRank) = rank.CompareTo(bestRank) < 0 ? ((h, v), rank) : (best, bestRank);
                }
            }
        }

        return best;
    }

    [Benchmark]
    public (int H, int V) PanelSdk()
    {
        var timing = _controller.Solve(Mode, FrameRateHz, count: 1).Settings[0].Timing;
        return (timing.HTotalClocks, timing.VTotalLines);
    }

    private static IEnumerable<double> Stm32Clocks() =>
        from vco in Enumerable.Range(100, 333)
        from first in Enumerable.Range(2, 6)
        from second in new[] { 2, 4, 8, 16 }
        select 1e6 * vco / (first * second);

    /// <summary>Those that the driver gives when it is asked for them.</summary>
    private static IEnumerable<double> Esp32Clocks() =>
        from denominator in Enumerable.Range(1, 63)
        from numerator in Enumerable
            .Range(3 * denominator, 4 * denominator)
            .Select(whole => (double)whole)
            .Concat(Enumerable.Range(2 * denominator, 2 * denominator).Select(half => 2.0 * half))
        let hz = 160e6 * denominator / numerator
        where
            Mode.TryFromClock(hz, 1056, 525, out var timing, out _)
            && Esp32S3.TryDrive(timing, out var made, out _)
            && Math.Abs(made.ClockHz - hz) < 0.001
        select hz;
}
