using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Analyzers;

/// <summary>PANEL003: a <c>[Within]</c> that would check nothing.</summary>
internal static class InvalidWithinRule
{
    public static void Check(SyntaxNodeAnalysisContext context)
    {
        if (
            context.Node
                is not AttributeSyntax
                {
                    ArgumentList.Arguments: { Count: 1 or 2 } arguments,
                    Parent.Parent: { } owner
                } syntax
            || !arguments.Any(argument =>
                argument.Expression.Kind()
                    is SyntaxKind.TypeOfExpression
                        or SyntaxKind.NullLiteralExpression
                        or SyntaxKind.SuppressNullableWarningExpression
            )
        )
        {
            return;
        }

        var (target, attribute) = Targets(owner, context)
            .SelectMany(symbol => WithinLimit.AttributesOf(symbol).Select(attribute => (symbol, attribute)))
            .FirstOrDefault(found =>
                found.attribute.ApplicationSyntaxReference is { } applied
                && applied.Span == syntax.Span
                && applied.SyntaxTree == syntax.SyntaxTree
            );
        if (
            attribute is not null
            && WithinLimit.TypeOf(target) is { } type
            && WithinLimit.From(attribute, type, out var problem) is null
            && problem is not null
        )
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.InvalidWithin, syntax.GetLocation(), problem));
        }
    }

    /// <summary>The symbols that an attribute on this declaration can be aimed at.</summary>
    private static IEnumerable<ISymbol> Targets(SyntaxNode owner, SyntaxNodeAnalysisContext context)
    {
        var symbol = owner switch
        {
            BaseFieldDeclarationSyntax { Declaration.Variables: [var first, ..] } =>
                context.SemanticModel.GetDeclaredSymbol(first, context.CancellationToken),
            LambdaExpressionSyntax => context.SemanticModel.GetSymbolInfo(owner, context.CancellationToken).Symbol,
            _ => context.SemanticModel.GetDeclaredSymbol(owner, context.CancellationToken),
        };
        return symbol switch
        {
            null => [],
            INamedTypeSymbol { DelegateInvokeMethod: { } invoke } => [invoke],
            IParameterSymbol { ContainingType: { } type } => [symbol, .. type.GetMembers(symbol.Name)],
            _ => [symbol],
        };
    }
}
