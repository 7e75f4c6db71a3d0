using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Reports values that a panel would not accept, wherever they can be proved.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PanelAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            Descriptors.OutOfRange,
            Descriptors.IllegalCombination,
            Descriptors.InvalidWithin,
            Descriptors.NoSuchPin
        );

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == SdkAttributes.AssemblyName))
            {
                var project = new ProjectFacts(start.Compilation);
                start.RegisterOperationBlockAction(block => Analyze(block, project));
                start.RegisterSyntaxNodeAction(InvalidWithinRule.Check, SyntaxKind.Attribute);
            }
        });
    }

    // One callback a member, and a walk of our own: that is cheaper than a callback for each of a dozen kinds of operation.
    private static void Analyze(OperationBlockAnalysisContext context, ProjectFacts project)
    {
        var block = new CodeBlock(project, context);
        var pending = new Stack<IOperation>(context.OperationBlocks);
        while (pending.Count > 0)
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            var operation = pending.Pop();
            Check(operation, block);
            if (operation.Kind == OperationKind.Invocation)
            {
                // Most code is calls, and their parts are reached faster by name than through ChildOperations.
                var call = (IInvocationOperation)operation;
                Visit(call.Instance, pending);
                foreach (var argument in call.Arguments)
                {
                    Visit(argument.Value, pending);
                }

                continue;
            }

            foreach (var child in operation.ChildOperations)
            {
                Visit(child, pending);
            }
        }
    }

    private static void Visit(IOperation? operation, Stack<IOperation> pending)
    {
        if (operation is not null && !IsLeaf(operation.Kind))
        {
            pending.Push(operation);
        }
    }

    private static bool IsLeaf(OperationKind kind) =>
        kind
            is OperationKind.Literal
                or OperationKind.LocalReference
                or OperationKind.ParameterReference
                or OperationKind.InstanceReference;

    private static void Check(IOperation operation, CodeBlock block)
    {
        switch (operation.Kind)
        {
            case OperationKind.Invocation:
                var call = (IInvocationOperation)operation;
                CheckCall(call, call.TargetMethod, call.Arguments, block);
                break;
            case OperationKind.ObjectCreation
                when operation is IObjectCreationOperation { Constructor: { } constructor } creation:
                CheckCall(creation, constructor, creation.Arguments, block);
                break;
            case OperationKind.PropertyReference
                when operation is IPropertyReferenceOperation { Arguments.IsEmpty: false } indexer
                    && block.Project.HasLimitedParameter(indexer.Property):
                WithinRule.CheckArguments(indexer.Arguments, block);
                break;
            case OperationKind.SimpleAssignment
            or OperationKind.DeconstructionAssignment
            or OperationKind.CoalesceAssignment:
                var assignment = (IAssignmentOperation)operation;
                WithinRule.CheckAssignment(assignment.Target, assignment.Value, block);
                break;
            case OperationKind.FieldInitializer
            or OperationKind.PropertyInitializer
            or OperationKind.ParameterInitializer:
                WithinRule.CheckInitializer((ISymbolInitializerOperation)operation, block);
                break;
            case OperationKind.LocalFunction or OperationKind.AnonymousFunction:
                WithinRule.CheckDefaults(operation, block);
                break;
            case OperationKind.Return:
                WithinRule.CheckReturn((IReturnOperation)operation, block);
                break;
            case OperationKind.Conversion:
                NoSuchPinRule.Check((IConversionOperation)operation, block);
                break;
        }
    }

    private static void CheckCall(
        IOperation call,
        IMethodSymbol method,
        ImmutableArray<IArgumentOperation> arguments,
        CodeBlock block
    )
    {
        if (arguments.IsEmpty || !block.Project.HasLimitedParameter(method))
        {
            return;
        }

        CheckedCall? combined = TimingRule.For(call, method, arguments, block.Values);
        combined ??= PowerDelaysRule.For(call, method, arguments, block.Values);
        if (combined is not null)
        {
            Verdict.Report(combined, block);
        }
        else
        {
            WithinRule.CheckArguments(arguments, block);
        }
    }
}
