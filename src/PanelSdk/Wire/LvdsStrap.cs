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
    public override string ToString()
    {
        string?[] levels = [High ? "high" : null, Low ? "low" : null, Open ? "open" : null];
        return $"{Connector} pin {Pin}: {string.Join(" or ", levels.OfType<string>())}";
    }

    internal static LvdsStrap? Find(PanelSpec panel, LvdsMapping mapping)
    {
        foreach (var connector in panel.Connectors)
        {
            foreach (var pin in connector.Pins)
            {
                var high = Selects(pin.Levels?.High, mapping);
                var low = Selects(pin.Levels?.Low, mapping);
                var open = Selects(pin.Levels?.Open, mapping);
                if (high || low || open)
                {
                    return new(connector, pin, high, low, open);
                }
            }
        }

        return null;
    }

    /// <summary>A meaning that mentions both mappings selects neither.</summary>
    private static bool Selects(string? meaning, LvdsMapping mapping)
    {
        if (meaning is null)
        {
            return false;
        }

        var text = Lookup.Fold(meaning);
        var namesVesa = text.Contains("vesa");
        var namesJeida = text.Contains("jeida");
        return mapping == LvdsMapping.Vesa ? namesVesa && !namesJeida : namesJeida && !namesVesa;
    }
}
