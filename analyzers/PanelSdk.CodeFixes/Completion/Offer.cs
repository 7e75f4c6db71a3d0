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
                if (
                    bound is { } value
                    && limits.All(other => other.Limit.Allows(Stored(value, within.Type)))
                    && within.Class.Type.GetMembers(name) is [IFieldSymbol constant]
                    && code.Write(constant, value, within) is { } written
                )
                {
                    var unit = within.Class.Limit.Unit;
                    yield return new(constant, written, Numbers.Text(Units.Convert(value, limit.Unit, unit), unit));
                }
            }
        }
    }

    /// <summary>The nearest float to a large whole bound may lie outside it. The analyzer reads a fraction as it is written.</summary>
    private static double Stored(decimal value, ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Single && value == decimal.Truncate(value)
            ? (float)Numbers.ToDouble(value)
            : Numbers.ToDouble(value);
}
