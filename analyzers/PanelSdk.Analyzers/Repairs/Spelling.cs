using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>Writes a value as code that can stand where the old code stood.</summary>
/// <param name="site">The old code.</param>
/// <param name="keepsType">
/// Whether the code's type may matter: in a user's own method, which may have overloads, or to a <c>var</c>.
/// </param>
internal sealed class Spelling(IOperation site, bool keepsType)
{
    /// <summary>The type that the code is converted to.</summary>
    private ITypeSymbol? Target =>
        ValueTypes.WithoutNullable(Outermost(site).Type) is { } type && ValueTypes.IsCheckable(type) ? type : null;

    private ITypeSymbol? Written => WrittenType(site);

    /// <summary>Which overload a constant selects depends on its value, unless it has just the parameter's type.</summary>
    private bool NeedsTargetType => keepsType && IsArgumentOfOverloadedCall();

    /// <summary>The edit that replaces a node. Null if it holds a directive, such as half an <c>#if</c>.</summary>
    /// <remarks>Comments inside the old code move behind the new.</remarks>
    public static TextChange? Replace(SyntaxNode node, string code)
    {
        var extendsOldCode = code.StartsWith(node + " ", StringComparison.Ordinal);
        if (extendsOldCode)
        {
            return new TextChange(node.Span, code);
        }

        var inside = node.DescendantTrivia().Where(trivia => node.Span.Contains(trivia.FullSpan)).ToList();
        if (inside.Exists(trivia => trivia.IsDirective))
        {
            return null;
        }

        var text = node.SyntaxTree.GetText();
        var lastLine = text.Lines.GetLineFromPosition(node.Span.End).ToString();
        var indent = string.Concat(lastLine.TakeWhile(char.IsWhiteSpace));
        var comments = string.Concat(inside.Select(trivia => MovedComment(trivia, text, indent)));
        return new TextChange(node.Span, code + comments);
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

        if (ValueTypes.IsTimeSpan(target))
        {
            return Duration(exact, target);
        }

        if (!Fits(exact, target))
        {
            return null;
        }

        // A float would lose digits on its way to a wider type.
        var isWrittenTypeEnough = Fits(exact, Written) && Written!.SpecialType != SpecialType.System_Single;
        var spelled = keepsType && !NeedsTargetType && isWrittenTypeEnough ? Written! : target;
        var digits = Numbers.ToDouble(exact) == value ? Numbers.Literal(exact) : Numbers.Text(value);
        return spelled.SpecialType switch
        {
            SpecialType.System_Int32 => digits,
            SpecialType.System_Double => IsWhole(exact) && keepsType ? digits + ".0" : digits,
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
        if (Target is not { } target || within.Class.Type.GetMembers("Typ") is not [IFieldSymbol constant])
        {
            return null;
        }

        var name = Name(within.Class.Type, site) + ".Typ";
        var constantUnit = within.Class.Limit.Unit;
        if (ValueTypes.IsTimeSpan(target))
        {
            var hasFactory = constantUnit is PanelUnit.Milliseconds or PanelUnit.Seconds;
            var isWholeMilliseconds = within.Limit.Typ % 1 == 0;
            return hasFactory && isWholeMilliseconds ? $"{Name(target, site)}.From{constantUnit}({name})" : null;
        }

        if (within.Limit.Unit != constantUnit || Literal(Numbers.ToDouble(within.Limit.Typ!.Value)) is null)
        {
            return null;
        }

        return NeedsCast(constant.Type, target) ? $"({target.ToDisplayString()}){name}" : name;
    }

    /// <summary>A named value as arithmetic on that name, where that keeps its type and its digits. Otherwise the new literal.</summary>
    public string? Scaled(double value, string? arithmetic)
    {
        if (Literal(value) is not { } literal)
        {
            return null;
        }

        var isNamed = site.Syntax is IdentifierNameSyntax or MemberAccessExpressionSyntax;
        if (arithmetic is null || !isNamed || !ArithmeticCanGive(value))
        {
            return literal;
        }

        return $"{site.Syntax} {arithmetic}";
    }

    /// <summary>A comment as it stands behind the new code. Other trivia is dropped.</summary>
    private static string MovedComment(SyntaxTrivia trivia, SourceText text, string indent)
    {
        switch (trivia.Kind())
        {
            case SyntaxKind.MultiLineCommentTrivia or SyntaxKind.MultiLineDocumentationCommentTrivia:
                return $" {trivia.ToFullString()}";
            case SyntaxKind.SingleLineDocumentationCommentTrivia:
                return $" {trivia.ToFullString()}{indent}";
            case SyntaxKind.SingleLineCommentTrivia:
                var line = text.Lines.GetLineFromPosition(trivia.SpanStart);
                var withLineBreak = text.ToString(TextSpan.FromBounds(trivia.SpanStart, line.EndIncludingLineBreak));
                return $" {withLineBreak}{indent}";
            default:
                return "";
        }
    }

    private static bool IsWhole(decimal value) => value == decimal.Truncate(value);

    private static bool Fits(decimal value, ITypeSymbol? type)
    {
        var losesFraction = ValueTypes.IsWhole(type) && !IsWhole(value);
        return ValueTypes.IsNumber(type) && !losesFraction && ValueTypes.Holds(type!, value);
    }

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

    private string Duration(decimal milliseconds, ITypeSymbol timeSpan)
    {
        var typeName = Name(timeSpan, site);
        if (IsWhole(milliseconds))
        {
            return $"{typeName}.FromMilliseconds({Numbers.Literal(milliseconds)})";
        }

        // Ticks for a fraction, since .NET Framework rounds FromMilliseconds to whole ones.
        var ticks = DelayRules.FromMilliseconds(milliseconds).Ticks;
        return $"{typeName}.FromTicks({Numbers.Literal(ticks)})";
    }

    private bool NeedsCast(ITypeSymbol from, ITypeSymbol target)
    {
        if (SymbolEqualityComparer.Default.Equals(from, target))
        {
            return false;
        }

        var declaration = (Outermost(site).Parent as IVariableInitializerOperation)?.Parent?.Syntax.Parent;
        var initializesVar = declaration is VariableDeclarationSyntax { Type.IsVar: true };
        return NeedsTargetType
            || initializesVar
            || !site.SemanticModel!.Compilation.HasImplicitConversion(from, target);
    }

    /// <summary>Whether arithmetic on the old code gives this value in a type that can stand here.</summary>
    private bool ArithmeticCanGive(double value)
    {
        // C# widens the types below int, and a float would lose digits.
        if (Written is not { SpecialType: >= SpecialType.System_Int32 and <= SpecialType.System_Double } written)
        {
            return false;
        }

        if (written.SpecialType == SpecialType.System_Single || !ValueTypes.Holds(written, (decimal)value))
        {
            return false;
        }

        return !NeedsTargetType || SymbolEqualityComparer.Default.Equals(written, Target);
    }

    private bool IsArgumentOfOverloadedCall()
    {
        if (Outermost(site).Parent is not IArgumentOperation { Parent.Syntax: { } call })
        {
            return false;
        }

        var callee = call is InvocationExpressionSyntax invocation ? invocation.Expression : call;
        return site.SemanticModel!.GetMemberGroup(callee).Length > 1;
    }
}
