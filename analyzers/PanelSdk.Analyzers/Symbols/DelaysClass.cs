using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>A generated <c>PowerDelays</c>, read back into the model that the rules take. The limits are in its constructor's order.</summary>
internal sealed record DelaysClass(PowerSpec Power, IReadOnlyList<WithinLimit> Limits)
{
    public static DelaysClass? From(INamedTypeSymbol type)
    {
        if (
            type.Find(SdkAttributes.PowerDelays)
                is not { ConstructorArguments: [{ Value: string model }, var section, _] } attribute
            || type.InstanceConstructors.FirstOrDefault(constructor =>
                constructor.DeclaredAccessibility == Accessibility.Public
            )
                is not { } constructor
        )
        {
            return null;
        }

        var limits = constructor.Parameters.SelectMany(WithinLimit.On).ToList();
        var power = new PowerSpec(
            model,
            section.Value as string,
            limits.Select(limit => limit.Class.Limit).ToValueList(),
            attribute.Rules().ToValueList(),
            ValueList<PanelFact>.Empty,
            ValueList<SequenceSpec>.Empty
        );
        return
            limits.Count == constructor.Parameters.Length
            && power.Rules.All(rule => rule.Terms.All(term => power.IndexOf(term.Key) >= 0))
            ? new(power, limits)
            : null;
    }
}
