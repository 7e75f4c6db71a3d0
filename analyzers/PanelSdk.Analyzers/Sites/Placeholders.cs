using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>C# makes a method set its <c>out</c> parameters even where it has nothing to give. No caller uses such a value.</summary>
internal static class Placeholders
{
    public static bool IsOne(IParameterReferenceOperation target, IOperation value)
    {
        if (target.Parameter is not { RefKind: RefKind.Out, ContainingSymbol: IMethodSymbol method } parameter)
        {
            return false;
        }

        // A method that returns something says with that whether the value counts.
        if (!method.ReturnsVoid)
        {
            return !IsFollowedByReturnTrue(target.Syntax);
        }

        var isDefault =
            value is IDefaultValueOperation or IConversionOperation { Operand: IDefaultValueOperation }
            || Value.NumberOf(Arithmetic.FromConstant(value.ConstantValue.Value)) <= 0;
        return isDefault || IsWrittenAgain(target, parameter);
    }

    private static bool IsFollowedByReturnTrue(SyntaxNode target)
    {
        if (target.FirstAncestorOrSelf<StatementSyntax>() is not { Parent: BlockSyntax block } statement)
        {
            return false;
        }

        var next = block.Statements.ElementAtOrDefault(block.Statements.IndexOf(statement) + 1);
        return next is ReturnStatementSyntax { Expression: { } result }
            && result.IsKind(SyntaxKind.TrueLiteralExpression);
    }

    private static bool IsWrittenAgain(IOperation target, IParameterSymbol parameter) =>
        MemberVariables
            .RootOf(target)
            .Descendants()
            .OfType<IParameterReferenceOperation>()
            .Where(use => use.Syntax.SpanStart > target.Syntax.SpanStart && Writes.MayWrite(use.Syntax))
            .Any(use => SymbolEqualityComparer.Default.Equals(use.Parameter, parameter));
}
