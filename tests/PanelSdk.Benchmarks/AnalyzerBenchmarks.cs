using System.Globalization;
using System.Reflection;
using System.Text;
using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Benchmarks;

/// <summary>Analyzes 100,000 lines of calls, 1 in 100 of them to the SDK, against the .NET SDK's own range analyzer.</summary>
/// <remarks>Most of either time is the compiler binding the code. <see cref="PrintOwnTimes"/> compares the analyzers' own times.</remarks>
public class AnalyzerBenchmarks
{
    private const int Files = 100,
        Methods = 10,
        Calls = 100;

    private readonly AnalyzerRun _run = new();
    private SyntaxTree[] _trees = [];
    private DiagnosticAnalyzer _rangeAnalyzer = null!;

    /// <summary>Without it, only the one line with the fault calls the SDK, and only one has a range to check.</summary>
    [Params(true, false)]
    public bool ReachesSdk { get; set; } = true;

    [GlobalSetup]
    public void Setup()
    {
        _trees = [.. Enumerable.Range(0, Files).Select(file => CSharpSyntaxTree.ParseText(Source(file)))];
        var folder = typeof(AnalyzerBenchmarks)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "SdkAnalyzers")
            .Value!;
        var type = Assembly
            .LoadFrom(Path.Combine(folder, "Microsoft.CodeAnalysis.CSharp.NetAnalyzers.dll"))
            .GetType(
                "Microsoft.NetCore.CSharp.Analyzers.Performance.CSharpConstantExpectedAnalyzer",
                throwOnError: true
            )!;
        _rangeAnalyzer = (DiagnosticAnalyzer)Activator.CreateInstance(type)!;
    }

    [Benchmark(Baseline = true)]
    public Task ConstantExpected() => _run.ExpectOne("CA1857", _rangeAnalyzer, _trees);

    [Benchmark]
    public Task PanelSdk() => _run.ExpectOne("PANEL001", new PanelAnalyzer(), _trees);

    /// <summary>
    /// A pause for the compiler's garbage counts for the analyzer that it lands in, and outlasts all of its work. So both
    /// analyzers share each compilation, take turns to go first, and run many times.
    /// </summary>
    public async Task PrintOwnTimes()
    {
        const int WarmUpRuns = 10;
        const int CountedRuns = 60;
        List<(double Ours, double Theirs)> runs = [];
        for (var run = 0; run < WarmUpRuns + CountedRuns; run++)
        {
            // A new one has read no file yet.
            var ours = new PanelAnalyzer();
            var result = await _run.Analyze(_trees, run % 2 == 0 ? [ours, _rangeAnalyzer] : [_rangeAnalyzer, ours]);
            runs.Add(
                (
                    AnalyzerRun.OwnMilliseconds(result, ours, "PANEL001"),
                    AnalyzerRun.OwnMilliseconds(result, _rangeAnalyzer, "CA1857")
                )
            );
        }

        void Print(string name, Func<IEnumerable<double>, double> summary)
        {
            var ours = summary(runs.Skip(WarmUpRuns).Select(run => run.Ours));
            var theirs = summary(runs.Skip(WarmUpRuns).Select(run => run.Theirs));
            Console.WriteLine(
                $"ReachesSdk={ReachesSdk}, {name}: {ours:0.0} ms against {theirs:0.0} ms, ratio {ours / theirs:0.00}"
            );
        }

        Print("mean", Enumerable.Average);
        Print("median", times => times.Order().ElementAt(CountedRuns / 2));
        Print("fastest", Enumerable.Min);
    }

    /// <summary>The first file has one fault for each analyzer, which shows that both ran.</summary>
    private string Source(int file)
    {
        var code = new StringBuilder(
            $$"""
            using System.Diagnostics.CodeAnalysis;
            using PanelSdk.Panels;
            class Board{{file}}
            {
                int Read(int address) => address;
                void Write(int address, int value) { }
                void Lines([ConstantExpected(Min = 1090, Max = 1480)] int lines) { }

            """
        );
        for (var method = 0; method < Methods; method++)
        {
            var hasFault = file + method == 0;
            var lines = hasFault ? 1500 : 1125 + method;
            code.Append(CultureInfo.InvariantCulture, $"void Step{method}(int value)\n{{\n");
            if (ReachesSdk || hasFault)
            {
                code.Append(
                    CultureInfo.InvariantCulture,
                    $"_ = new V500HJ1_PE8.Fhd60.Timing(60, 1100, {lines});\nLines({lines});\n"
                );
            }

            for (var call = 2; call < Calls; call++)
            {
                code.Append(
                    (call % 3) switch
                    {
                        0 => $"Write({call}, value);\n",
                        1 => $"value = Read(value + {call});\n",
                        _ => $"value = System.Math.Max(value, {call});\n",
                    }
                );
            }

            code.Append("}\n");
        }

        return code.Append('}').ToString();
    }
}
