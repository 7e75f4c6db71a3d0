using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;

namespace PanelSdk.Benchmarks;

/// <summary>Runs the generator on ten times the specs. The target is at most 11 times the time and the memory.</summary>
public class GeneratorScaleBenchmarks
{
    private readonly SpecProject _hundred = new(100),
        _thousand = new(1000);

    [Benchmark(Baseline = true)]
    public GeneratorDriver HundredSpecs() => _hundred.RunCold();

    [Benchmark]
    public GeneratorDriver ThousandSpecs() => _thousand.RunCold();
}
