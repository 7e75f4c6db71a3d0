using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>A generated mode class, read back into the model that the rules take.</summary>
internal sealed record ModeClass(INamedTypeSymbol Timing, ModeSpec Mode)
{
    /// <summary>The mode of a generated <c>Timing</c>. Null for any other type.</summary>
    public static ModeClass? From(INamedTypeSymbol timing)
    {
        if (
            timing is not { Name: "Timing", ContainingType: { } owner }
            || timing.Find(SdkAttributes.Timing)
                is not { ConstructorArguments: [{ Value: string model }, { Value: string name }, _] } attribute
        )
        {
            return null;
        }

        var limits = owner
            .GetTypeMembers()
            .Select(LimitClass.From)
            .OfType<LimitClass>()
            .ToLookup(found => found.Limit.Key, found => found.Limit);
        Limit? Row(string key) => limits[key].FirstOrDefault();
        AxisSpec? Axis(string prefix, string activeName) =>
            LimitClass.Constant(owner, activeName) is { } active && Row(prefix + "total") is { } total
                ? new(
                    (int)active,
                    total,
                    Row(prefix + "blank"),
                    Row(prefix + "front-porch"),
                    Row(prefix + "sync"),
                    Row(prefix + "back-porch"),
                    attribute
                        .Rules()
                        .Where(rule => rule.Terms.Any(term => term.Key.StartsWith(prefix, StringComparison.Ordinal)))
                        .ToValueList()
                )
                : null;

        return
            (
                Axis("h-", "HActiveClocks"),
                Axis("v-", "VActiveLines"),
                Row("clock"),
                LimitClass.Constant(owner, "PixelsPerClock")
            )
                is ({ } horizontal, { } vertical, { } clock, { } pixelsPerClock)
            ? new(
                timing,
                new(model, name, (int)pixelsPerClock, horizontal, vertical, clock, Row("frame-rate"), Row("line-rate"))
            )
            : null;
    }
}
