using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Benchmarks;

/// <summary>Runs an analyzer on a fresh compilation, and keeps the time that the compiler counts as the analyzer's own.</summary>
internal sealed class AnalyzerRun
{
    private static readonly Assembly[] Libraries =
    [
        typeof(object).Assembly,
        Assembly.Load("System.Runtime"),
        typeof(PanelCatalog).Assembly,
    ];

    private readonly MetadataReference[] _references =
    [
        .. Libraries.Select(library => MetadataReference.CreateFromFile(library.Location)),
    ];
    private readonly List<double> _ownMilliseconds = [];

    /// <summary>One collection of the compiler's garbage can land in a callback, and outlasts all of them. The least shows a run without one.</summary>
    public void PrintOwnTime()
    {
        var (least, runs) = (_ownMilliseconds.Min(), _ownMilliseconds.Count);
        var median = _ownMilliseconds.Order().ElementAt(runs / 2);
        Console.WriteLine($"// The analyzer's own time in {runs} runs: least {least:0.0} ms, median {median:0.0} ms.");
    }

    /// <summary>The code has one fault, which shows that the analyzer ran.</summary>
    public async Task ExpectOne(string id, DiagnosticAnalyzer analyzer, SyntaxTree[] trees)
    {
        var result = await Analyze(trees, analyzer);
        _ownMilliseconds.Add(OwnMilliseconds(result, analyzer, id));
    }

    public Task<AnalysisResult> Analyze(SyntaxTree[] trees, params DiagnosticAnalyzer[] analyzers)
    {
        var compilation = CSharpCompilation.Create("Rig", trees, _references, new(OutputKind.DynamicallyLinkedLibrary));
        var options = new CompilationWithAnalyzersOptions(
            new([]),
            onAnalyzerException: null,
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: true
        );
        return compilation.WithAnalyzers([.. analyzers], options).GetAnalysisResultAsync(CancellationToken.None);
    }

    /// <summary>Throws unless the analyzer found just the one fault.</summary>
    public static double OwnMilliseconds(AnalysisResult result, DiagnosticAnalyzer analyzer, string id)
    {
        var found = result.GetAllDiagnostics(analyzer);
        return found is [var only] && only.Id == id
            ? result.AnalyzerTelemetryInfo[analyzer].ExecutionTime.TotalMilliseconds
            : throw new InvalidOperationException($"Expected one {id}, and got: {string.Join("; ", found.Take(3))}");
    }
}
