using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelSdk.CodeFixes;

/// <summary>The start of an argument, an assigned value or a returned value.</summary>
/// <param name="Opener">The token before it. That token exists even where the value does not yet.</param>
internal sealed record ValueSite(SyntaxToken Opener)
{
    /// <summary>Null anywhere else. It reads only syntax, so most positions never need a semantic model.</summary>
    public static ValueSite? At(SyntaxNode root, int position)
    {
        if (position <= 0 || position > root.FullSpan.End || IsInCommentOrDirective(root, position))
        {
            return null;
        }

        var token = root.FindToken(position - 1);
        var opener = token.SpanStart < position ? token : token.GetPreviousToken();
        return OpensValue(opener) ? new(opener) : null;
    }

    /// <summary>What may take the value: a field, a property, a method's return, or one parameter an overload.</summary>
    public IEnumerable<ISymbol> Receivers(SemanticModel model, CancellationToken cancellation) =>
        Opener.Parent switch
        {
            BaseArgumentListSyntax list => Overloads.ParametersAt(
                list,
                list.Arguments.GetSeparators().Count(comma => comma.SpanStart <= Opener.SpanStart),
                model,
                cancellation
            ),
            NameColonSyntax { Parent: ArgumentSyntax { Parent: BaseArgumentListSyntax list } argument } =>
                Overloads.ParametersAt(list, list.Arguments.IndexOf(argument), model, cancellation),
            AssignmentExpressionSyntax assignment => Known(model.GetSymbolInfo(assignment.Left, cancellation).Symbol),
            ReturnStatementSyntax => Known(model.GetEnclosingSymbol(Opener.SpanStart, cancellation)),
            { Parent: { } declaration } => Known(model.GetDeclaredSymbol(declaration, cancellation)),
            _ => [],
        };

    private static bool OpensValue(SyntaxToken token) =>
        token.Kind() switch
        {
            SyntaxKind.OpenParenToken or SyntaxKind.OpenBracketToken or SyntaxKind.CommaToken => token.Parent
                is BaseArgumentListSyntax,
            SyntaxKind.ColonToken => token.Parent is NameColonSyntax { Parent.Parent: BaseArgumentListSyntax },
            SyntaxKind.EqualsToken => token.Parent is AssignmentExpressionSyntax
                || IsInitializerOfNonLocal(token.Parent),
            SyntaxKind.EqualsGreaterThanToken => token.Parent is ArrowExpressionClauseSyntax,
            SyntaxKind.ReturnKeyword => token.Parent is ReturnStatementSyntax,
            _ => false,
        };

    /// <summary>A local can have no attribute, and so no limit.</summary>
    private static bool IsInitializerOfNonLocal(SyntaxNode? node)
    {
        var isOfLocal = node?.Parent is VariableDeclaratorSyntax { Parent.Parent: not FieldDeclarationSyntax };
        return node is EqualsValueClauseSyntax && !isOfLocal;
    }

    private static ISymbol[] Known(ISymbol? symbol) => symbol is null ? [] : [symbol];

    private static bool IsInCommentOrDirective(SyntaxNode root, int position)
    {
        var trivia = root.FindTrivia(position - 1);
        var isAfterComment =
            trivia.IsKind(SyntaxKind.MultiLineCommentTrivia)
            && trivia.Span.End == position
            && !trivia.ContainsDiagnostics;
        return !isAfterComment
            && trivia.Kind() is not (SyntaxKind.None or SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia);
    }
}
