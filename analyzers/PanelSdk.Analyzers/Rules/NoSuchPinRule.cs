using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>PANEL004: a number cast to a connector that has no such pin.</summary>
internal sealed class NoSuchPinRule(INamedTypeSymbol connector, IOperation number, Evaluator values)
    : CheckedCall(number, [new("pin", Within: null, number, values.Of(number))])
{
    // A pin of a bus has two members with one value.
    private readonly int _pinCount = connector
        .GetMembers()
        .OfType<IFieldSymbol>()
        .Where(pin => pin.HasConstantValue)
        .Select(pin => pin.ConstantValue)
        .Distinct()
        .Count();

    public override Enforcement Enforcement => Enforcement.ErrorIfDirect;

    /// <summary>The connector of a cast that makes a pin. Null for any other conversion.</summary>
    public static INamedTypeSymbol? ConnectorOf(IConversionOperation cast)
    {
        if (
            cast.IsImplicit
            || ValueTypes.WithoutNullable(cast.Type) is not INamedTypeSymbol { TypeKind: TypeKind.Enum } connector
        )
        {
            return null;
        }

        // A comparison with a pin that does not exist harms nothing, and is how a sentinel is tested for.
        var isCompared = cast.Parent is IBinaryOperation or IPatternOperation or ICaseClauseOperation;
        return !isCompared && connector.Find(SdkAttributes.Connector) is { ConstructorArguments: [{ Value: string }] }
            ? connector
            : null;
    }

    public override DiagnosticDescriptor ErrorFor(Finding finding) => Descriptors.NoSuchPin;

    public override Violation? CheckRange(int slot, double value)
    {
        var pin = Math.Truncate(value);
        if (pin >= 1 && pin <= _pinCount)
        {
            return null;
        }

        var attribute = connector.Find(SdkAttributes.Connector)!;
        var subject = $"{attribute.ConstructorArguments[0].Value} {connector.Name}";
        var citation = LimitText.Citation(attribute.Named("Section") as string);
        return new(
            "pin",
            null,
            value,
            $"{subject} has no pin {Numbers.Text(pin)}; its pins are 1 to {Numbers.Text(_pinCount)}{citation}."
        );
    }

    public override double?[]? Nearest(double?[] values, bool[] mayChange) => null;
}
