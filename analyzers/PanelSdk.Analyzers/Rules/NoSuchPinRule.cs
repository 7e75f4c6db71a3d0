using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>PANEL004: a number cast to a connector that has no such pin.</summary>
internal static class NoSuchPinRule
{
    public static void Check(IConversionOperation cast, CodeBlock block)
    {
        // A comparison with a pin that does not exist harms nothing, and is how a sentinel is tested for.
        if (
            cast.IsImplicit
            || ValueTypes.WithoutNullable(cast.Type) is not { TypeKind: TypeKind.Enum } connector
            || cast.Parent is IBinaryOperation or IPatternOperation or ICaseClauseOperation
            || connector.Find(SdkAttributes.Connector)
                is not { ConstructorArguments: [{ Value: string model }] } attribute
        )
        {
            return;
        }

        var pinCount = connector.GetMembers().OfType<IFieldSymbol>().Count(pin => pin.HasConstantValue);
        var missing = block
            .Values.Of(cast.Operand)
            .Where(possible => possible.Value is decimal number && (number < 1 || number > pinCount))
            .ToList();
        if (missing.Count == 0 || new Guards(cast, block.Values) is not { IsDead: false } guards)
        {
            return;
        }

        foreach (
            var possible in missing
                .Where(possible => !guards.MayStop(possible))
                .GroupBy(possible => possible.Site, (_, same) => same.First())
        )
        {
            block.Report(
                Diagnostic.Create(
                    Descriptors.NoSuchPin,
                    possible.Site.Syntax.GetLocation(),
                    $"{model} {connector.Name} has no pin {Numbers.Text((decimal)possible.Value!)}; its pins are 1 to {Numbers.Text(pinCount)}{LimitText.Citation(attribute.Named("Section") as string)}."
                )
            );
        }
    }
}
