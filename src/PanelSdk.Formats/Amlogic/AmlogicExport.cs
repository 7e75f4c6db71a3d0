using System.Text;

namespace PanelSdk.Formats;

/// <summary>Writes the panel node that the LCD driver of Amlogic's TV kernels reads.</summary>
internal static class AmlogicExport
{
    // The driver's buffer has 30 bytes, with the terminator.
    private const int LongestNameBytes = 29;

    // A spec does not give it, and a note says so.
    private const int SpreadSpectrum = 0;

    private const int AutomaticPll = 1;

    public static byte[] Write(ExportRequest request)
    {
        var video = request.VideoMode(clockStepHz: 1);
        var link = AmlogicLinkExport.InterfaceName(request.Panel);
        AddNotes(request, link);
        var bitsPerColor = ExportedLink.BitsPerColor(request);
        var ranges = AmlogicRangeExport.Of(request, video);

        var properties = DtsText.Lines(
            BasicSetting(request, video, bitsPerColor),
            ranges.ToProperty(),
            LcdTiming(request, video),
            ClockAttributes(request, video, ranges),
            AmlogicLinkExport.Write(request, video.Timing.Mode, bitsPerColor),
            AmlogicPowerExport.Write(request)
        );
        var tree = $$"""
            /dts-v1/;

            / {
                lcd {
                    {{link}}_0 {
                        model_name = {{CText.Quoted(request.Panel.Model)}};
                        interface = "{{link}}";
                        {{DtsText.Nested(depth: 3, properties)}}
                    };
                };
            };
            """;
        return DtsText.File(request, tree);
    }

    private static void AddNotes(ExportRequest request, string link)
    {
        if (Encoding.UTF8.GetByteCount(request.Panel.Model) > LongestNameBytes)
        {
            request.Notes.Add($"The driver keeps only the first {Numbers.Text(LongestNameBytes)} bytes of model_name.");
        }

        request.Notes.Add(
            $"Copy {link}_0 into your board's lcd node, and add its phy_attr and backlight_index. "
                + "Swaps and spread spectrum are 0, since a spec does not give them."
        );
    }

    private static string BasicSetting(ExportRequest request, VideoMode video, int bitsPerColor)
    {
        var (width, height) = ExportedLink.SizeMillimeters(request.Panel) ?? AssumeSizeInPixels(request, video);
        return AmlogicRow.Property(
            "basic_setting",
            AmlogicRow.Of("active pixels, lines", video.HActivePixels, video.VActiveLines),
            AmlogicRow.Of("total pixels, lines", video.Timing.HTotalPixels, video.Timing.VTotalLines),
            AmlogicRow.Of("bits per colour", bitsPerColor),
            AmlogicRow.Of("screen width, height", width, height)
        );
    }

    private static (decimal Width, decimal Height) AssumeSizeInPixels(ExportRequest request, VideoMode video) =>
        ExportedLink.Assume(
            request,
            (video.HActivePixels, video.VActiveLines),
            "general.active-width and active-height",
            "the size in pixels, for its aspect ratio"
        );

    private static string LcdTiming(ExportRequest request, VideoMode video)
    {
        var (hSync, vSync) = ExportedSignaling.SyncPolarities(request, video.Signaling, assumed: ActiveLevel.Low);
        if (request.Panel.Interface == PanelInterface.Lvds && video.Signaling.HSyncPolarity == ActiveLevel.Low)
        {
            request.Notes.Add(
                "On LVDS, the driver in khadas/common_drivers sets the h sync polarity to 1 whatever lcd_timing says. "
                    + "Check that yours can send an active low HSYNC."
            );
        }

        return AmlogicRow.Property(
            "lcd_timing",
            AmlogicRow.Of("h sync, back porch, polarity", video.HPixels.Sync, video.HPixels.Back, PolarityCell(hSync)),
            AmlogicRow.Of("v sync, back porch, polarity", video.VLines.Sync, video.VLines.Back, PolarityCell(vSync))
        );
    }

    // The driver copies an EDID's polarity bits into these fields unchanged, so 1 is active high.
    private static int PolarityCell(ActiveLevel level) => level == ActiveLevel.High ? 1 : 0;

    private static string ClockAttributes(ExportRequest request, VideoMode video, AmlogicRanges ranges) =>
        AmlogicRow.Property(
            "clk_attr",
            new AmlogicRetiming(request, video, ranges).Choose(),
            AmlogicRow.Of("spread spectrum", SpreadSpectrum),
            AmlogicRow.Of("the driver sets the PLL", AutomaticPll),
            AmlogicRow.OfClocks("pixel clock in Hz", video.PixelClockHz)
        );
}
