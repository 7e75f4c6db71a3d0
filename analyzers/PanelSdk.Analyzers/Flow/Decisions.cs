using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelSdk.Analyzers;

/// <summary>Finds the code that a condition belongs to.</summary>
internal static class Decisions
{
    /// <summary>The <c>if</c>, the switch or the conditional of a condition, with its branches. Otherwise the statement.</summary>
    public static SyntaxNode Around(SyntaxNode condition) =>
        condition.Ancestors().FirstOrDefault(IsDecisionOrStatement) ?? condition;

    /// <summary>The loop whose own condition this is part of. The graph gives the steps of a <c>foreach</c> its collection's syntax.</summary>
    public static StatementSyntax? LoopOf(SyntaxNode condition)
    {
        var statement = condition
            .Ancestors()
            .FirstOrDefault(node => node is not ExpressionSyntax or LambdaExpressionSyntax);
        return
            statement is WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax
            ? (StatementSyntax)statement
            : null;
    }

    private static bool IsDecisionOrStatement(SyntaxNode node) =>
        node is StatementSyntax or ConditionalExpressionSyntax or SwitchExpressionSyntax
        || node.IsKind(SyntaxKind.CoalesceExpression);
}
