using PanelSdk.Formats;
using PanelSdk.Specs;
using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class LinuxCImportTests
{
    private const string Edges = """
        .clock = 9200, .hdisplay = 480, .hsync_start = 480 + 8, .hsync_end = 480 + 8 + 4, .htotal = 480 + 8 + 4 + 39,
        .vdisplay = 272, .vsync_start = 272 + 5, .vsync_end = 272 + 5 + 3, .vtotal = 272 + 5 + 3 + 9,
        """;

    private const string Ranges = """
        .pixelclock = { 60000000, 70000000, 80000000 }, .hactive = { 1280, 1280, 1280 },
        .hfront_porch = { 10, 48, 90 }, .hback_porch = { 20, 80, 100 }, .hsync_len = { 2, 32, 40 },
        .vactive = { 800, 800, 800 }, .vfront_porch = { 1, 3, 9 }, .vback_porch = { 4, 14, 20 }, .vsync_len = { .typ = 6 },
        """;

    private const string Driver = $$"""
        #include <drm/drm_panel.h>
        static const struct drm_display_mode acme_small_mode = { {{Edges}} };
        static const struct display_timing acme_wide_timing = { {{Ranges}} };
        static const struct panel_desc acme_small = { .modes = &acme_small_mode, .num_modes = 1, .bpc = 6 };
        static const struct panel_desc acme_wide = {
            .timings = &acme_wide_timing, .num_timings = 1, .bpc = 8,
            .size = { .width = 217, .height = 136 },
            .delay = { .prepare = 11, .enable = 220, .disable = 130, .unprepare = 540 },
            .bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA, .connector_type = DRM_MODE_CONNECTOR_LVDS,
        };
        static const struct panel_desc_dsi acme_phone = {
            .desc = { .modes = &acme_small_mode, .num_modes = 1, .size = { .width = 50, .height = 90 } },
            .flags = MIPI_DSI_MODE_VIDEO, .format = MIPI_DSI_FMT_RGB565, .lanes = 2,
        };
        static struct panel_desc generic;
        static const struct of_device_id matches[] = {
            { .compatible = "acme,small-43", .data = &acme_small },
            { .compatible = "acme,wide-101", .data = &acme_wide },
            { .compatible = "other,twin", .data = &acme_wide },
            { .compatible = "acme,phone", .data = (void *)&acme_phone },
            { .compatible = "panel-generic", .data = &generic },
            { /* sentinel */ }
        };
        """;

    [Fact]
    public void A_panel_desc_drafts_a_spec_with_its_ranges_link_and_delays()
    {
        var text = SpecWriter.Write(Import(Driver, "acme,wide-101"), "WIDE-101", "sample");
        string[] expected =
        [
            "vendor: acme",
            "interface: lvds",
            "active-width: 217 mm",
            "active-height: 136 mm",
            "bits-per-color: 8",
            "mappings: jeida",
            "clock: { min: 60, typ: 70, max: 80, unit: MHz }",
            "h-front-porch: { min: 10, typ: 48, max: 90 }",
            "h-sync: { min: 2, typ: 32, max: 40 }",
            "h-back-porch: { min: 20, typ: 80, max: 100 }",
            "v-front-porch: { min: 1, typ: 3, max: 9 }",
            "v-sync: { typ: 6 }",
            "v-back-porch: { min: 4, typ: 14, max: 20 }",
        ];
        Assert.All(expected, line => Assert.Contains(line, text, StringComparison.Ordinal));

        var steps = SpecFile.Parse(text, "draft").Spec!.Power.Sequences.SelectMany(sequence => sequence.Steps);
        Assert.Equal(
            [
                "Supply off, unprepare, Supply on",
                "Supply on, prepare, Video on",
                "Video on, enable, Backlight on",
                "Backlight off, disable, Video off",
            ],
            steps.SelectMany(step => step.Waits, (step, wait) => $"{wait.Since}, {wait.Delay}, {step.Edge}")
        );
        Assert.All(
            ["prepare: { min: 11,", "enable: { min: 220,", "disable: { min: 130,", "unprepare: { min: 540,"],
            line => Assert.Contains($" {line}", text, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_delay_that_is_too_short_fails_the_check()
    {
        var panel = SpecAssert.Valid(SpecWriter.Write(Import(Driver, "acme_wide"), "WIDE-101", "sample"));
        var review = Import(Driver.Replace(".enable = 220", ".enable = 219"), "acme_wide").ToSetup().Check(panel);
        var failure = Assert.Single(review.Findings, finding => finding.Verdict == PanelVerdict.Fail);
        Assert.StartsWith("delay.enable is at least 219 ms", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mode_gives_its_porches_as_edges_and_its_clock_in_kilohertz()
    {
        var timing = Assert.Single(Import(Driver, "acme,small-43").Timings);
        Assert.Equal(9_200_000, timing.PixelClockHz.Typ);
        Assert.Equal(SourceAxis.FromPorches(480, new(8, 4, 39)), timing.Horizontal);
        Assert.Equal(SourceAxis.FromPorches(272, new(5, 3, 9)), timing.Vertical);
    }

    [Fact]
    public void A_DSI_panel_has_its_lanes_and_format()
    {
        var panel = Import(Driver, "acme,phone");
        Assert.Equal(
            new SourceLink
            {
                Interface = PanelInterface.MipiDsi,
                Lanes = 2,
                BitsPerPixel = 16,
            },
            panel.Link
        );
        Assert.Equal(90, panel.HeightMillimeters);
        AssertNote(panel, "not read: flags.");
    }

    [Theory]
    [InlineData("other,twin", "TWIN")]
    [InlineData("ACME,Wide-101", "WIDE-101")]
    [InlineData("small-43", "SMALL-43")]
    [InlineData("acme_wide", "WIDE-101")]
    [InlineData("acme_wide_timing", "WIDE-101")]
    [InlineData("acme_small_mode", null)]
    public void A_panel_is_picked_by_its_compatible_or_a_structs_name(string node, string? model) =>
        Assert.Equal(model, Import(Driver, node).Model);

    [Theory]
    [InlineData(
        null,
        null,
        "3 panels. Pick one with --node, by its compatible or its struct's name: 'acme,small-43', 'acme,wide-101'"
    )]
    [InlineData("acme,wide-110", null, "Did you mean 'acme,wide-101'?")]
    [InlineData("panel-generic", 24, "points to no one timing")]
    public void Without_one_panel_the_error_says_what_to_give(string? node, int? line, string cause) =>
        AssertRefused(() => Import(Driver, node), line, cause);

    [Theory]
    [InlineData("DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NVSYNC", "0", "High Low  ")]
    [InlineData("DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC", "0", "Low High  ")]
    [InlineData("0x9", "0x6", "High Low High Falling")]
    [InlineData("0", "DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE", "  High Falling")]
    [InlineData("0", "DRM_BUS_FLAG_DE_LOW | DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE", "  Low Rising")]
    [InlineData("0", "DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE", "   Rising")]
    [InlineData("0", "DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE", "   Falling")]
    [InlineData("DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NHSYNC", "0", "   ")]
    public void The_flags_of_a_mode_and_of_the_bus_mean_what_the_kernel_says(
        string flags,
        string busFlags,
        string expected
    ) => Assert.Equal(expected, Polarities(Import(WithMode($".flags = {flags}", $".bus_flags = {busFlags}"))));

    [Theory]
    [InlineData("HSYNC_HIGH VSYNC_LOW DE_HIGH PIXDATA_POSEDGE", "High Low High Falling")]
    [InlineData("HSYNC_LOW VSYNC_HIGH DE_LOW PIXDATA_NEGEDGE", "Low High Low Rising")]
    public void The_flags_of_a_timing_name_the_edge_that_drives(string names, string expected)
    {
        var panel = Import(
            WithTiming(string.Join(" | ", names.Split(' ').Select(name => $"DISPLAY_FLAGS_{name}")), busFlags: "0")
        );
        Assert.Equal(expected, Polarities(panel));
        Assert.Contains(panel.Findings, finding =>
            finding.Message.Contains("only bus_flags", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_bus_flags_overrule_the_timings()
    {
        var panel = Import(WithTiming("DISPLAY_FLAGS_PIXDATA_POSEDGE", "DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE"));
        Assert.Equal("   Rising", Polarities(panel));
        AssertNote(panel, "disagree on the clock-edge");
    }

    [Theory]
    [InlineData("RGB888_1X7X4_SPWG", LvdsMapping.Vesa, 8)]
    [InlineData("RGB888_1X7X4_JEIDA", LvdsMapping.Jeida, 8)]
    [InlineData("RGB666_1X18", null, 6)]
    public void The_bus_format_gives_the_mapping_and_the_depth(string format, LvdsMapping? mapping, int bits)
    {
        var link = Import(WithMode("", $".bpc = 8, .bus_format = MEDIA_BUS_FMT_{format}")).Link;
        Assert.Equal((mapping, bits), (link.Mapping?.Value, link.BitsPerColor!.Value.Value));
    }

    [Theory]
    [InlineData(".flags = BOARD_FLAGS", "", "'BOARD_FLAGS' is not defined. Its polarities are left out.")]
    [InlineData(".flags = DISPLAY_FLAGS_HSYNC_LOW", "", "takes DRM_MODE_FLAG_*, and has DISPLAY_FLAGS_HSYNC_LOW")]
    [InlineData(".hskew = 2", "", "not read: hskew.")]
    [InlineData("", ".bus_format = MEDIA_BUS_FMT_Y8_1X8", "MEDIA_BUS_FMT_Y8_1X8 is not one that PanelSdk knows")]
    [InlineData("", ".bpc = 8, .bus_format = MEDIA_BUS_FMT_RGB666_1X18", "bpc is 8")]
    [InlineData(
        "",
        ".bus_flags = DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE | DRM_BUS_FLAG_SYNC_DRIVE_NEGEDGE",
        "left out: DRM_BUS_FLAG_SYNC_SAMPLE_POSEDGE."
    )]
    [InlineData("", ".delay = { .hpd_absent = 200 }", "not read: hpd_absent.")]
    [InlineData("", ".delay.enable = WAIT", "'delay.enable' is not known")]
    [InlineData("", ".size.width = -1", "'width' is -1")]
    [InlineData("", "COMMON_FIELDS", "'COMMON_FIELDS' names no field")]
    public void What_is_not_kept_gets_a_note(string modeFields, string fields, string note) =>
        AssertNote(Import(WithMode(modeFields, fields)), note);

    [Theory]
    [InlineData(".htotal = H_TOTAL", "'htotal' of 'm' is not known: 'H_TOTAL' is not defined")]
    [InlineData(".clock = 0", "gives no clock")]
    [InlineData(".htotal = 70000", "holds 0 to 65535")]
    [InlineData(".hsync_start = 8", "are 480, 8, 492, 531")]
    [InlineData(".flags = DRM_MODE_FLAG_INTERLACE", "marked DRM_MODE_FLAG_INTERLACE")]
    [InlineData(".vscan = 2", "each line 2 times")]
    public void A_mode_that_cannot_be_read_is_refused_at_its_line(string field, string cause) =>
        AssertRefused(() => Import(WithMode(field, "")), line: 3, cause);

    [Theory]
    [InlineData("const struct panel_desc p = { .modes = &elsewhere };", 1, "'elsewhere' is not defined")]
    [InlineData("const struct drm_display_mode m = { DRM_SIMPLE_MODE(240, 320, 37, 49) };", 1, "gives no clock")]
    [InlineData(
        "const struct of_device_id ids[] = { { .compatible = \"a,b\" } };",
        null,
        "no drm_display_mode or display_timing"
    )]
    [InlineData(
        $"#ifdef A\nstruct drm_display_mode m = {{ {Edges} }};\n#else\nstruct drm_display_mode m = {{ {Edges} }};\n#endif",
        2,
        "'#ifdef A'"
    )]
    public void A_file_without_one_whole_timing_says_why(string text, int? line, string cause) =>
        AssertRefused(() => Import(text), line, cause);

    [Fact]
    public void The_wrong_count_fails_since_Linux_would_offer_no_mode()
    {
        var finding = Assert.Single(Import(WithMode("", "").Replace("num_modes", "num_timings")).Findings);
        Assert.Equal(PanelVerdict.Fail, finding.Verdict);
    }

    [Fact]
    public void A_driver_of_one_panel_gives_its_link_in_code()
    {
        var panel = Import(
            $$"""
            static const struct drm_display_mode modes[] = {
                { {{Edges}} },
                { DRM_MODE("fast", DRM_MODE_TYPE_PREFERRED, 12000, 480, 482, 490, 520, 0, 272, 274, 278, 290, 0, 0), .width_mm = 95 },
            };
            static int probe(struct mipi_dsi_device *dsi)
            {
                dsi->lanes = 3;
                if (deep) dsi->format = MIPI_DSI_FMT_RGB888;
                drm_panel_init(&ctx->panel, dev, &funcs, DRM_MODE_CONNECTOR_DSI);
            }
            static const struct of_device_id ids[] = { { .compatible = "acme,solo" }, { } };
            """
        );
        Assert.Equal(("acme", "SOLO"), (panel.Vendor, panel.Model));
        Assert.Equal(new SourceLink { Interface = PanelInterface.MipiDsi, Lanes = 3 }, panel.Link);
        Assert.Equal([12_000_000, 9_200_000], panel.Timings.Select(timing => timing.PixelClockHz.Typ));
        Assert.Equal(SourceAxis.FromPorches(480, new(2, 8, 30)), panel.Timings[0].Horizontal);
        Assert.Equal(SourceAxis.FromPorches(272, new(2, 4, 12)), panel.Timings[0].Vertical);
    }

    [Fact]
    public void A_row_of_a_table_is_a_panel()
    {
        var text =
            $"const struct row rows[] = {{ {{ .mode = {{ {Edges} }} }}, {{ .mode = {{ {Edges} }}, .bus_flags = DRM_BUS_FLAG_DE_LOW }} }};";
        Assert.Equal("  Low ", Polarities(Import(text, "rows[1]")));
    }

    [Fact]
    public void A_device_tree_that_quotes_a_driver_is_still_a_device_tree()
    {
        const string Tree = """
            /* From: struct display_timing t = { .hactive = { 1, 1, 1 } }; */
            panel-timing { clock-frequency = <9000000>; hactive = <480>; vactive = <272>; hfront-porch = <2>;
                hsync-len = <4>; hback-porch = <6>; vfront-porch = <1>; vsync-len = <3>; vback-porch = <5>; };
            """;
        Assert.Equal(480, Assert.Single(Import(Tree).Timings).Horizontal.Active);
    }

    [Fact]
    public void A_damaged_driver_is_read_or_refused() =>
        AssertNeverCrashes(random =>
        {
            const string Marks = "{}()[],;=.&-0 ";
            var at = random.Next(Driver.Length - 20);
            var text = Driver.Remove(at, random.Next(20)).Insert(at, Marks[random.Next(Marks.Length)].ToString());
            return Import(text, random.Next(2) == 0 ? "acme_wide" : "acme_phone");
        });

    private static string WithMode(string modeFields, string fields) =>
        $"const struct drm_display_mode m = {{ {Edges}\n{modeFields} }};\nconst struct panel_desc p = {{ .modes = &m, .num_modes = 1, {fields} }};";

    private static string WithTiming(string flags, string busFlags) =>
        $"const struct display_timing t = {{ {Ranges} .flags = {flags} }};\nconst struct panel_desc p = {{ .timings = &t, .num_timings = 1, .bus_flags = {busFlags} }};";

    private static string Polarities(PanelDraft panel)
    {
        var timing = Assert.Single(panel.Timings);
        return $"{timing.HSyncPolarity?.Value} {timing.VSyncPolarity?.Value} {timing.DePolarity?.Value} {timing.ClockEdge?.Value}";
    }
}
