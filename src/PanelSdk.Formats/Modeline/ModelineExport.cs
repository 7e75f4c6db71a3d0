using System.Text;

namespace PanelSdk.Formats;

/// <summary>A modeline for xorg.conf and <c>xrandr --newmode</c>.</summary>
internal static class ModelineExport
{
    // The X server and the kernel keep the clock in kilohertz.
    private const int ClockStepHz = 1000;

    public static byte[] Write(ExportRequest request)
    {
        var mode = request.VideoMode(ClockStepHz);
        var model = string.Concat(request.Panel.Model.Select(letter => char.IsControl(letter) ? ' ' : letter));
        var (horizontal, vertical) = (Edges(mode.HActivePixels, mode.HPixels), Edges(mode.VActiveLines, mode.VLines));
        return Encoding.UTF8.GetBytes(
            FormattableString.Invariant(
                $"# {model} {mode.Timing.Mode.Name}\nModeline \"{mode.HActivePixels}x{mode.VActiveLines}_{mode.Timing.FrameRateHz:F2}\" {mode.PixelClockHz / 1e6m:0.00#} {horizontal} {vertical} +HSync +VSync\n"
            )
        );
    }

    private static string Edges(int active, Porches porches) =>
        active + porches.Sum <= ushort.MaxValue
            ? $"{active} {active + porches.Front} {active + porches.Front + porches.Sync} {active + porches.Sum}"
            : throw new NotSupportedException(
                $"A modeline holds totals up to 65535, and this timing has {active + porches.Sum}. Choose smaller totals or another format."
            );
}
