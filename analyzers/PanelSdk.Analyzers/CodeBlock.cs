using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Analyzers;

/// <summary>The member whose code is being checked.</summary>
internal sealed class CodeBlock(ProjectFacts project, OperationBlockAnalysisContext context)
{
    private Evaluator? _values;

    public ProjectFacts Project { get; } = project;

    public ISymbol Owner => context.OwningSymbol;

    public Evaluator Values => _values ??= new(Project, context.CancellationToken);

    public void Report(Diagnostic diagnostic) => context.ReportDiagnostic(diagnostic);
}
