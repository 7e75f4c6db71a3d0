using System.Text;

namespace PanelSdk.Formats;

/// <summary>Writes the panel node that the LCD driver of Amlogic's TV kernels reads.</summary>
internal static class AmlogicExport
{
    // The driver's buffer has 30 bytes, with the terminator.
    private const int LongestNameBytes = 29;

    // A spec gives neither, and a note says so.
    private const int SyncPolarity = 0;
    private const int SpreadSpectrum = 0;

    private const int AdjustFrameRateWithinRanges = 3;
    private const int AutomaticPll = 1;

    public static byte[] Write(ExportRequest request)
    {
        var video = request.VideoMode(clockStepHz: 1);
        var link = AmlogicLinkExport.InterfaceName(request.Panel);
        AddNotes(request, link);
        var bitsPerColor = ExportedLink.BitsPerColor(request);

        var properties = DtsText.Lines(
            BasicSetting(request, video, bitsPerColor),
            AmlogicRangeExport.Write(request, video),
            LcdTiming(video),
            ClockAttributes(video),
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
                + "Sync polarities, swaps and spread spectrum are 0, since a spec does not give them."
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

    private static string LcdTiming(VideoMode video) =>
        AmlogicRow.Property(
            "lcd_timing",
            AmlogicRow.Of("h sync, back porch, polarity", video.HPixels.Sync, video.HPixels.Back, SyncPolarity),
            AmlogicRow.Of("v sync, back porch, polarity", video.VLines.Sync, video.VLines.Back, SyncPolarity)
        );

    private static string ClockAttributes(VideoMode video) =>
        AmlogicRow.Property(
            "clk_attr",
            AmlogicRow.Of("other frame rates: within range_setting", AdjustFrameRateWithinRanges),
            AmlogicRow.Of("spread spectrum", SpreadSpectrum),
            AmlogicRow.Of("the driver sets the PLL", AutomaticPll),
            AmlogicRow.OfClocks("pixel clock in Hz", video.PixelClockHz)
        );
}
