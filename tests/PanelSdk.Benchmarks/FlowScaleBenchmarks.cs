using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis.CSharp;

namespace PanelSdk.Benchmarks;

/// <summary>Analyzes one very large method or table, and one a tenth of its size. The target is a ratio near 10.</summary>
/// <remarks>Each has one illegal value, which must be found. The analyzer's own time is printed after each.</remarks>
public class FlowScaleBenchmarks
{
    private readonly AnalyzerRun _run = new();
    private CSharpSyntaxTree _small = null!;
    private CSharpSyntaxTree _large = null!;

    [Params("ifs", "switch", "table", "dictionary")]
    public string Shape { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        var size = Shape is "ifs" or "switch" ? 1_000 : 10_000;
        _small = Tree(size / 10);
        _large = Tree(size);
    }

    [GlobalCleanup]
    public void PrintOwnTime() => _run.PrintOwnTime();

    [Benchmark(Baseline = true)]
    public Task Tenth() => _run.ExpectOne("PANEL005", new PanelAnalyzer(), [_small]);

    [Benchmark]
    public Task Whole() => _run.ExpectOne("PANEL005", new PanelAnalyzer(), [_large]);

    private CSharpSyntaxTree Tree(int size)
    {
        string Each(Func<int, int, string> part) =>
            string.Join(
                "\n",
                Enumerable.Range(0, size).Select(index => part(index, index == size - 1 ? 1500 : 1125 + (index % 80)))
            );

        var body = Shape switch
        {
            "ifs" =>
                $"var lines = 1125; {Each((index, lines) => $"if (key == {index}) lines = {lines};")} _ = new T(60, 1100, lines);",
            "switch" =>
                $"_ = new T(60, 1100, key switch {{ {Each((index, lines) => $"{index} => {lines},")} _ => 1125 }});",
            "table" =>
                $"(int, int)[] rows = [{Each((_, lines) => $"(1100, {lines}),")}]; foreach (var (h, v) in rows) _ = new T(60, h, v);",
            _ =>
                $"var rows = new Dictionary<int, int> {{ {Each((index, lines) => $"[{index}] = {lines},")} }}; _ = new T(60, 1100, rows[key]);",
        };
        return (CSharpSyntaxTree)
            CSharpSyntaxTree.ParseText(
                $$"""
                using System.Collections.Generic;
                using T = PanelSdk.Panels.V500HJ1_PE8.Fhd60.Timing;
                class Board { void Run(int key) { {{body}} } }
                """
            );
    }
}
