using System.Collections.Immutable;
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
        var compilation = CSharpCompilation.Create("Rig", trees, _references, new(OutputKind.DynamicallyLinkedLibrary));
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
        if (result.GetAllDiagnostics() is not [var only] || only.Id != id)
        {
            throw new InvalidOperationException(
                $"Expected one {id}, and got: {string.Join("; ", result.GetAllDiagnostics().Take(3))}"
            );
        }
    }
}
