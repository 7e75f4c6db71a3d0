using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Analyzers;

/// <summary>Reports values that a panel would not accept: an error where a line can only fail, and a warning where it may.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PanelAnalyzer : DiagnosticAnalyzer
{
    // An IDE makes a new compilation for each keystroke, with the same trees for all but the edited file.
    private readonly ConditionalWeakTable<SyntaxTree, FileOutline> _outlines = new();

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            Descriptors.UnseenType,
            Descriptors.OutOfRange,
            Descriptors.IllegalCombination,
            Descriptors.InvalidWithin,
            Descriptors.NoSuchPin,
            Descriptors.IllegalValueArrives,
            Descriptors.ControllerCannotSend
        );

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // For the user's code in Razor files. All other generated code is left alone.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == SdkAttributes.AssemblyName))
            {
                var project = new ProjectFacts(start.Compilation, _outlines, start.CancellationToken);
                start.RegisterOperationBlockAction(block => Analyze(block, project));
                start.RegisterSyntaxNodeAction(CheckAttribute, SyntaxKind.Attribute);
                start.RegisterSymbolAction(UnseenTypeRule.Check, SymbolKind.NamedType);
            }
        });
    }

    private static void CheckAttribute(SyntaxNodeAnalysisContext context)
    {
        if (!context.IsGeneratedCode)
        {
            InvalidWithinRule.Check(context);
        }
    }

    private static void Analyze(OperationBlockAnalysisContext context, ProjectFacts project)
    {
        var isLeftAlone = context.IsGeneratedCode && !Markup.IsGeneratedFromIt(context.FilterTree);
        if (isLeftAlone || project.Leads.HasNoSite(context.FilterTree))
        {
            return;
        }

        try
        {
            foreach (var root in RootsOf(context.OperationBlocks))
            {
                AnalyzeMember(root, context, project);
            }
        }
        catch (InsufficientExecutionStackException)
        {
            // An expression too deep to follow is left to the run-time check. Half an answer could be a wrong one.
        }
    }

    /// <summary>A constructor's initialiser and its body are two blocks of one root.</summary>
    private static IOperation[] RootsOf(ImmutableArray<IOperation> blocks) =>
        blocks is [var only] ? [MemberVariables.RootOf(only)] : [.. blocks.Select(MemberVariables.RootOf).Distinct()];

    private static void AnalyzeMember(IOperation root, OperationBlockAnalysisContext context, ProjectFacts project)
    {
        var sites = SiteFinder.In(root, context.OwningSymbol, project, context.CancellationToken);
        var toJudge = sites.FindAll(site => !ConstantTiming.IsLegal(site, project));
        if (toJudge.Count == 0)
        {
            return;
        }

        var values = new Evaluator(new(project, root, context.CancellationToken), sites);
        foreach (
            var diagnostic in toJudge.SelectMany(site => Verdict.At(site, values, isInMarkup: context.IsGeneratedCode))
        )
        {
            if (!context.IsGeneratedCode || Markup.Holds(diagnostic.Location))
            {
                context.ReportDiagnostic(diagnostic);
            }
        }
    }
}
