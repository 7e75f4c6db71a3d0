using BenchmarkDotNet.Attributes;
using PanelSdk.Panels;
using PanelSdk.Patterns;
using PanelSdk.Wire;

namespace PanelSdk.Benchmarks;

/// <summary>Packs a 3840 × 2160 frame, against copying its pixels. The target is a ratio of at most 2.</summary>
public class VByOneBenchmarks
{
    private readonly Pixel[] _frame = new Pixel[3840 * 2160];
    private readonly Pixel[] _copy = new Pixel[3840 * 2160];
    private byte[] _wire = [];
    private VByOneFormat _format = null!;

    [Params(8, 16)]
    public int Lanes { get; set; }

    [Params(4, 3)]
    public int ByteMode { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var panel = Lanes == 8 ? V420DK1_KS1.Spec : V850DK1_Q02.Spec;
        var mode = panel.Modes.First(mode =>
            mode.PixelsPerClock == Lanes && mode.HActivePixels * mode.VActiveLines == _frame.Length
        );
        _format = new(
            panel with
            {
                Link = panel.Link with { ByteMode = ByteMode, BitsPerColor = ByteMode == 4 ? 10 : 8 },
            },
            mode
        );
        _wire = new byte[_format.ByteCount(mode.VActiveLines)];
        TestPattern.Find("color-ramps")!.Draw(_frame, mode);
    }

    [Benchmark(Baseline = true)]
    public void Copy() => _frame.AsSpan().CopyTo(_copy);

    [Benchmark]
    public void Pack() => _format.Pack(_frame, _wire);
}
