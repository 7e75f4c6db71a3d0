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
        if (code is null)
        {
            return null;
        }

        var conversion = model.ClassifyConversion(position, SyntaxFactory.ParseExpression(code), type);
        return conversion.IsImplicit ? code : $"({type.ToDisplayString()}){code}";
    }

    private static string Literal(decimal value, ITypeSymbol type) =>
        Numbers.Literal(value)
        + type.SpecialType switch
        {
            SpecialType.System_Single => "f",
            SpecialType.System_Decimal => "m",
            _ => "",
        };

    /// <summary>Whether the TimeSpan factory for the limit's own unit exists, and gives exactly this duration.</summary>
    private static bool HasExactFactory(WithinLimit within, decimal milliseconds)
    {
        var unit = within.Class.Limit.Unit;
        if (within.Type.GetMembers($"From{unit}").IsEmpty)
        {
            return false;
        }

        // .NET Framework, which has no FromMicroseconds, rounds to whole milliseconds.
        var keepsFractions = !within.Type.GetMembers("FromMicroseconds").IsEmpty;
        if (!keepsFractions && milliseconds != decimal.Truncate(milliseconds))
        {
            return false;
        }

        // Later runtimes cut a binary product to whole ticks.
        var valueInUnit = Numbers.ToDouble(Units.Convert(milliseconds, PanelUnit.Milliseconds, unit));
        var ticksPerUnit = Numbers.ToDouble(Units.Convert(TimeSpan.TicksPerMillisecond, unit, PanelUnit.Milliseconds));
        var exactTicks = Numbers.ToDouble(milliseconds * TimeSpan.TicksPerMillisecond);
        return Math.Truncate(valueInUnit * ticksPerUnit) == exactTicks;
    }

    private string? Duration(IFieldSymbol constant, decimal milliseconds, WithinLimit within)
    {
        var ticks = milliseconds * TimeSpan.TicksPerMillisecond;
        if (ticks != decimal.Truncate(ticks) || Math.Abs(ticks) > long.MaxValue)
        {
            return null;
        }

        if (NameOf(within.Type) is not { } timeSpan)
        {
            return null;
        }

        if (HasExactFactory(within, milliseconds) && NameOf(constant) is { } name)
        {
            return $"{timeSpan}.From{within.Class.Limit.Unit}({name})";
        }

        return $"{timeSpan}.FromTicks({Numbers.Literal(ticks)})";
    }

    /// <summary>Each candidate is bound, since a local or a member may hide a short name.</summary>
    private string? NameOf(ISymbol symbol)
    {
        var (type, member) = symbol is IFieldSymbol ? (symbol.ContainingType, "." + symbol.Name) : (symbol, "");
        var parts = (type.ToDisplayString() + member).Split('.');
        var endsOfFullName = parts.Select((_, skipped) => string.Join(".", parts.Skip(skipped)));
        var minimalName = type.ToMinimalDisplayString(model, position) + member;
        var globalName = type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) + member;
        string[] candidates = [.. endsOfFullName, minimalName, globalName];
        return candidates.OrderBy(name => name.Length).FirstOrDefault(name => BindsTo(name, symbol));
    }

    private bool BindsTo(string name, ISymbol symbol)
    {
        var expression = SyntaxFactory.ParseExpression(name);
        var bound = model.GetSpeculativeSymbolInfo(position, expression, SpeculativeBindingOption.BindAsExpression);
        return SymbolEqualityComparer.Default.Equals(symbol, bound.Symbol);
    }
}
