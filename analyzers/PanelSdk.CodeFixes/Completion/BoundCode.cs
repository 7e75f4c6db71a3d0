using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.Analyzers;

namespace PanelSdk.CodeFixes;

/// <summary>Writes a limit's constant as the shortest code that compiles at one position.</summary>
internal sealed class BoundCode(SemanticModel model, int position)
{
    /// <summary>Null if the receiver's type cannot hold the value, which is in the receiver's unit.</summary>
    public string? Write(IFieldSymbol constant, decimal value, WithinLimit within)
    {
        var type = within.Type;
        if (ValueTypes.IsTimeSpan(type))
        {
            return Duration(constant, value, within);
        }

        if (ValueTypes.IsWhole(type) && (value != decimal.Truncate(value) || !ValueTypes.Holds(type, value)))
        {
            return null;
        }

        var code = within.Limit.Unit == within.Class.Limit.Unit ? NameOf(constant) : Literal(value, type);
        return code is null || model.ClassifyConversion(position, SyntaxFactory.ParseExpression(code), type).IsImplicit
            ? code
            : $"({type.ToDisplayString()}){code}";
    }

    private static string Literal(decimal value, ITypeSymbol type) =>
        Numbers.Literal(value)
        + type.SpecialType switch
        {
            SpecialType.System_Single => "f",
            SpecialType.System_Decimal => "m",
            _ => "",
        };

    private string? Duration(IFieldSymbol constant, decimal milliseconds, WithinLimit within)
    {
        var ticks = milliseconds * TimeSpan.TicksPerMillisecond;
        if (ticks != decimal.Truncate(ticks) || Math.Abs(ticks) > long.MaxValue)
        {
            return null;
        }

        // .NET Framework rounds to whole milliseconds. The runtimes that have FromMicroseconds cut a binary product to whole ticks.
        var unit = within.Class.Limit.Unit;
        var ticksPerUnit = Numbers.ToDouble(Units.Convert(TimeSpan.TicksPerMillisecond, unit, PanelUnit.Milliseconds));
        var isExact =
            Math.Truncate(Numbers.ToDouble(Units.Convert(milliseconds, PanelUnit.Milliseconds, unit)) * ticksPerUnit)
                == Numbers.ToDouble(ticks)
            && (milliseconds == decimal.Truncate(milliseconds) || !within.Type.GetMembers("FromMicroseconds").IsEmpty);
        var call =
            isExact && !within.Type.GetMembers($"From{unit}").IsEmpty && NameOf(constant) is { } name
                ? $"From{unit}({name})"
                : $"FromTicks({Numbers.Literal(ticks)})";
        return NameOf(within.Type) is { } timeSpan ? $"{timeSpan}.{call}" : null;
    }

    /// <summary>Each candidate is bound, since a local or a member may hide a short name.</summary>
    private string? NameOf(ISymbol symbol)
    {
        var (type, member) = symbol is IFieldSymbol ? (symbol.ContainingType, "." + symbol.Name) : (symbol, "");
        var parts = (type.ToDisplayString() + member).Split('.');
        return parts
            .Select((_, skipped) => string.Join(".", parts.Skip(skipped)))
            .Append(type.ToMinimalDisplayString(model, position) + member)
            .Append(type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) + member)
            .OrderBy(name => name.Length)
            .FirstOrDefault(name =>
                SymbolEqualityComparer.Default.Equals(
                    symbol,
                    model
                        .GetSpeculativeSymbolInfo(
                            position,
                            SyntaxFactory.ParseExpression(name),
                            SpeculativeBindingOption.BindAsExpression
                        )
                        .Symbol
                )
            );
    }
}
