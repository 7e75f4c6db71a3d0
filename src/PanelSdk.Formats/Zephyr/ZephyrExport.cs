namespace PanelSdk.Formats;

/// <summary>Writes an overlay with a <c>zephyr,panel-timing</c> node, after Zephyr's panel-timing.yaml.</summary>
internal static class ZephyrExport
{
    public static byte[] Write(ExportRequest request)
    {
        var video = request.VideoMode(clockStepHz: 1);
        var polarities = Polarities.Of(request);
        var deActive = Bit(polarities.De == ActiveLevel.High);

        // The binding names the edge on which the controller drives, and a spec the one on which the panel samples.
        var pixelClockActive = Bit(polarities.ClockEdge == SamplingEdge.Falling);
        var edge = Polarities.Describe(polarities.ClockEdge);

        LeftOutLink.Note(request, request.Setup.Link);
        request.Notes.Add(
            "Replace &lcdif with the label of your display controller, and add its status, pixel-format and pins."
        );
        request.Notes.Add(
            "The polarities follow the binding. Zephyr's driver for the STM32 LTDC sends the opposite of two of them, "
                + $"so under &ltdc write de-active = <{1 - deActive}> and pixelclk-active = <{1 - pixelClockActive}>. "
                + "There the clock tree sets the clock."
        );

        var overlay = $$"""
            &lcdif {
                {{Property("width", video.HActivePixels)}}
                {{Property("height", video.VActiveLines)}}

                display-timings {
                    compatible = "zephyr,panel-timing";
                    {{Property("clock-frequency", video.PixelClockHz)}}
                    {{Property("hfront-porch", video.HPixels.Front)}}
                    {{Property("hsync-len", video.HPixels.Sync)}}
                    {{Property("hback-porch", video.HPixels.Back)}}
                    {{Property("vfront-porch", video.VLines.Front)}}
                    {{Property("vsync-len", video.VLines.Sync)}}
                    {{Property("vback-porch", video.VLines.Back)}}
                    {{Level("hsync-active", polarities.HSync)}}
                    {{Level("vsync-active", polarities.VSync)}}
                    {{Level("de-active", polarities.De)}}
                    {{Property("pixelclk-active", pixelClockActive)}} /* {{edge}} */
                };
            };
            """;
        return DtsText.File(request, overlay);
    }

    private static int Bit(bool isSet) => isSet ? 1 : 0;

    private static string Level(string name, ActiveLevel level) =>
        $"{Property(name, Bit(level == ActiveLevel.High))} /* {Polarities.Describe(level)} */";

    private static string Property(string name, decimal value) => $"{name} = <{CText.Cell(name, value)}>;";
}
