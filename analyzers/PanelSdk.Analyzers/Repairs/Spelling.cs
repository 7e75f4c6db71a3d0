using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>Writes a value as code that can stand where the old code stood.</summary>
/// <remarks>A user's method may have overloads, so there the new code keeps the old code's type.</remarks>
internal static class Spelling
{
    /// <summary>The edit that replaces a node. Comments inside the old code move behind the new.</summary>
    public static TextChange Replace(SyntaxNode node, string code)
    {
        var lost = node.DescendantTrivia(node.Span)
            .Where(trivia => node.Span.Contains(trivia.Span) && trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia && !code.Contains(trivia.ToString()));
        var text = node.SyntaxTree.GetText();
        string LineBreakAfter(SyntaxTrivia comment) =>
            text.Lines.GetLineFromPosition(comment.SpanStart) is var line && comment.IsKind(SyntaxKind.SingleLineCommentTrivia) ? text.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak)) : "";
        return new(node.Span, code + string.Concat(lost.Select(comment => $" {comment}{LineBreakAfter(comment)}")));
    }

    public static string? Literal(double value, IOperation site, bool keepsType)
    {
        if (Numbers.ToDecimal(value) is not { } exact || TargetOf(site) is not { } target)
        {
            return null;
        }

        if (ValueTypes.IsTimeSpan(target))
        {
            // Ticks for a fraction, since .NET Framework rounds FromMilliseconds to whole ones.
            return exact == decimal.Truncate(exact)
                ? $"{Name(target, site)}.FromMilliseconds({Numbers.Literal(exact)})"
                : $"{Name(target, site)}.FromTicks({Numbers.Literal(DelayRules.FromMilliseconds(exact).Ticks)})";
        }

        var isWhole = exact == decimal.Truncate(exact);
        var digits = Numbers.ToDouble(exact) == value ? Numbers.Literal(exact) : Numbers.Text(value);
        var type = keepsType && WrittenType(site) is { } written && ValueTypes.IsNumber(written) && (isWhole || !ValueTypes.IsWhole(written)) && ValueTypes.Holds(written, exact) ? written : target;
        return type.SpecialType switch
        {
            _ when ValueTypes.IsWhole(type) && (!isWhole || !ValueTypes.Holds(type, exact)) => null,
            SpecialType.System_Int32 => digits,
            SpecialType.System_Double => isWhole && keepsType ? digits + ".0" : digits,
            SpecialType.System_Single => digits + "f",
            SpecialType.System_Decimal => digits + "m",
            SpecialType.System_Int64 => digits + "L",
            SpecialType.System_UInt32 => digits + "U",
            SpecialType.System_UInt64 => digits + "UL",
            _ => $"({type.ToDisplayString()}){digits}",
        };
    }

    /// <summary>The limit's <c>Typ</c> constant, where it has the unit of the value.</summary>
    public static string? Typical(WithinLimit within, IOperation site, bool keepsType)
    {
        var name = Name(within.Class.Type, site) + ".Typ";
        if (TargetOf(site) is not { } target || within.Class.Type.GetMembers("Typ") is not [IFieldSymbol constant])
        {
            return null;
        }

        if (ValueTypes.IsTimeSpan(target))
        {
            return within.Class.Limit.Unit is PanelUnit.Milliseconds or PanelUnit.Seconds && within.Limit.Typ % 1 == 0 ? $"{Name(target, site)}.From{within.Class.Limit.Unit}({name})" : null;
        }

        var needsCast = !SymbolEqualityComparer.Default.Equals(constant.Type, target)
            && (!site.SemanticModel!.Compilation.HasImplicitConversion(constant.Type, target) || (keepsType && !SymbolEqualityComparer.Default.Equals(constant.Type, WrittenType(site))));
        return within.Limit.Unit != within.Class.Limit.Unit || Literal(Numbers.ToDouble(within.Limit.Typ!.Value), site, keepsType: false) is null
            ? null
            : needsCast ? $"({target.ToDisplayString()}){name}" : name;
    }

    /// <summary>A literal as the new literal, and a named value as arithmetic on that name.</summary>
    public static string? Scaled(double value, IOperation site, string arithmetic, bool keepsType) => site.Syntax switch
    {
        LiteralExpressionSyntax => Literal(value, site, keepsType),
        _ when ValueTypes.IsWhole(TargetOf(site)) && TargetOf(site)!.SpecialType != SpecialType.System_Int32 => Literal(value, site, keepsType),
        IdentifierNameSyntax or MemberAccessExpressionSyntax when !keepsType => $"{site.Syntax} {arithmetic}",
        _ => Literal(value, site, keepsType),
    };

    /// <summary>The shortest name that means the symbol here.</summary>
    public static string Name(ISymbol symbol, IOperation site) => symbol.ToMinimalDisplayString(site.SemanticModel!, site.Syntax.SpanStart);

    /// <summary>The type that the code is converted to.</summary>
    private static ITypeSymbol? TargetOf(IOperation site) => ValueTypes.WithoutNullable(site.Type) is { } type && ValueTypes.IsCheckable(type) ? type : null;

    private static ITypeSymbol? WrittenType(IOperation site) => site is IConversionOperation { IsImplicit: true } conversion ? WrittenType(conversion.Operand) : site.Type;
}
