namespace PanelSdk.Formats;

/// <summary>Reads the node around the timings: the panel's name, size and link.</summary>
internal static class LinuxPanelImport
{
    private static readonly Dictionary<string, DataMapping> DataMappings = new()
    {
        ["jeida-18"] = new DataMapping(LvdsMapping.Jeida, BitsPerColor: 6),
        ["jeida-24"] = new DataMapping(LvdsMapping.Jeida, BitsPerColor: 8),
        ["jeida-30"] = new DataMapping(LvdsMapping.Jeida, BitsPerColor: 10),
        ["vesa-24"] = new DataMapping(LvdsMapping.Vesa, BitsPerColor: 8),
        ["vesa-30"] = new DataMapping(LvdsMapping.Vesa, BitsPerColor: 10),
        ["spwg-18"] = new DataMapping(LvdsMapping.Jeida, BitsPerColor: 6),
        ["spwg-24"] = new DataMapping(LvdsMapping.Vesa, BitsPerColor: 8),
    };

    public static void Read(DtsNode node, PanelDraft panel)
    {
        var compatibles = node["compatible"]?.Strings.ToList() ?? [];
        ReadVendorAndModel(node, compatibles, panel);
        panel.WidthMillimeters = ReadMillimeters(node["width-mm"], panel.Notes);
        panel.HeightMillimeters = ReadMillimeters(node["height-mm"], panel.Notes);
        ReadDataMapping(node, panel);
        if (IsDualLvds(node))
        {
            panel.Link = panel.Link with { Lanes = 2 };
        }

        panel.Link = panel.Link with { Interface = InterfaceOf(compatibles, panel) };
    }

    private static void ReadVendorAndModel(DtsNode node, List<string> compatibles, PanelDraft panel)
    {
        // Where the timings hang in a display controller, 'compatible' names that and not the panel.
        var isPanel = MentionsPanel(node.Name) || compatibles.Exists(MentionsPanel);
        if (!isPanel || compatibles.Count == 0)
        {
            return;
        }

        var parts = compatibles[0].Split(',', count: 2, StringSplitOptions.TrimEntries);
        if (parts is not [var vendor, var model] || vendor.Length == 0 || model.Length == 0)
        {
            return;
        }

        var namesGenericDriver = MentionsPanel(model);
        if (!namesGenericDriver)
        {
            panel.Vendor = vendor;
            panel.Model = model.ToUpperInvariant();
        }
    }

    private static bool MentionsPanel(string name) => name.Contains("panel", StringComparison.Ordinal);

    private static decimal? ReadMillimeters(DtsProperty? property, List<string> notes)
    {
        var millimeters = ReadOneCell(property, notes);
        return millimeters > 0 ? millimeters : null;
    }

    private static uint? ReadOneCell(DtsProperty? property, List<string> notes) =>
        DtsValues.Optional(property, leastCells: 1, notes) is [var cell] ? cell : null;

    private static void ReadDataMapping(DtsNode node, PanelDraft panel)
    {
        var name = node.Text("data-mapping") ?? ReadFreescaleMapping(node, panel.Notes);
        if (name is null)
        {
            return;
        }

        if (!DataMappings.TryGetValue(name, out var known))
        {
            panel.Notes.Add($"{node.Place}: the data-mapping \"{name}\" is not an LVDS mapping, and is left out.");
            return;
        }

        panel.Link = panel.Link with { Mapping = known.Mapping };
        panel.Link = panel.Link with { BitsPerColor = known.BitsPerColor };
    }

    /// <summary>Freescale's binding gives the two halves of a data-mapping in two properties.</summary>
    private static string? ReadFreescaleMapping(DtsNode node, List<string> notes)
    {
        var mapping = node.Text("fsl,data-mapping");
        if (mapping is null)
        {
            return null;
        }

        var bitsPerPixel = ReadOneCell(node["fsl,data-width"], notes);
        return bitsPerPixel is null ? null : $"{mapping}-{bitsPerPixel}";
    }

    private static bool IsDualLvds(DtsNode node)
    {
        var hasDualChannelBridge = node.Parent is { } bridge && bridge.Has("fsl,dual-channel");
        return hasDualChannelBridge || node.SelfAndDescendants().Any(IsDualLvdsPort);
    }

    private static bool IsDualLvdsPort(DtsNode node) =>
        node.Has("dual-lvds-odd-pixels") || node.Has("dual-lvds-even-pixels");

    private static PanelInterface? InterfaceOf(List<string> compatibles, PanelDraft panel)
    {
        var hasLvdsSettings = panel.Link.Mapping?.Value is not null || panel.Link.Lanes?.Value is not null;
        if (hasLvdsSettings || compatibles.Contains("panel-lvds"))
        {
            return PanelInterface.Lvds;
        }

        return compatibles.Contains("panel-dpi") ? PanelInterface.Rgb : null;
    }

    private sealed record DataMapping(LvdsMapping Mapping, int BitsPerColor);
}
