namespace PanelSdk.Formats;

/// <summary>Writes a header with an <c>esp_lcd_rgb_timing_t</c>, after ESP-IDF's esp_lcd_panel_rgb.h.</summary>
internal static class EspIdfExport
{
    /// <summary>Ends the name of a macro that tells serial RGB, which the structure itself does not.</summary>
    public const string ClocksPerPixelMacro = "RGB_CLOCKS_PER_PIXEL";

    public static byte[] Write(ExportRequest request)
    {
        var video = VideoModeOf(request);
        var polarities = Polarities.Of(request);
        ParallelOutput.NoteLink(request, request.Setup.Link);

        var names = new CMacroNames(request.Panel.Model, request.Notes);
        var guard = names.Claim("RGB_TIMING_H");
        var variable = names.Claim("RGB_TIMING").ToLowerInvariant();
        request.Notes.Add($"Give {variable} as the timings of your esp_lcd_rgb_panel_config_t.");

        // The clock and the horizontal porches count clocks on the wire. Only h_res counts pixels.
        var clocksPerPixel = video.Timing.Mode.ClocksPerPixel;
        var serialMacro =
            clocksPerPixel > 1 ? $"\n#define {names.Claim(ClocksPerPixelMacro)} {Numbers.Text(clocksPerPixel)}\n" : "";

        // The driver's dividers depend on the very hertz, which a detour through whole pixels could change.
        var clockHz =
            clocksPerPixel > 1 && request.Setting is { } setting
                ? setting.RequestedClockHz
                : video.PixelClockHz * clocksPerPixel;

        // C++ takes designated initialisers only in the order of the declaration.
        var header = $$"""
            #ifndef {{guard}}
            #define {{guard}}

            #include "esp_lcd_panel_rgb.h"
            {{serialMacro}}
            static const esp_lcd_rgb_timing_t {{variable}} = {
                {{Field("pclk_hz", clockHz)}}
                {{Field("h_res", video.HActivePixels)}}
                {{Field("v_res", video.VActiveLines)}}
                {{Field("hsync_pulse_width", video.HPixels.Sync * clocksPerPixel)}}
                {{Field("hsync_back_porch", video.HPixels.Back * clocksPerPixel)}}
                {{Field("hsync_front_porch", video.HPixels.Front * clocksPerPixel)}}
                {{Field("vsync_pulse_width", video.VLines.Sync)}}
                {{Field("vsync_back_porch", video.VLines.Back)}}
                {{Field("vsync_front_porch", video.VLines.Front)}}
                .flags = {
                    {{IdleFlag("hsync_idle_low", polarities.HSync, setWhen: ActiveLevel.High)}}
                    {{IdleFlag("vsync_idle_low", polarities.VSync, setWhen: ActiveLevel.High)}}
                    {{IdleFlag("de_idle_high", polarities.De, setWhen: ActiveLevel.Low)}}
                    {{EdgeFlag(polarities.ClockEdge)}}
                    .pclk_idle_high = 0, /* the level of a stopped clock, which a spec does not give */
                },
            };

            #endif
            """;
        return CText.File(request, header.Split('\n'));
    }

    /// <summary>The driver sends serial RGB itself, so such a timing gets a note of its own.</summary>
    private static VideoMode VideoModeOf(ExportRequest request)
    {
        if (request.Timing is not { Mode.Packing.IsSerial: true } timing)
        {
            return request.VideoMode(clockStepHz: 1);
        }

        var blanking = request.BlankingOf(timing);
        request.Notes.Add(
            $"The panel takes {timing.Mode.Packing}, so set data_width and the colour format to match. "
                + "pclk_hz and the horizontal porches count clocks, and h_res counts pixels."
        );
        if (blanking.HPixels is null)
        {
            request.Notes.Add(
                "The horizontal porches are moved to whole pixels. They are legal too, and keep the total."
            );
        }

        return VideoMode.From(timing, blanking, clockStepHz: 1);
    }

    /// <summary>A flag names the level at rest, which is the opposite of the active one.</summary>
    private static string IdleFlag(string name, ActiveLevel level, ActiveLevel setWhen) =>
        $"{Field(name, level == setWhen ? 1 : 0)} /* {Polarities.Describe(level)} */";

    private static string EdgeFlag(SamplingEdge edge) =>
        $"{Field("pclk_active_neg", edge == SamplingEdge.Falling ? 1 : 0)} /* {Polarities.Describe(edge)} */";

    private static string Field(string name, long value) => $".{name} = {CText.Cell(name, value)},";
}
