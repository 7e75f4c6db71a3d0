using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelSdk.Analyzers;

/// <summary>Tells from the syntax, so in half-typed code too, whether a use of a variable may change it.</summary>
internal static class Writes
{
    public static bool MayWrite(SyntaxNode use) =>
        use.Parent switch
        {
            ParenthesizedExpressionSyntax or CheckedExpressionSyntax => MayWrite(use.Parent),
            MemberAccessExpressionSyntax access => access.Name == use && MayWrite(access),
            AssignmentExpressionSyntax assignment => assignment.Left == use,
            PrefixUnaryExpressionSyntax prefix => prefix.Kind()
                is SyntaxKind.PreIncrementExpression
                    or SyntaxKind.PreDecrementExpression
                    or SyntaxKind.AddressOfExpression,
            PostfixUnaryExpressionSyntax postfix => !postfix.IsKind(SyntaxKind.SuppressNullableWarningExpression)
                || MayWrite(postfix),
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => MayWrite(tuple),
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            RefExpressionSyntax or MakeRefExpressionSyntax or ForEachVariableStatementSyntax => true,
            _ => false,
        };

    /// <summary>Whether the use is the receiver of a call, which an extension method may take by <c>ref</c> with no mark.</summary>
    public static bool IsReceiver(SyntaxNode use) =>
        use.Parent switch
        {
            ParenthesizedExpressionSyntax => IsReceiver(use.Parent),
            MemberAccessExpressionSyntax access => access.Name == use
                ? IsReceiver(access)
                : access.Parent is InvocationExpressionSyntax,
            _ => false,
        };
}
