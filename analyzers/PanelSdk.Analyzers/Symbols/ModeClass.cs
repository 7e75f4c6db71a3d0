using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>A generated mode class, read back into the model that the rules take.</summary>
internal sealed record ModeClass(INamedTypeSymbol Timing, ModeSpec Mode)
{
    public TimingRegion Region { get; } = TimingRegion.Of(Mode);

    /// <summary>The panel's kind of link. Other where the class does not tell.</summary>
    public PanelInterface Interface { get; private init; }

    /// <summary>The mode of a generated <c>Timing</c>. Null for any other type.</summary>
    public static ModeClass? From(INamedTypeSymbol timing)
    {
        if (timing is not { Name: "Timing", ContainingType: { } owner })
        {
            return null;
        }

        var attribute = timing.Find(SdkAttributes.Timing);
        if (attribute is not { ConstructorArguments: [{ Value: string model }, { Value: string name }, _] })
        {
            return null;
        }

        var limits = LimitClass.In(owner).Select(found => found.Limit).ToList();
        if (
            Row(limits, "clock") is not { } clock
            || LimitClass.Constant(owner, "PixelsPerClock") is not { } pixelsPerClock
        )
        {
            return null;
        }

        var horizontal = Axis("h-", LimitClass.Constant(owner, "HActiveClocks"), limits, attribute.Rules());
        var vertical = Axis("v-", LimitClass.Constant(owner, "VActiveLines"), limits, attribute.Rules());
        if (horizontal is null || vertical is null)
        {
            return null;
        }

        var frameRate = Row(limits, "frame-rate");
        var lineRate = Row(limits, "line-rate");
        var mode = new ModeSpec(model, name, (int)pixelsPerClock, horizontal, vertical, clock, frameRate, lineRate)
        {
            ClocksPerPixel = PackingOf(owner).ClocksPerPixel,
            LaneBudget = BudgetOf(Row(limits, LaneBudget.Key), attribute),
            Signaling = SignalingOf(owner),
        };
        return new(timing, mode) { Interface = (PanelInterface)(attribute.Named("Interface") as int? ?? 0) };
    }

    /// <summary>One to one for a class that is no mode's.</summary>
    public static PixelPacking PackingOf(INamedTypeSymbol modeClass) =>
        new(
            (int)(LimitClass.Constant(modeClass, "PixelsPerClock") ?? 1),
            (int)(LimitClass.Constant(modeClass, "ClocksPerPixel") ?? 1)
        );

    private static Signaling SignalingOf(INamedTypeSymbol modeClass)
    {
        // A constant that would be named like its class ends in Value.
        int? Constant(string name) =>
            (int?)LimitClass.Constant(modeClass, modeClass.Name == name ? name + "Value" : name);

        return new()
        {
            Sync = (SyncSignals?)Constant(nameof(SyncSignals)),
            HSyncPolarity = (ActiveLevel?)Constant(nameof(Signaling.HSyncPolarity)),
            VSyncPolarity = (ActiveLevel?)Constant(nameof(Signaling.VSyncPolarity)),
            DePolarity = (ActiveLevel?)Constant(nameof(Signaling.DePolarity)),
            ClockEdge = (SamplingEdge?)Constant(nameof(Signaling.ClockEdge)),
        };
    }

    private static LaneBudget? BudgetOf(Limit? rate, AttributeData timing) =>
        rate is not null && timing.Named("Lanes") is int lanes && timing.Named("BitsPerPixel") is int bitsPerPixel
            ? new(rate, lanes, bitsPerPixel, timing.Named("Is8b10b") is true)
            : null;

    private static Limit? Row(List<Limit> limits, string key) => limits.Find(limit => limit.Key == key);

    private static AxisSpec? Axis(string prefix, decimal? active, List<Limit> limits, IEnumerable<LimitRule> rules)
    {
        if (active is null || Row(limits, prefix + "total") is not { } total)
        {
            return null;
        }

        var ownRules = rules.Where(rule =>
            rule.Terms.Any(term => term.Key.StartsWith(prefix, StringComparison.Ordinal))
        );
        return new(
            (int)active,
            total,
            Row(limits, prefix + "blank"),
            Row(limits, prefix + "front-porch"),
            Row(limits, prefix + "sync"),
            Row(limits, prefix + "back-porch"),
            ownRules.ToValueList()
        );
    }
}
