namespace PanelSdk;

/// <summary>A voltage, current or power that both panels of a swap give under one key.</summary>
public sealed class SupplyPair
{
    private SupplyPair(Limit fitted, Limit replacement) => (Fitted, Replacement) = (fitted, replacement);

    /// <summary>The fitted panel's limit. The board is taken to give its typical value.</summary>
    public Limit Fitted { get; }

    /// <summary>The replacement's limit, in the same unit.</summary>
    public Limit Replacement { get; }

    internal static IEnumerable<SupplyPair> Between(PanelSpec fitted, PanelSpec replacement) =>
        from kind in new[] { TableKind.Electrical, TableKind.Backlight }
        from limit in fitted.Table(kind).Limits
        where IsSupply(limit.Unit)
        from other in replacement.Table(kind).Limits
        where Lookup.Same(other.Key, limit.Key) && other.Unit.ConvertsTo(limit.Unit)
        select new SupplyPair(limit, other.In(limit.Unit));

    private static bool IsSupply(PanelUnit unit) =>
        unit.ConvertsTo(PanelUnit.Volts) || unit.ConvertsTo(PanelUnit.Amps) || unit.ConvertsTo(PanelUnit.Watts);
}
