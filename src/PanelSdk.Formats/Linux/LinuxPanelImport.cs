namespace PanelSdk.Formats;

/// <summary>Reads the panel's name and size from the node around the timings.</summary>
internal static class LinuxPanelImport
{
    public static void Read(DtsNode node, LinuxProperties properties, PanelDraft panel)
    {
        ReadVendorAndModel(node, [.. node.Compatibles], panel);
        panel.WidthMillimeters = ReadMillimeters(node, "width-mm", properties);
        panel.HeightMillimeters = ReadMillimeters(node, "height-mm", properties);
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

    private static decimal? ReadMillimeters(DtsNode node, string name, LinuxProperties properties)
    {
        var millimeters = properties.Cell(node, name);
        return millimeters > 0 ? millimeters : null;
    }
}
