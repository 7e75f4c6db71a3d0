using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>Writes a value as code that can stand where the old code stood.</summary>
/// <param name="site">The old code.</param>
/// <param name="keepsType">Whether the code's type may matter: in a user's own method, which may have overloads, or to a <c>var</c>.</param>
internal sealed class Spelling(IOperation site, bool keepsType)
{
    /// <summary>The type that the code is converted to.</summary>
    private ITypeSymbol? Target =>
        ValueTypes.WithoutNullable(Outermost(site).Type) is { } type && ValueTypes.IsCheckable(type) ? type : null;

    private ITypeSymbol? Written => WrittenType(site);

    /// <summary>Which overload a constant selects depends on its value, unless it has just the parameter's type.</summary>
    private bool NeedsTargetType =>
        keepsType
        && Outermost(site).Parent is IArgumentOperation { Parent.Syntax: { } call }
        && site.SemanticModel!.GetMemberGroup(
            call is InvocationExpressionSyntax invocation ? invocation.Expression : call
        ).Length > 1;

    /// <summary>The edit that replaces a node. Comments inside the old code move behind the new. Null if it holds a directive, such as half an <c>#if</c>.</summary>
    public static TextChange? Replace(SyntaxNode node, string code)
    {
        var inside = node.DescendantTrivia().Where(trivia => node.Span.Contains(trivia.FullSpan)).ToList();
        var text = node.SyntaxTree.GetText();
        var indent = string.Concat(
            text.Lines.GetLineFromPosition(node.Span.End).ToString().TakeWhile(char.IsWhiteSpace)
        );
        string Moved(SyntaxTrivia comment) =>
            comment.Kind() switch
            {
                SyntaxKind.MultiLineCommentTrivia or SyntaxKind.MultiLineDocumentationCommentTrivia =>
                    $" {comment.ToFullString()}",
                SyntaxKind.SingleLineDocumentationCommentTrivia => $" {comment.ToFullString()}{indent}",
                SyntaxKind.SingleLineCommentTrivia =>
                    $" {text.ToString(TextSpan.FromBounds(comment.SpanStart, text.Lines.GetLineFromPosition(comment.SpanStart).EndIncludingLineBreak))}{indent}",
                _ => "",
            };
        return code.StartsWith(node + " ", StringComparison.Ordinal) ? new TextChange(node.Span, code)
            : inside.Exists(trivia => trivia.IsDirective) ? null
            : new TextChange(node.Span, code + string.Concat(inside.Select(Moved)));
    }

    /// <summary>The shortest name that means the symbol here.</summary>
    public static string Name(ISymbol symbol, IOperation place) =>
        symbol.ToMinimalDisplayString(place.SemanticModel!, place.Syntax.SpanStart);

    public string? Literal(double value)
    {
        if (Numbers.ToDecimal(value) is not { } exact || Target is not { } target)
        {
            return null;
        }

        var isWhole = exact == decimal.Truncate(exact);
        if (ValueTypes.IsTimeSpan(target))
        {
            // Ticks for a fraction, since .NET Framework rounds FromMilliseconds to whole ones.
            return isWhole
                ? $"{Name(target, site)}.FromMilliseconds({Numbers.Literal(exact)})"
                : $"{Name(target, site)}.FromTicks({Numbers.Literal(DelayRules.FromMilliseconds(exact).Ticks)})";
        }

        bool Fits(ITypeSymbol? type) =>
            ValueTypes.IsNumber(type) && (isWhole || !ValueTypes.IsWhole(type)) && ValueTypes.Holds(type!, exact);

        // A float would lose digits on its way to a wider type.
        var keepsWritten =
            keepsType && !NeedsTargetType && Fits(Written) && Written!.SpecialType != SpecialType.System_Single;
        var digits = Numbers.ToDouble(exact) == value ? Numbers.Literal(exact) : Numbers.Text(value);
        var spelled = keepsWritten ? Written! : target;
        return !Fits(target)
            ? null
            : spelled.SpecialType switch
            {
                SpecialType.System_Int32 => digits,
                SpecialType.System_Double => isWhole && keepsType ? digits + ".0" : digits,
                SpecialType.System_Single => digits + "f",
                SpecialType.System_Decimal => digits + "m",
                SpecialType.System_Int64 => digits + "L",
                SpecialType.System_UInt32 => digits + "U",
                SpecialType.System_UInt64 => digits + "UL",
                _ => $"({spelled.ToDisplayString()}){digits}",
            };
    }

    /// <summary>The limit's <c>Typ</c> constant, where it has the unit of the value.</summary>
    public string? Typical(WithinLimit within)
    {
        var name = Name(within.Class.Type, site) + ".Typ";
        if (Target is not { } target || within.Class.Type.GetMembers("Typ") is not [IFieldSymbol constant])
        {
            return null;
        }

        if (ValueTypes.IsTimeSpan(target))
        {
            return within.Class.Limit.Unit is PanelUnit.Milliseconds or PanelUnit.Seconds && within.Limit.Typ % 1 == 0
                ? $"{Name(target, site)}.From{within.Class.Limit.Unit}({name})"
                : null;
        }

        var needsCast =
            !SymbolEqualityComparer.Default.Equals(constant.Type, target)
            && (
                NeedsTargetType
                || Outermost(site).Parent
                    is IVariableInitializerOperation
                    {
                        Parent.Syntax.Parent: VariableDeclarationSyntax { Type.IsVar: true }
                    }
                || !site.SemanticModel!.Compilation.HasImplicitConversion(constant.Type, target)
            );
        return within.Limit.Unit != within.Class.Limit.Unit
            || Literal(Numbers.ToDouble(within.Limit.Typ!.Value)) is null
                ? null
            : needsCast ? $"({target.ToDisplayString()}){name}"
            : name;
    }

    /// <summary>A named value as arithmetic on that name, where that keeps its type and its digits. Anything else as the new literal.</summary>
    public string? Scaled(double value, string? arithmetic) =>
        Literal(value) is not { } literal ? null
        : arithmetic is not null
        && site.Syntax is IdentifierNameSyntax or MemberAccessExpressionSyntax
        && Written
            is {
                SpecialType: >= SpecialType.System_Int32
                    and <= SpecialType.System_Double
                    and not SpecialType.System_Single
            } written
        && ValueTypes.Holds(written, (decimal)value)
        && (!NeedsTargetType || SymbolEqualityComparer.Default.Equals(written, Target))
            ? $"{site.Syntax} {arithmetic}"
        : literal;

    /// <summary>The code with the conditionals and the implicit conversions around it, which pass its value on.</summary>
    private static IOperation Outermost(IOperation code) =>
        code.Parent switch
        {
            IConversionOperation { IsImplicit: true, OperatorMethod: null }
            or IConditionalOperation
            or ISwitchExpressionOperation => Outermost(code.Parent),
            ISwitchExpressionArmOperation { Parent: { } choice } => Outermost(choice),
            _ => code,
        };

    private static ITypeSymbol? WrittenType(IOperation code) =>
        code is IConversionOperation { IsImplicit: true } conversion ? WrittenType(conversion.Operand) : code.Type;
}
