using System.Globalization;
using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>A generated limit class, read back from its constants and its attribute. The analyzer reads no files.</summary>
internal sealed record LimitClass(INamedTypeSymbol Type, string Subject, Limit Limit)
{
    public static LimitClass? From(ITypeSymbol? symbol)
    {
        if (symbol is not INamedTypeSymbol type || type.Find(SdkAttributes.Limit) is not { } attribute)
        {
            return null;
        }

        if (
            attribute.ConstructorArguments
            is not [{ Value: string subject }, { Value: string key }, { Value: int unit }]
        )
        {
            return null;
        }

        var limit = new Limit(
            type.Name,
            key,
            (PanelUnit)unit,
            Constant(type, "Min"),
            Constant(type, "Typ"),
            Constant(type, "Max"),
            attribute.Named("MinIsExclusive") is true,
            attribute.Named("MaxIsExclusive") is true,
            BandOf(type),
            Section: attribute.Named("Section") as string,
            Note: attribute.Named("Note") as string
        );
        return new(type, subject, limit);
    }

    /// <summary>The limit classes that are nested in a type.</summary>
    public static IEnumerable<LimitClass> In(INamedTypeSymbol owner) =>
        owner.GetTypeMembers().Select(From).OfType<LimitClass>();

    public static decimal? Constant(INamedTypeSymbol type, string name) =>
        type.GetMembers(name) is [IFieldSymbol { ConstantValue: (int or long or double) and var value }]
            ? Numbers.ToDecimal(Convert.ToDouble(value, CultureInfo.InvariantCulture))
            : null;

    private static ForbiddenBand? BandOf(INamedTypeSymbol type) =>
        Constant(type, "ForbiddenAbove") is { } above && Constant(type, "ForbiddenBelow") is { } below
            ? new(above, below)
            : null;
}
