using PanelSdk.Panels;
using static PanelSdk.Tests.ExportBench;

namespace PanelSdk.Tests;

public sealed class LinuxCExportTests : IDisposable
{
    private const string Format = "linux-c";

    // The fields and names that an export may use. Their values do not matter to the compiler.
    private const string Declarations = """
        struct range { unsigned min, typ, max; };
        struct display_timing {
            struct range pixelclock, hactive, hfront_porch, hback_porch, hsync_len, vactive, vfront_porch, vback_porch, vsync_len;
            unsigned flags;
        };
        struct drm_display_mode {
            int clock;
            unsigned short hdisplay, hsync_start, hsync_end, htotal, vdisplay, vsync_start, vsync_end, vtotal;
            unsigned flags;
        };
        struct panel_desc {
            const struct drm_display_mode *modes;
            const struct display_timing *timings;
            unsigned num_modes, num_timings, bpc, bus_format, bus_flags, connector_type;
            struct { unsigned width, height; } size;
            struct { unsigned prepare, hpd_absent, enable, disable, unprepare; } delay;
        };
        struct panel_desc_dsi { struct panel_desc desc; unsigned flags, format, lanes; };
        struct of_device_id { char compatible[128]; const void *data; };
        enum {
            DISPLAY_FLAGS_HSYNC_LOW, DISPLAY_FLAGS_HSYNC_HIGH, DISPLAY_FLAGS_VSYNC_LOW, DISPLAY_FLAGS_VSYNC_HIGH,
            DISPLAY_FLAGS_DE_LOW, DISPLAY_FLAGS_DE_HIGH, DISPLAY_FLAGS_PIXDATA_POSEDGE, DISPLAY_FLAGS_PIXDATA_NEGEDGE,
            DRM_MODE_FLAG_PHSYNC, DRM_MODE_FLAG_NHSYNC, DRM_MODE_FLAG_PVSYNC, DRM_MODE_FLAG_NVSYNC,
            DRM_BUS_FLAG_DE_LOW, DRM_BUS_FLAG_DE_HIGH, DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE, DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE,
            DRM_MODE_CONNECTOR_LVDS, DRM_MODE_CONNECTOR_DPI, DRM_MODE_CONNECTOR_DSI, MIPI_DSI_MODE_VIDEO, MIPI_DSI_FMT_RGB888,
            MEDIA_BUS_FMT_RGB888_1X24, MEDIA_BUS_FMT_RGB666_1X7X3_SPWG, MEDIA_BUS_FMT_RGB888_1X7X4_SPWG, MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA,
        };

        """;

    private const string Fixed = "clock: { typ: 30, unit: MHz }, h-total: { typ: 1000 }, v-total: { typ: 500 }";
    private const string Ranged =
        "clock: { min: 25.0004, typ: 30, max: 40.0006, unit: MHz }, h-total: { typ: 1000 }, v-total: { typ: 500 }";
    private const string LowHigh = "h-sync-polarity: low, v-sync-polarity: high, de-polarity: low, clock-edge: rising";
    private const string HighLow =
        "h-sync-polarity: high, v-sync-polarity: low, de-polarity: high, clock-edge: falling";

    private readonly ExportBench _bench = new();

    public void Dispose() => _bench.Dispose();

    [ToolFact("gcc")]
    public async Task Every_export_compiles()
    {
        PanelSpec[] samples =
        [
            Panel("rgb", LowHigh, Fixed),
            Panel("rgb", HighLow, Ranged),
            Panel("mipi-dsi", "lanes: 2", Fixed),
        ];
        var exports = AllPanels
            .Concat(samples)
            .SelectMany(panel => panel.Modes, (panel, mode) => Export(panel, mode.Typical, Format));
        var files = exports.Select((text, index) => _bench.Save($"panel{index}.c", Declarations + text));
        await RunAsync(
            "gcc",
            ["-std=gnu11", "-Wall", "-Wextra", "-Werror", "-Wno-unused-const-variable", "-fsyntax-only", .. files]
        );
    }

    [Fact]
    public void Every_export_passes_the_check_against_its_own_panel()
    {
        foreach (var (panel, mode) in Modes)
        {
            var review = ImportSamples.Import(Export(panel, mode.Typical, Format)).ToSetup().Check(panel, mode);
            Assert.NotNull(Assert.Single(review.Timings).Timing);
            Assert.DoesNotContain(review.Findings, finding => finding.Verdict == PanelVerdict.Fail);
        }
    }

    [Fact]
    public void Every_mix_of_the_ranges_is_legal_or_a_note_says_that_it_is_not()
    {
        HashSet<bool> outcomes = [];
        foreach (var (panel, mode) in Modes)
        {
            var text = Export(panel, mode.Typical, Format);
            var timing = ImportSamples.Import(text).Timings[0];
            var corners =
                from clock in Ends(timing.PixelClockHz)
                from horizontal in Corners(timing.Horizontal)
                from vertical in Corners(timing.Vertical)
                select new SourceSetup { Timings = new(new SourceTiming(clock, horizontal, vertical)) };
            var areAllLegal = corners.All(setup => setup.Check(panel, mode).Timings is [{ Timing: not null }]);
            Assert.Equal(areAllLegal, !text.Contains("Not every mix", StringComparison.Ordinal));
            outcomes.Add(areAllLegal);
        }

        Assert.Equal(2, outcomes.Count);
    }

