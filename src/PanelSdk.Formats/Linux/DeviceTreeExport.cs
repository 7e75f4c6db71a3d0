namespace PanelSdk.Formats;

/// <summary>A panel node with its <c>panel-timing</c>, after the bindings of mainline Linux.</summary>
internal static class DeviceTreeExport
{
    private static readonly string[] OnePort = ["port {", "\tpanel_in: endpoint {", "\t};", "};"];

    // Linux counts pixels from 1, so the first channel has the odd ones.
    private static readonly string[] TwoPorts =
    [
        "ports {",
        "\t#address-cells = <1>;",
        "\t#size-cells = <0>;",
        "",
        "\tport@0 {",
        "\t\treg = <0>;",
        "\t\tdual-lvds-odd-pixels;",
        "",
        "\t\tpanel_in_odd: endpoint {",
        "\t\t};",
        "\t};",
        "",
        "\tport@1 {",
        "\t\treg = <1>;",
        "\t\tdual-lvds-even-pixels;",
        "",
        "\t\tpanel_in_even: endpoint {",
        "\t\t};",
        "\t};",
        "};",
    ];

    private static readonly string[] Supply =
    [
        "panel_supply: regulator-panel {",
        "\tcompatible = \"regulator-fixed\";",
        "\tregulator-name = \"panel\";",
        "};",
        "",
    ];

    public static byte[] Write(ExportRequest request)
    {
        var (panel, video) = (request.Panel, request.VideoMode(clockStepHz: 1));
        var isDual = panel.Interface == PanelInterface.Lvds && ExportedLink.IsDualLvds(request, video.Timing.Mode);
        request.Notes.Add(
            "Copy the panel node into your board's tree, and add its remote-endpoint, power-supply and backlight. The root's properties are stand-ins."
        );
        string[] node =
        [
            .. Binding(request, isDual),
            .. Label(request),
            .. Size(request),
            "",
            .. Timing(video),
            "",
            .. isDual ? TwoPorts : OnePort,
        ];
        string[] root =
        [
            "compatible = \"example,board\";",
            "model = \"Stand-in for your board\";",
            "#address-cells = <1>;",
            "#size-cells = <1>;",
            "",
            .. panel.Interface == PanelInterface.Rgb ? Supply : [],
            "panel {",
            .. Indent(node),
            "};",
        ];
        return CText.File(request, ["/dts-v1/;", "", "/ {", .. Indent(root), "};"]);
    }

    private static IEnumerable<string> Indent(IEnumerable<string> lines) =>
        lines.Select(line => line.Length == 0 ? line : "\t" + line);

    private static string[] Binding(ExportRequest request, bool isDual)
    {
        var name = Compatible(request);
        switch (request.Panel.Interface)
        {
            case PanelInterface.Lvds:
                request.Notes.Add(
                    isDual
                        ? $"The driver takes any panel, but dt-validate only those that a binding names. In Linux 6.1 a dual-link panel needs its own: copy advantech,idk-2121wr.yaml for {name}."
                        : $"The driver takes any panel, but dt-validate only those that a binding names: add {name} to the list in panel-lvds.yaml."
                );
                return [$"compatible = \"{name}\", \"panel-lvds\";", $"data-mapping = \"{DataMapping(request)}\";"];
            case PanelInterface.Rgb:
                request.Notes.Add("The binding requires a supply, so regulator-panel stands in for your board's.");
                return [$"compatible = \"{name}\", \"panel-dpi\";", "power-supply = <&panel_supply>;"];
            default:
                request.Notes.Add(
                    request.Panel.Interface == PanelInterface.VByOne
                        ? "Mainline Linux has no V-by-One binding, so the node needs a driver of your own. For Amlogic's kernels, export 'amlogic'."
                        : "Only LVDS and RGB panels get a generic compatible. Give the node the one that your driver matches."
                );
                return [$"compatible = \"{name}\";"];
        }
    }

    private static string Compatible(ExportRequest request)
    {
        var vendor = CText.Words(request.Panel.Vendor ?? "", '-').Split('-')[0];
        var model = CText.Words(request.Panel.Model, '-');
        var hasVendor = vendor.Length > 0 && char.IsAsciiLetter(vendor[0]);
        if (!hasVendor)
        {
            request.Notes.Add("The spec gives no vendor that can start a compatible, so it starts with 'unknown'.");
        }

        return $"{(hasVendor ? vendor : "unknown")},{(model.Length > 0 ? model : "panel")}".ToLowerInvariant();
    }

    private static string[] Label(ExportRequest request)
    {
        if (request.Panel.Model.All(letter => letter is >= ' ' and <= '~'))
        {
            return [$"label = {CText.Quoted(request.Panel.Model)};"];
        }

        request.Notes.Add(
            "The node has no label, since the model is not printable ASCII, and dt-validate reads only that."
        );
        return [];
    }

    private static string DataMapping(ExportRequest request)
    {
        var bits = ExportedLink.BitsPerColor(request);
        if (bits == 6)
        {
            // The mappings differ only in the fourth pair, which 6 bits do not use.
            return "jeida-18";
        }

        if (bits == 10)
        {
            request.Notes.Add("Linux 6.1 has no 30-bit data-mapping. Check that your kernel has.");
        }

        return $"{(ExportedLink.Mapping(request) == LvdsMapping.Vesa ? "vesa" : "jeida")}-{Numbers.Text(bits * 3)}";
    }

    private static string[] Size(ExportRequest request)
    {
        var size = ExportedLink.SizeMillimeters(request.Panel);
        if (size is null && request.Panel.Interface == PanelInterface.Lvds)
        {
            size = ExportedLink.Assume(request, (0m, 0m), "general.active-width and active-height", "a size of 0 mm");
        }

        return size is var (width, height) ? [Property("width-mm", width), Property("height-mm", height)] : [];
    }

    private static string[] Timing(VideoMode video) =>
        [
            "panel-timing {",
            .. Indent([
                Property("clock-frequency", video.PixelClockHz),
                Property("hactive", video.HActivePixels),
                Property("hfront-porch", video.HPixels.Front),
                Property("hsync-len", video.HPixels.Sync),
                Property("hback-porch", video.HPixels.Back),
                Property("vactive", video.VActiveLines),
                Property("vfront-porch", video.VLines.Front),
                Property("vsync-len", video.VLines.Sync),
                Property("vback-porch", video.VLines.Back),
            ]),
            "};",
        ];

    private static string Property(string name, decimal value) => $"{name} = <{CText.Cell(name, value)}>;";
}
