using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>Changes the mode that a timing is made in.</summary>
internal static class ModeSwitch
{
    /// <summary>No edits where the code around the call needs the old mode's type.</summary>
    public static List<TextChange> Edits(IOperation call, INamedTypeSymbol timing)
    {
        var edits = TypeNames(call).Select(name => Rename(name, timing, call)).ToList();
        return edits.Contains(null) ? [] : [.. edits.OfType<TextChange>()];
    }

    /// <summary>Where the old mode's type is written: in the call, and in the declaration of a local that holds the timing.</summary>
    private static List<SyntaxNode> TypeNames(IOperation call)
    {
        var written = TypeWrittenIn(call);
        var value = WithIdentityConversion(call);
        var declarator = (value.Parent as IVariableInitializerOperation)?.Parent as IVariableDeclaratorOperation;
        if (declarator?.Syntax.Parent is not VariableDeclarationSyntax { Variables.Count: 1 } declaration)
        {
            return written is not null && TakesAnyMode(value) ? [written] : [];
        }

        var canChangeType = written is not null || call.Syntax is ImplicitObjectCreationExpressionSyntax;
        if (!canChangeType || !Locals.UsesOf(declarator.Symbol, call).All(TakesAnyMode))
        {
            return [];
        }

        SyntaxNode?[] names = [declaration.Type.IsVar ? null : declaration.Type, written];
        return [.. names.OfType<SyntaxNode>()];
    }

    private static ExpressionSyntax? TypeWrittenIn(IOperation call) =>
        call.Syntax switch
        {
            ObjectCreationExpressionSyntax creation => creation.Type,
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
                when call is IInvocationOperation { Instance: null } => access.Expression,
            _ => null,
        };

    private static IOperation WithIdentityConversion(IOperation call)
    {
        if (call.Parent is not IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion)
        {
            return call;
        }

        return SymbolEqualityComparer.Default.Equals(conversion.Type, call.Type) ? conversion : call;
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
        if (mode is null)
        {
            return Spelling.Replace(type, Spelling.Name(timing, call));
        }

        var panelAndMode = timing.ContainingType.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
        return new TextChange(mode.Span, panelAndMode.Split('.')[^1]);
    }
}
