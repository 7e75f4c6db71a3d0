using static PanelSdk.Tests.BoardSamples;

namespace PanelSdk.Tests;

/// <summary>The expected flags are from esp_lcd_panel_rgb.c and the comments in lcd_ll.h.</summary>
public sealed class EspIdfExportTests : IDisposable
{
    // Our own declaration, with the members in the order of ESP-IDF's.
    private const string Declaration = """
        typedef struct {
            unsigned pclk_hz, h_res, v_res;
            unsigned hsync_pulse_width, hsync_back_porch, hsync_front_porch;
            unsigned vsync_pulse_width, vsync_back_porch, vsync_front_porch;
            struct {
                unsigned hsync_idle_low : 1, vsync_idle_low : 1, de_idle_high : 1;
                unsigned pclk_active_neg : 1, pclk_idle_high : 1;
            } flags;
        } esp_lcd_rgb_timing_t;
        """;

    private const string Program = """
        #include <stdio.h>
        #include "timing.h"
        #include "timing.h"

        int main(void)
        {
            esp_lcd_rgb_timing_t t = board_1_rgb_timing;
            printf("%u Hz, ", t.pclk_hz);
            printf("%u %u %u %u, ", t.h_res, t.hsync_front_porch, t.hsync_pulse_width, t.hsync_back_porch);
            printf("%u %u %u %u", t.v_res, t.vsync_front_porch, t.vsync_pulse_width, t.vsync_back_porch);
            return 0;
        }
        """;

    private readonly ExportBench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("h-sync-polarity: low", ".hsync_idle_low = 0,")]
    [InlineData("h-sync-polarity: high", ".hsync_idle_low = 1,")]
    [InlineData("v-sync-polarity: low", ".vsync_idle_low = 0,")]
    [InlineData("v-sync-polarity: high", ".vsync_idle_low = 1,")]
    [InlineData("de-polarity: low", ".de_idle_high = 1,")]
    [InlineData("de-polarity: high", ".de_idle_high = 0,")]
    [InlineData("clock-edge: rising", ".pclk_active_neg = 0,")]
    [InlineData("clock-edge: falling", ".pclk_active_neg = 1,")]
    public void A_flag_names_the_level_at_rest_or_the_sampling_edge(string link, string flag) =>
        Assert.Contains(flag, Export(Panel(link), "esp-idf"));

    [ToolTheory("gcc", "g++")]
    [InlineData("gcc", "-std=c99")]
    [InlineData("g++", "-std=c++20")]
    public async Task The_header_compiles_and_holds_the_timing(string compiler, string standard)
    {
        _bench.Save("esp_lcd_panel_rgb.h", Declaration);
        _bench.Save("timing.h", Export(Panel(), "esp-idf"));
        Assert.Equal(
            "32000000 Hz, 800 40 48 88, 480 13 3 32",
            await _bench.RunProgramAsync(compiler, standard, Program)
        );
    }

    [ToolFact("gcc")]
    public async Task A_hostile_name_compiles()
    {
        _bench.Save("esp_lcd_panel_rgb.h", Declaration);
        _bench.Save("timing.h", Export(ExportBench.HostilePanel, "esp-idf"));
        const string Empty = "#include \"timing.h\"\nint main(void) { return 0; }";
        Assert.Empty(await _bench.RunProgramAsync("gcc", "-std=c99", Empty));
    }

    [Fact]
    public void Serial_RGB_counts_clocks_except_in_the_resolution()
    {
        // A period of 52 ns, and 88 pixels of blanking, of which our rule gives the sync a quarter.
        var header = Export(Serial, "esp-idf");
        Assert.Contains(".pclk_hz = 192307", header);
        Assert.Contains(".h_res = 320,", header);
        Assert.Contains(".hsync_pulse_width = 66,", header);
        Assert.Equal(408, ImportSamples.Import(header).Timings[0].Horizontal.TypicalTotal);
    }
}