    [Fact]
    public void The_sync_and_the_back_porch_stay_fixed_where_the_sheet_fixes_their_sum()
    {
        var text = Export(AT070TN92.Spec, AT070TN92.Wvga.Spec.Typical, Format);
        AssertHas(
            text,
            ".pixelclock = { 26400000, 33300000, 46800000 }",
            ".hfront_porch = { 16, 210, 354 }",
            ".vfront_porch = { 7, 22, 147 }",
            ".hsync_len = { 20, 20, 20 }",
            ".hback_porch = { 26, 26, 26 }",
            "narrower than the spec's",
            ".compatible = \"innolux,at070tn92\""
        );
    }

    [Fact]
    public void The_delays_hold_the_supplys_ramps()
    {
        // Section 4.6: a rise of up to 10 ms, 200 ms around the backlight, and 500 ms off after a fall of up to 10 ms.
        var text = Export(N156HGE_LG1.Spec, N156HGE_LG1.Spec.Modes[0].Typical, Format);
        AssertHas(
            text,
            ".prepare = 10,",
            ".enable = 200,",
            ".disable = 200,",
            ".unprepare = 510,",
            "the maximum of t2",
            "tD and t3"
        );
    }

    [Theory]
    [InlineData(
        "rgb",
        LowHigh,
        Fixed,
        "DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC",
        "DRM_BUS_FLAG_DE_LOW | DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE"
    )]
    [InlineData(
        "rgb",
        HighLow,
        Fixed,
        "DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NVSYNC",
        "DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE"
    )]
    [InlineData(
        "rgb",
        LowHigh,
        Ranged,
        "DISPLAY_FLAGS_HSYNC_LOW | DISPLAY_FLAGS_VSYNC_HIGH",
        "DISPLAY_FLAGS_DE_LOW | DISPLAY_FLAGS_PIXDATA_NEGEDGE"
    )]
    [InlineData(
        "rgb",
        HighLow,
        Ranged,
        "DISPLAY_FLAGS_HSYNC_HIGH | DISPLAY_FLAGS_VSYNC_LOW",
        "DISPLAY_FLAGS_DE_HIGH | DISPLAY_FLAGS_PIXDATA_POSEDGE"
    )]
    [InlineData("rgb", "bits-per-color: 6", Fixed, ".clock = 30000,", ".bus_format = MEDIA_BUS_FMT_RGB666_1X18,")]
    [InlineData(
        "rgb",
        "bits-per-color: RGB565",
        Ranged,
        "{ 25001000, 30000000, 40000000 }",
        "MEDIA_BUS_FMT_RGB565_1X16"
    )]
    [InlineData("lvds", HighLow, Fixed, ".bus_flags = DRM_BUS_FLAG_DE_HIGH,", "leaves out clock-edge")]
    [InlineData("lvds", "bits-per-color: 8, mappings: vesa", Fixed, "RGB888_1X7X4_SPWG", "DRM_MODE_CONNECTOR_LVDS")]
    [InlineData("lvds", "bits-per-color: 8, mappings: jeida", Fixed, "RGB888_1X7X4_JEIDA", ".bpc = 8,")]
    [InlineData("lvds", "bits-per-color: 10, mappings: vesa", Fixed, "knows no bus_format", ".bpc = 10,")]
    [InlineData("mipi-dsi", "bits-per-color: 6, lanes: 2", Fixed, "MIPI_DSI_FMT_RGB666_PACKED", ".lanes = 2,")]
    [InlineData("edp", HighLow, Fixed, "into panel-edp.c", "leaves out de-polarity")]
    public void The_link_and_the_polarities_get_the_kernels_names(
        string kind,
        string link,
        string mode,
        string first,
        string second
    )
    {
        var panel = Panel(kind, link, mode);
        AssertHas(Export(panel, panel.Modes[0].Typical, Format), first, second);
    }

    private static PanelSpec Panel(string kind, string link, string mode) =>
        Parse(
            $$"""
            format: 1
            model: 7X-1
            vendor: Acme
            interface: {{kind}}
            link: { {{link}} }
            modes:
              Wvga: { h-active: 800, v-active: 480, {{mode}} }
            """
        );

    private static IEnumerable<SourceRange> Ends(SourceRange? range) =>
        new[] { range!.Min ?? range.Typ, range.Max ?? range.Typ }
            .Distinct()
            .Select(end => SourceRange.Only(end!.Value));

    private static IEnumerable<SourceAxis> Corners(SourceAxis axis) =>
        from front in Ends(axis.Front)
        from sync in Ends(axis.Sync)
        from back in Ends(axis.Back)
        select new SourceAxis(axis.Active, Total: null, front, sync, back);

    private static void AssertHas(string text, params string[] parts) =>
        Assert.All(parts, part => Assert.Contains(part, text, StringComparison.Ordinal));
}
