using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>Changes the mode that a timing is made in.</summary>
internal static class ModeSwitch
{
    /// <summary>No edits where the code around the call needs the old mode's type.</summary>
    public static List<TextChange> Edits(IOperation call, INamedTypeSymbol timing) =>
        TypeNames(call).Select(name => Rename(name, timing, call)).ToList() is var edits && edits.Contains(null)
            ? []
            : [.. edits.OfType<TextChange>()];

    private static List<SyntaxNode> TypeNames(IOperation call)
    {
        var written = call.Syntax switch
        {
            ObjectCreationExpressionSyntax creation => creation.Type,
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
                when call is IInvocationOperation { Instance: null } => access.Expression,
            _ => null,
        };
        var value =
            call.Parent is IConversionOperation { IsImplicit: true, OperatorMethod: null } same
            && SymbolEqualityComparer.Default.Equals(same.Type, call.Type)
                ? same
                : call;
        if (
            value.Parent
            is not IVariableInitializerOperation
            {
                Parent: IVariableDeclaratorOperation
                {
                    Syntax.Parent: VariableDeclarationSyntax { Variables.Count: 1 } declaration
                } declarator
            }
        )
        {
            return written is not null && TakesAnyMode(value) ? [written] : [];
        }

        SyntaxNode?[] names = [declaration.Type.IsVar ? null : declaration.Type, written];
        return
            Locals.UsesOf(declarator.Symbol, call).All(TakesAnyMode)
            && (written is not null || call.Syntax is ImplicitObjectCreationExpressionSyntax)
            ? [.. names.OfType<SyntaxNode>()]
            : [];
    }

    private static bool TakesAnyMode(IOperation value) =>
        value.Parent switch
        {
            IExpressionStatementOperation
            or IInterpolationOperation
            or ISimpleAssignmentOperation { Target: IDiscardOperation } => true,
            IConversionOperation { Type: { Name: "PanelTiming" } or { SpecialType: SpecialType.System_Object } } =>
                true,
            IPropertyReferenceOperation { Property.Name: not ("HPorches" or "VPorches") } => true,
            IInvocationOperation { TargetMethod.Name: "ToPanelTiming" or "ToString" } => true,
            _ => false,
        };

    /// <summary>Only the mode's name, where the user wrote it out; else the whole type.</summary>
    private static TextChange? Rename(SyntaxNode type, INamedTypeSymbol timing, IOperation call)
    {
        var mode = type switch
        {
            QualifiedNameSyntax { Left: QualifiedNameSyntax owner } => owner.Right,
            MemberAccessExpressionSyntax { Expression: MemberAccessExpressionSyntax owner } => owner.Name,
            _ => null,
        };
        return mode is null
            ? Spelling.Replace(type, Spelling.Name(timing, call))
            : new TextChange(
                mode.Span,
                timing.ContainingType.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat).Split('.')[^1]
            );
    }
}
