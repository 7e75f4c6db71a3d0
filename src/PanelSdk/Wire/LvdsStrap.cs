namespace PanelSdk.Wire;

/// <summary>The pin that selects an LVDS mapping, and the levels that do. Each is true only if the spec says so.</summary>
/// <param name="Connector">The pin's connector.</param>
/// <param name="Pin">The pin.</param>
/// <param name="High">Driving it high selects the mapping.</param>
/// <param name="Low">Driving it low selects the mapping.</param>
/// <param name="Open">Leaving it open selects the mapping.</param>
public sealed record LvdsStrap(Connector Connector, Pin Pin, bool High, bool Low, bool Open)
{
    /// <summary>Such as <c>CNF1 pin 7 SELLVDS: high or open</c>.</summary>
    public override string ToString() =>
        $"{Connector} pin {Pin}: {string.Join(" or ", new[] { High ? "high" : null, Low ? "low" : null, Open ? "open" : null }.OfType<string>())}";

    internal static LvdsStrap? Find(PanelSpec panel, LvdsMapping mapping) =>
        (
            from connector in panel.Connectors
            from pin in connector.Pins
            select new LvdsStrap(
                connector,
                pin,
                Names(pin.Levels?.High, mapping),
                Names(pin.Levels?.Low, mapping),
                Names(pin.Levels?.Open, mapping)
            )
        ).FirstOrDefault(strap => strap.High || strap.Low || strap.Open);

    /// <summary>A meaning that mentions both mappings selects neither.</summary>
    private static bool Names(string? meaning, LvdsMapping mapping) =>
        meaning is not null
        && Lookup.Fold(meaning) is var text
        && text.Contains("vesa") == (mapping == LvdsMapping.Vesa)
        && text.Contains("jeida") == (mapping == LvdsMapping.Jeida);
}
