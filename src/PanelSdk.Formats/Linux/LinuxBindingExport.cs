namespace PanelSdk.Formats;

/// <summary>Writes the compatible that picks a panel's driver, and what that driver's binding asks for.</summary>
internal static class LinuxBindingExport
{
    private const int ColorsPerPixel = 3;

    public static string Write(ExportRequest request, bool isDualLvds)
    {
        var compatible = Compatible(request);
        return request.Panel.Interface switch
        {
            PanelInterface.Lvds => LvdsBinding(request, compatible, isDualLvds),
            PanelInterface.Rgb => RgbBinding(request, compatible),
            _ => NoGenericBinding(request, compatible),
        };
    }

    public static string Compatible(ExportRequest request)
    {
        var vendor = LinuxVendorPrefix.Of(request.Panel.Vendor, request.Notes);
        var modelWords = CText.Words(request.Panel.Model, '-');
        var model = modelWords.Length > 0 ? modelWords : "panel";
        return $"{vendor},{model}".ToLowerInvariant();
    }

    private static string LvdsBinding(ExportRequest request, string compatible, bool isDualLvds)
    {
        const string Caveat = "The driver takes any panel, but dt-validate only those that a binding names";
        request.Notes.Add(
            isDualLvds
                ? $"{Caveat}. In Linux 6.1 a dual-link panel needs its own: "
                    + $"copy advantech,idk-2121wr.yaml for {compatible}."
                : $"{Caveat}: add {compatible} to the list in panel-lvds.yaml."
        );
        return $"""
            compatible = "{compatible}", "panel-lvds";
            data-mapping = "{DataMapping(request)}";
            """;
    }

    private static string DataMapping(ExportRequest request)
    {
        var bitsPerColor = ExportedLink.BitsPerColor(request);
        if (bitsPerColor == 6)
        {
            // The mappings differ only in the fourth pair, which 6 bits do not use.
            return "jeida-18";
        }

        if (bitsPerColor == 10)
        {
            request.Notes.Add("Linux 6.1 has no 30-bit data-mapping. Check that your kernel has.");
        }

        var mapping = ExportedLink.Mapping(request) == LvdsMapping.Vesa ? "vesa" : "jeida";
        var bitsPerPixel = bitsPerColor * ColorsPerPixel;
        return $"{mapping}-{Numbers.Text(bitsPerPixel)}";
    }

    private static string RgbBinding(ExportRequest request, string compatible)
    {
        request.Notes.Add("The binding requires a supply, so regulator-panel stands in for your board's.");
        NoteBusFormat(request);
        return $"""
            compatible = "{compatible}", "panel-dpi";
            power-supply = <&panel_supply>;
            """;
    }

    /// <summary>panel-dpi.yaml allows no property for it, and the driver reads none.</summary>
    private static void NoteBusFormat(ExportRequest request)
    {
        var link = request.Setup.Link;
        var depth = link switch
        {
            { BitsPerPixel.Value: var bits } => $"{Numbers.Text(bits)} bits a pixel",
            { BitsPerColor.Value: var bits } => $"{Numbers.Text(bits)} bits a colour",
            _ => "which the spec does not give either",
        };
        var isSerial = request.Timing?.Mode.Packing.IsSerial == true;
        var format = isSerial ? null : LinuxBusFormat.ParallelFor(link);
        request.Notes.Add(
            $"The panel-dpi binding has no place for the bus format, {depth}. "
                + $"Set {format?.Macro ?? "it"} in your display controller's node or driver."
        );
    }

    private static string NoGenericBinding(ExportRequest request, string compatible)
    {
        request.Notes.Add(
            request.Panel.Interface == PanelInterface.VByOne
                ? "Mainline Linux has no V-by-One binding, so the node needs a driver of your own. "
                    + "For Amlogic's kernels, export 'amlogic'."
                : "Only LVDS and RGB panels get a generic compatible. Give the node the one that your driver matches."
        );
        request.Notes.Add(
            "The node has no link settings, such as lanes and bits a colour. Set them as that driver asks."
        );
        return $"""compatible = "{compatible}";""";
    }
}
