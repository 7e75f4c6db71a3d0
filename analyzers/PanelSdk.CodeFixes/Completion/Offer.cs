using Microsoft.CodeAnalysis;
using PanelSdk.Analyzers;

namespace PanelSdk.CodeFixes;

/// <summary>One of a limit's constants, as code for one place.</summary>
/// <param name="Constant">Min, Typ or Max.</param>
/// <param name="Code">What is inserted.</param>
/// <param name="Value">The value with its unit.</param>
internal sealed record Offer(IFieldSymbol Constant, string Code, string Value)
{
    public string Name => $"{Constant.ContainingType.Name}.{Constant.Name}";

    /// <summary>The text beside the code: the value, and the constant's name where the code is a literal.</summary>
    public string Remark => Code.Contains(Constant.Name) ? Value : $"{Name}, {Value}";

    /// <summary>The constants that are legal under every limit of one receiver. An exclusive bound is not.</summary>
    public static IEnumerable<Offer> For(WithinLimit[] limits, BoundCode code)
    {
        foreach (var within in limits)
        {
            var limit = within.Limit;
            foreach (var (name, bound) in new[] { ("Min", limit.Min), ("Typ", limit.Typ), ("Max", limit.Max) })
            {
                if (bound is not { } value || !limits.All(other => other.Limit.Allows(Stored(value, within.Type))))
                {
                    continue;
                }

                if (Of(name, value, within, code) is { } offer)
                {
                    yield return offer;
                }
            }
        }
    }

    private static Offer? Of(string name, decimal value, WithinLimit within, BoundCode code)
    {
        if (
            within.Class.Type.GetMembers(name) is not [IFieldSymbol constant]
            || code.Write(constant, value, within) is not { } written
        )
        {
            return null;
        }

        var constantUnit = within.Class.Limit.Unit;
        var constantValue = Units.Convert(value, within.Limit.Unit, constantUnit);
        return new(constant, written, Numbers.Text(constantValue, constantUnit));
    }

    /// <summary>The nearest float to a large whole bound may lie outside it. The analyzer reads a fraction as it is written.</summary>
    private static double Stored(decimal value, ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Single && value == decimal.Truncate(value)
            ? (float)Numbers.ToDouble(value)
            : Numbers.ToDouble(value);
}
