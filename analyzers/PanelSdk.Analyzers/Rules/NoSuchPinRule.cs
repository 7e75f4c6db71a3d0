using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>PANEL004: a number cast to a connector that has no such pin.</summary>
internal static class NoSuchPinRule
{
    public static void Check(IConversionOperation cast, CodeBlock block)
    {
        if (cast.IsImplicit || ValueTypes.WithoutNullable(cast.Type) is not { TypeKind: TypeKind.Enum } connector)
        {
            return;
        }

        // A comparison with a pin that does not exist harms nothing, and is how a sentinel is tested for.
        if (cast.Parent is IBinaryOperation or IPatternOperation or ICaseClauseOperation)
        {
            return;
        }

        var attribute = connector.Find(SdkAttributes.Connector);
        if (attribute is not { ConstructorArguments: [{ Value: string model }] })
        {
            return;
        }

        var pinCount = connector.GetMembers().OfType<IFieldSymbol>().Count(pin => pin.HasConstantValue);
        foreach (var missing in MissingPins(cast, pinCount, block.Values))
        {
            var pin = Numbers.Text((decimal)missing.Value!);
            var citation = LimitText.Citation(attribute.Named("Section") as string);
            var message =
                $"{model} {connector.Name} has no pin {pin}; its pins are 1 to {Numbers.Text(pinCount)}{citation}.";
            block.Report(Diagnostic.Create(Descriptors.NoSuchPin, missing.Site.Syntax.GetLocation(), message));
        }
    }

    /// <summary>The numbers that are no pin and that provably reach the cast, one for each place in the code.</summary>
    private static IEnumerable<Possibility> MissingPins(IConversionOperation cast, int pinCount, Evaluator values)
    {
        bool IsNoPin(Possibility possible) => possible.Value is decimal number && (number < 1 || number > pinCount);

        var missing = values.Of(cast.Operand).Where(IsNoPin).ToList();
        if (missing.Count == 0)
        {
            return [];
        }

        var guards = new Guards(cast, values);
        if (guards.IsDead)
        {
            return [];
        }

        var proved = missing.Where(possible => !guards.MayStop(possible));
        return proved.GroupBy(possible => possible.Site, (_, same) => same.First());
    }
}
