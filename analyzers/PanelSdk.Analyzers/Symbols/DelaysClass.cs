using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>A generated <c>PowerDelays</c>, read back into the model that the rules take.</summary>
/// <remarks>The limits are in its constructor's order.</remarks>
internal sealed record DelaysClass(PowerSpec Power, IReadOnlyList<WithinLimit> Limits)
{
    public static DelaysClass? From(INamedTypeSymbol type)
    {
        var attribute = type.Find(SdkAttributes.PowerDelays);
        if (attribute is not { ConstructorArguments: [{ Value: string model }, var section, _] })
        {
            return null;
        }

        var constructor = type.InstanceConstructors.FirstOrDefault(found =>
            found.DeclaredAccessibility == Accessibility.Public
        );
        if (constructor is null)
        {
            return null;
        }

        var limits = constructor.Parameters.SelectMany(WithinLimit.On).ToList();
        if (limits.Count != constructor.Parameters.Length)
        {
            return null;
        }

        var power = new PowerSpec(
            model,
            section.Value as string,
            limits.Select(limit => limit.Class.Limit).ToValueList(),
            attribute.Rules().ToValueList(),
            ValueList<PanelFact>.Empty,
            ValueList<SequenceSpec>.Empty
        );
        var namesUnknownDelay = power.Rules.SelectMany(rule => rule.Terms).Any(term => power.IndexOf(term.Key) < 0);
        return namesUnknownDelay ? null : new(power, limits);
    }
}
