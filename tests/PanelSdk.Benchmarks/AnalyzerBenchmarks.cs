using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Text;
using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Benchmarks;

/// <summary>Analyzes 100,000 lines of calls, 1 in 100 of them to the SDK, against the .NET SDK's own range analyzer. The target is a ratio of at most 1.</summary>
/// <remarks>Most of either time is the compiler binding the code. The analyzers' own times, as the compiler counts them, are printed after each.</remarks>
public class AnalyzerBenchmarks
{
    private const int Files = 100,
        Methods = 10,
        Calls = 100;

    private readonly List<double> _ownMilliseconds = [];
    private SyntaxTree[] _trees = [];
    private MetadataReference[] _references = [];
    private DiagnosticAnalyzer _rangeAnalyzer = null!;

    [GlobalSetup]
    public void Setup()
    {
        _trees = [.. Enumerable.Range(0, Files).Select(file => CSharpSyntaxTree.ParseText(Source(file)))];
        _references =
        [
            .. new[] { typeof(object).Assembly, Assembly.Load("System.Runtime"), typeof(PanelCatalog).Assembly }.Select(
                assembly => MetadataReference.CreateFromFile(assembly.Location)
            ),
        ];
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

    [GlobalCleanup]
    public void PrintOwnTime() =>
        Console.WriteLine(
            $"// The analyzer's own time: {_ownMilliseconds.Order().ElementAt(_ownMilliseconds.Count / 2):0.0} ms, the median of {_ownMilliseconds.Count} runs."
        );

    [Benchmark(Baseline = true)]
    public Task ConstantExpected() => Analyze(_rangeAnalyzer, "CA1857");

    [Benchmark]
    public Task PanelSdk() => Analyze(new PanelAnalyzer(), "PANEL001");

    /// <summary>The first file has one fault for each analyzer, which shows that both ran.</summary>
    private static string Source(int file)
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
            var lines = file + method == 0 ? 1500 : 1125 + method;
            code.Append(
                CultureInfo.InvariantCulture,
                $"void Step{method}(int value)\n{{\n_ = new V500HJ1_PE8.Fhd60.Timing(60, 1100, {lines});\nLines({lines});\n"
            );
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

    private async Task Analyze(DiagnosticAnalyzer analyzer, string expected)
    {
        var compilation = CSharpCompilation.Create(
            "Rig",
            _trees,
            _references,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        var options = new CompilationWithAnalyzersOptions(
            new([]),
            onAnalyzerException: null,
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: true
        );
        var result = await compilation
            .WithAnalyzers(ImmutableArray.Create(analyzer), options)
            .GetAnalysisResultAsync(CancellationToken.None);
        _ownMilliseconds.Add(result.AnalyzerTelemetryInfo[analyzer].ExecutionTime.TotalMilliseconds);
        if (result.GetAllDiagnostics() is not [{ Id: var id }] || id != expected)
        {
            throw new InvalidOperationException(
                $"Expected one {expected}, and got: {string.Join("; ", result.GetAllDiagnostics().Take(3))}"
            );
        }
    }
}
