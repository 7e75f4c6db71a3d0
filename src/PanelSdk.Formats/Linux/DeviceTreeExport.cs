namespace PanelSdk.Formats;

/// <summary>Writes a panel node with its <c>panel-timing</c>, after the bindings of mainline Linux.</summary>
internal static class DeviceTreeExport
{
    private const string OnePort = """
        port {
            panel_in: endpoint {
            };
        };
        """;

    // Linux counts pixels from 1, so the first channel has the odd ones.
    private const string TwoPorts = """
        ports {
            #address-cells = <1>;
            #size-cells = <0>;

            port@0 {
                reg = <0>;
                dual-lvds-odd-pixels;

                panel_in_odd: endpoint {
                };
            };

            port@1 {
                reg = <1>;
                dual-lvds-even-pixels;

                panel_in_even: endpoint {
                };
            };
        };
        """;

    private const string SupplyNode = """
        panel_supply: regulator-panel {
            compatible = "regulator-fixed";
            regulator-name = "panel";
        };

        """;

    public static byte[] Write(ExportRequest request)
    {
        var video = request.VideoMode(clockStepHz: 1);
        var panelNode = PanelNode(request, video);
        var supplyNode = request.Panel.Interface == PanelInterface.Rgb ? SupplyNode : null;
        var tree = $$"""
            /dts-v1/;

            / {
                compatible = "example,board";
                model = "Stand-in for your board";
                #address-cells = <1>;
                #size-cells = <1>;

                {{DtsText.Nested(depth: 1, supplyNode, panelNode)}}
            };
            """;
        return DtsText.File(request, tree);
    }

    private static string PanelNode(ExportRequest request, VideoMode video)
    {
        var isLvds = request.Panel.Interface == PanelInterface.Lvds;
        var isDualLvds = isLvds && ExportedLink.IsDualLvds(request, video.Timing.Mode);
        request.Notes.Add(
            "Copy the panel node into your board's tree, and add its remote-endpoint, power-supply and backlight. "
                + "The root's properties are stand-ins."
        );

        var binding = LinuxBindingExport.Write(request, isDualLvds);
        NotePowerSequences(request);
        var label = Label(request);
        var size = Size(request);
        var lastTimingLines = DtsText.Nested(
            depth: 2,
            Property("vback-porch", video.VLines.Back),
            LinuxSignalingExport.Write(request, video.Signaling)
        );
        var ports = isDualLvds ? TwoPorts : OnePort;
        return $$"""
            panel {
                {{DtsText.Nested(depth: 1, binding, label, size)}}

                panel-timing {
                    {{Property("clock-frequency", video.PixelClockHz)}}
                    {{Property("hactive", video.HActivePixels)}}
                    {{Property("hfront-porch", video.HPixels.Front)}}
                    {{Property("hsync-len", video.HPixels.Sync)}}
                    {{Property("hback-porch", video.HPixels.Back)}}
                    {{Property("vactive", video.VActiveLines)}}
                    {{Property("vfront-porch", video.VLines.Front)}}
                    {{Property("vsync-len", video.VLines.Sync)}}
                    {{lastTimingLines}}
                };

                {{DtsText.Nested(depth: 1, ports)}}
            };
            """;
    }

    private static void NotePowerSequences(ExportRequest request)
    {
        var power = request.Panel.Power;
        if (power.Sequences.Count > 0 || power.Delays.Count > 0)
        {
            request.Notes.Add(
                "The node has no power sequence, and Linux's generic panel drivers wait for none of the datasheet's "
                    + "delays. Keep them in your regulator, your backlight or a driver of your own; 'c' exports them."
            );
        }
    }

    private static string? Label(ExportRequest request)
    {
        if (request.Panel.Model.All(CText.IsPrintableAscii))
        {
            return $"label = {CText.Quoted(request.Panel.Model)};";
        }

        request.Notes.Add(
            "The node has no label, since the model is not printable ASCII, and dt-validate reads only that."
        );
        return null;
    }

    private static string? Size(ExportRequest request)
    {
        var size = ExportedLink.SizeMillimeters(request.Panel);

        // The LVDS binding requires a size.
        if (size is null && request.Panel.Interface == PanelInterface.Lvds)
        {
            size = ExportedLink.Assume(request, (0m, 0m), "general.active-width and active-height", "a size of 0 mm");
        }

        if (size is not { } millimeters)
        {
            return null;
        }

        return $"""
            {Property("width-mm", millimeters.Width)}
            {Property("height-mm", millimeters.Height)}
            """;
    }

    private static string Property(string name, decimal value) => $"{name} = <{CText.Cell(name, value)}>;";
}
