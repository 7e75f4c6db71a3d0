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
        if (context.Node is not AttributeSyntax { Parent.Parent: { } owner } syntax || !MayBeWithin(syntax))
        {
            return;
        }

        foreach (var target in Targets(owner, context))
        {
            if (
                WithinLimit.AttributesOf(target).FirstOrDefault(found => IsWrittenAs(found, syntax))
                is not { } attribute
            )
            {
                continue;
            }

            if (ProblemWith(attribute, target) is { } problem)
            {
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.InvalidWithin, syntax.GetLocation(), problem));
            }

            return;
        }
    }

    /// <summary>Judges by syntax alone, so that most attributes are never bound.</summary>
    private static bool MayBeWithin(AttributeSyntax syntax) =>
        syntax.ArgumentList?.Arguments is { Count: 1 or 2 } arguments && arguments.Any(MayBeType);

    private static bool MayBeType(AttributeArgumentSyntax argument) =>
        argument.Expression.Kind()
            is SyntaxKind.TypeOfExpression
                or SyntaxKind.NullLiteralExpression
                or SyntaxKind.SuppressNullableWarningExpression;

    private static bool IsWrittenAs(AttributeData attribute, AttributeSyntax syntax) =>
        attribute.ApplicationSyntaxReference is { } applied
        && applied.Span == syntax.Span
        && applied.SyntaxTree == syntax.SyntaxTree;

    private static string? ProblemWith(AttributeData attribute, ISymbol target)
    {
        if (WithinLimit.TypeOf(target) is not { } type)
        {
            return null;
        }

        return WithinLimit.From(attribute, type, out var problem) is null ? problem : null;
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
