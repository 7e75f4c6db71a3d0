using System.Text;

namespace PanelSdk.Formats;

/// <summary>Writes the lines of config.txt that load the overlay vc4-kms-dpi-generic.</summary>
internal static class RaspberryPiExport
{
    // The kernel keeps a mode's clock in kilohertz.
    private const int ClockStepHz = 1000;
    private const int Rgb565Bits = 16;

    public static byte[] Write(ExportRequest request)
    {
        ParallelOutput.RefuseSerial(request);
        var video = request.VideoMode(ClockStepHz);

        // Each group has a dtparam line of its own, which keeps the longest line far below the firmware's limit.
        string[][] groups =
        [
            [Number("clock-frequency", video.PixelClockHz, most: int.MaxValue)],
            Axis("h", video.HActivePixels, video.HPixels),
            Axis("v", video.VActiveLines, video.VLines),
            InvertFlags(Polarities.Of(request)),
            [BusFormat(request)],
            Size(request),
        ];
        ParallelOutput.NoteLink(request, request.Setup.Link with { BitsPerColor = null, BitsPerPixel = null });
        request.Notes.Add(
            "Keep these lines together in config.txt, below dtoverlay=vc4-kms-v3d. "
                + "Switch off I2C, SPI and whatever else uses the display's GPIO pins."
        );

        var frameRate = Numbers.Rounded(video.Timing.FrameRateHz, PanelUnit.Hertz);
        string[] comments = [$"{video.Timing.Mode} at {frameRate}. Written by PanelSdk.", .. request.Notes.Distinct()];
        string[] lines =
        [
            .. comments.SelectMany(ConfigText.Comment),
            "",
            $"dtoverlay={DpiOverlay.OverlayName}",
            .. groups.Where(group => group.Length > 0).Select(group => $"dtparam={string.Join(',', group)}"),
        ];
        return Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n");
    }

    private static string[] Axis(string axis, int active, Porches porches) =>
        [
            Number($"{axis}active", active),
            Number($"{axis}fp", porches.Front),
            Number($"{axis}sync", porches.Sync),
            Number($"{axis}bp", porches.Back),
        ];

    /// <summary>Without a flag, the overlay has each signal active high, and drives the data on the rising edge.</summary>
    private static string[] InvertFlags(Polarities polarities)
    {
        (string Name, bool IsSet)[] flags =
        [
            ("hsync-invert", polarities.HSync == ActiveLevel.Low),
            ("vsync-invert", polarities.VSync == ActiveLevel.Low),
            ("de-invert", polarities.De == ActiveLevel.Low),
            ("pixclk-invert", polarities.ClockEdge == SamplingEdge.Rising),
        ];
        return [.. flags.Where(flag => flag.IsSet).Select(flag => flag.Name)];
    }

    private static string BusFormat(ExportRequest request)
    {
        if (request.Setup.Link.BitsPerPixel?.Value == Rgb565Bits)
        {
            return "rgb565";
        }

        var bits = ExportedLink.BitsPerColor(request);
        if (bits > 8)
        {
            request.Notes.Add($"The overlay sends at most 8 bits a colour, and the panel takes {Numbers.Text(bits)}.");
        }

        // Six bits are the overlay's default, and have no flag.
        return bits > 6 ? "rgb888" : $"bus-format=0x{DpiOverlay.Rgb666:x}";
    }

    private static string[] Size(ExportRequest request)
    {
        if (ExportedLink.SizeMillimeters(request.Panel) is { } size)
        {
            return [Number("width-mm", size.Width), Number("height-mm", size.Height)];
        }

        request.Notes.Add(
            "The spec gives no general.active-width and active-height, so the overlay keeps its own size."
        );
        return [];
    }

    private static string Number(string name, decimal value, long most = ushort.MaxValue) =>
        $"{name}={CText.Cell(name, value, most)}";
}
