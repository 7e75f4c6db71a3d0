using System.Globalization;
using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>A generated limit class, read back from its constants and its attribute. The analyzer reads no files.</summary>
internal sealed record LimitClass(INamedTypeSymbol Type, string Subject, Limit Limit)
{
    public static LimitClass? From(ITypeSymbol? symbol)
    {
        if (
            symbol is not INamedTypeSymbol type
            || type.Find(SdkAttributes.Limit)
                is not {
                    ConstructorArguments: [{ Value: string subject }, { Value: string key }, { Value: int unit }]
                } attribute
        )
        {
            return null;
        }

        var band = (Constant(type, "ForbiddenAbove"), Constant(type, "ForbiddenBelow")) is ({ } above, { } below)
            ? new ForbiddenBand(above, below)
            : null;
        return new(
            type,
            subject,
            new(
                type.Name,
                key,
                (PanelUnit)unit,
                Constant(type, "Min"),
                Constant(type, "Typ"),
                Constant(type, "Max"),
                attribute.Named("MinIsExclusive") is true,
                attribute.Named("MaxIsExclusive") is true,
                band,
                Section: attribute.Named("Section") as string,
                Note: attribute.Named("Note") as string
            )
        );
    }

    public static decimal? Constant(INamedTypeSymbol type, string name) =>
        type.GetMembers(name) is [IFieldSymbol { ConstantValue: (int or long or double) and var value }]
            ? Numbers.ToDecimal(Convert.ToDouble(value, CultureInfo.InvariantCulture))
            : null;
}
