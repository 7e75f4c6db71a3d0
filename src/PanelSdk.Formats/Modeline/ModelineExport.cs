using System.Globalization;
using System.Text;

namespace PanelSdk.Formats;

/// <summary>A modeline for xorg.conf and <c>xrandr --newmode</c>.</summary>
internal static class ModelineExport
{
    // The X server and the kernel keep the clock in kilohertz.
    private const int ClockStepHz = 1000;
    private const decimal HertzPerMegahertz = 1e6m;

    public static byte[] Write(ExportRequest request)
    {
        var video = request.VideoMode(ClockStepHz);
        var model = string.Concat(request.Panel.Model.Select(letter => char.IsControl(letter) ? ' ' : letter));
        var frameRate = video.Timing.FrameRateHz.ToString("F2", CultureInfo.InvariantCulture);
        var megahertz = (video.PixelClockHz / HertzPerMegahertz).ToString("0.00#", CultureInfo.InvariantCulture);
        var name = $"{video.HActivePixels}x{video.VActiveLines}_{frameRate}";
        var horizontal = Edges(video.HActivePixels, video.HPixels);
        var vertical = Edges(video.VActiveLines, video.VLines);
        var (hSync, vSync) = ExportedSignaling.SyncPolarities(request, video.Signaling, assumed: ActiveLevel.High);
        LeftOutLink.Note(request, request.Setup.Link);
        return Encoding.UTF8.GetBytes(
            $"""
            # {model} {video.Timing.Mode.Name}
            Modeline "{name}" {megahertz} {horizontal} {vertical} {Sign(hSync)}HSync {Sign(vSync)}VSync

            """
        );
    }

    private static char Sign(ActiveLevel level) => level == ActiveLevel.High ? '+' : '-';

    private static string Edges(int active, Porches porches)
    {
        var total = active + porches.Sum;
        if (total > ushort.MaxValue)
        {
            throw new NotSupportedException(
                $"A modeline holds totals up to 65535, and this timing has {total}. "
                    + "Choose smaller totals or another format."
            );
        }

        var syncStart = active + porches.Front;
        var syncEnd = syncStart + porches.Sync;
        return $"{active} {syncStart} {syncEnd} {total}";
    }
}
