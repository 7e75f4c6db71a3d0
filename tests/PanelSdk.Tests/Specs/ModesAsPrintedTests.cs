using PanelSdk.Specs;

namespace PanelSdk.Tests;

/// <summary>Timing tables in pixels, as periods and with misnamed rows, and the warnings about them.</summary>
public class ModesAsPrintedTests
{
    // The timing table of N156HGE-LG1, whose totals are pixels.
    private const string TwoChannels = """
        h-active: 1920, v-active: 1080, pixels-per-clock: 2, clock: { min: 72.46, typ: 76.27, max: 80.08, unit: MHz },
          v-total: { min: 1087, typ: 1142, max: 1427 }
        """;

    // The timing table of AT070TN92, whose blanking is sync plus back porch.
    private const string MisnamedBlanks = """
        h-active: 800, v-active: 480, clock: { min: 26.4, typ: 33.3, max: 46.8, unit: MHz },
          h-total: { min: 862, typ: 1056, max: 1200 }, h-sync: { min: 1, max: 40 }, h-blank: 46,
          h-front-porch: { min: 16, typ: 210, max: 354 },
          v-total: { min: 510, typ: 525, max: 650 }, v-sync: { min: 1, max: 20 }, v-blank: 23,
          v-front-porch: { min: 7, typ: 22, max: 147 }
        """;

    private const string Small = "h-active: 240, v-active: 320, h-total: 280, v-total: 328";
    private const string Serial = "interface: rgb\nlink: { clocks-per-pixel: 3 }\n";

    private const string SlowClock = """
        h-active: 1280, v-active: 800, clock: { min: 33, max: 40, unit: MHz }, frame-rate: { typ: 60, unit: Hz },
          h-total: { min: 1400, max: 1500 }, v-total: { min: 825, max: 875 }
        """;

    [Fact]
    public void A_total_in_pixels_is_rounded_inward_and_keeps_what_is_printed()
    {
        var mode = Clean($"{TwoChannels}, h-total: {{ min: 2021, typ: 2226, max: 2783, unit: pixels }}");

        var total = mode.Horizontal.Total;
        Assert.Equal(("HTotalClocks", 1011m, 1113m, 1391m), (total.Name, total.Min, total.Typ, total.Max));
        Assert.EndsWith("The datasheet prints 2021 to 2783 pixels, typically 2226 pixels", total.Description);
        Assert.Equal(2226, mode.Typical.HTotalPixels);
        Assert.Equal(60, mode.Typical.FrameRateHz, precision: 1);
    }

    [Fact]
    public void Odd_porches_that_add_up_in_pixels_still_do_in_clocks()
    {
        var mode = Clean(
            $"{TwoChannels}, h-total: {{ typ: 2226, unit: px }}, h-front-porch: {{ typ: 101, unit: px }}, "
                + "h-sync: { typ: 45, max: 100, unit: px }, h-back-porch: { typ: 160, unit: px }, "
                + "rules: [h-sync + h-back-porch <= 205]"
        );

        Assert.Equal(new Porches(51, 22, 80), mode.Typical.HPorches);
        Assert.Equal("h-sync + h-back-porch <= 102.5", mode.Horizontal.Rules![0].Text);
    }

    [Theory]
    [InlineData(
        "h-total: { typ: 2226, unit: Tc }, h-blank: { typ: 306 }",
        "'unit: pixels' in 'h-total' and 'h-blank'."
    )]
    [InlineData("h-total: 2226 pixels, h-blank: 306", "'unit: pixels' in 'h-blank'.")]
    [InlineData("h-total: 2226, h-blank: 153", "'unit: pixels' in 'h-total'.")]
    [InlineData("h-total: 2226, frame-rate: 60 Hz", "'unit: pixels' in 'h-total'.")]
    [InlineData("h-total: 2227 pixels", "no whole number of clocks at 2 pixels a clock")]
    public void Pixels_that_are_taken_for_clocks_give_one_error(string rows, string edit) =>
        Assert.Contains(edit, OnlyError($"{TwoChannels}, {rows}"));

    [Fact]
    public void A_total_that_looks_like_pixels_is_a_warning_until_an_erratum_explains_it()
    {
        var rows = $"{TwoChannels}, h-total: 2226";
        var warning = Assert.Single(Parse(rows).Warnings);

        Assert.Equal("PANEL111", warning.Id);
        Assert.Contains("'unit: pixels'", warning.Message);
        Assert.Equal(2226, Clean(rows, Erratum("h-total", "pixel-totals")).Typical.HTotalClocks);
    }

    [Fact]
    public void A_frame_rate_that_is_out_of_reach_is_a_warning_until_an_erratum_explains_it()
    {
        var warning = Assert.Single(Parse(SlowClock).Warnings);

        Assert.Equal("PANEL114", warning.Id);
        Assert.Contains("needs 69.3 MHz", warning.Message);
        Assert.Equal(34.63, Clean(SlowClock, Erratum("frame-rate", "unreachable-rate")).Typical.FrameRateHz);
    }

    [Fact]
    public void No_built_in_panel_gets_these_warnings() =>
        Assert.All(Repository.BuiltInSpecs, path =>
            Assert.DoesNotContain(SpecFile.Read(path).Warnings, warning => warning.Id is "PANEL111" or "PANEL114")
        );

    [Fact]
    public void Blanking_that_is_sync_plus_back_porch_gives_one_error_whose_edit_mends_it()
    {
        Assert.EndsWith(
            "rename 'h-blank' to 'h-back-porch', rename 'v-blank' to 'v-back-porch' and add 'sync-in-back-porch: true'.",
            OnlyError(MisnamedBlanks)
        );

        var typical = Clean(MisnamedBlanks.Replace("-blank", "-back-porch") + ", sync-in-back-porch: true").Typical;
        var porches = typical.HPorches!.Value;
        Assert.Equal((210, 46), (porches.Front, porches.Sync + porches.Back));
    }

    [Theory]
    [InlineData("{ min: 100, unit: ns }", null, null, 10_000_000)]
    [InlineData("{ min: 30, typ: 40, max: 70, unit: ns }", 14_285_715, 25_000_000, 33_333_333)]
    [InlineData("{ min: 0, max: 1, unit: us }", 1_000_000, null, null)]
    [InlineData("30 ns", 33_333_333, 33_333_333, 33_333_333)]
    public void A_clock_may_be_its_period(string period, int? min, int? typ, int? max)
    {
        var clock = Clean($"{Small}, clock: {period}").ClockHz;

        Assert.Equal(("ClockHz", min, typ, max), (clock.Name, (int?)clock.Min, (int?)clock.Typ, (int?)clock.Max));
        Assert.Contains("The datasheet prints its period", clock.Description);
    }

    [Theory]
    [InlineData("0 ns", "at least 10 ps")]
    [InlineData("{ min: -5, max: 10, unit: ns }", "at least 10 ps")]
    [InlineData("100 s", "must be above 0")]
    [InlineData("{ above: 100, unit: ns }", "only inclusive bounds")]
    [InlineData("{ min: 100 ns, max: 10 MHz }", "measures a frequency")]
    public void An_impossible_period_gives_one_error(string period, string cause) =>
        Assert.Contains(cause, OnlyError($"{Small}, clock: {period}"));

    [Theory]
    [InlineData("1224")]
    [InlineData("408 pixels")]
    public void Serial_rgb_counts_three_clocks_a_pixel(string total)
    {
        var mode = Clean($"h-active: 320, v-active: 240, clock: 19.5 MHz, h-total: {total}, v-total: 262", Serial);

        Assert.Equal((320, 960), (mode.HActivePixels, mode.Horizontal.Active));
        Assert.Equal(
            (1224, 408, 6.5e6),
            (mode.Typical.HTotalClocks, mode.Typical.HTotalPixels, mode.Typical.PixelClockHz)
        );
        Assert.False(mode.TryFromClock(19.5e6, 408, 262, out _, out var violations));
        Assert.Contains("the panel takes 3 clocks a pixel: write 1224.", violations[0].Message);
    }

    [Theory]
    [InlineData(Serial, "'unit: pixels' in 'h-total'")]
    [InlineData("interface: lvds\nlink: { clocks-per-pixel: 3 }\n", "is for serial RGB")]
    [InlineData("link: { clocks-per-pixel: 9 }\n", "from 1 to 4")]
    [InlineData("interface: edp\nlink: { lane-rate: 2.7 Gbps }\n", "Add 'lanes' and 'bits-per-color' to 'link'.")]
    [InlineData("interface: edp\nlink: { lane-rate: 2.7 Gbps, lanes: 0, bits-per-color: 6 }\n", "from 1 to 64")]
    [InlineData("interface: lvds\nlink: { lane-rate: 2.7 Gbps }\n", "is for DSI and eDP")]
    [InlineData("interface: edp\nlink: { lane-rate: 0 Gbps }\n", "must be above 0")]
    [InlineData("interface: mipi-dsi\nlink: { lane-rate: 80 Mbps, lanes: 1, bits-per-color: 8 }\n", "240 Mbps")]
    public void A_link_that_does_not_fit_gives_one_error(string link, string cause) =>
        Assert.Contains(cause, OnlyError($"{Small}, clock: 10 MHz", link));

    private static string Erratum(string key, string check) =>
        $"errata: [{{ at: modes.A.{key}, printed: So, used: So, reason: It is so., explains: {check} }}]\n";

    private static SpecFile Parse(string rows, string rest = "") =>
        SpecFile.Parse($"{SpecAssert.Header}{rest}modes:\n A: {{ {rows} }}\n", "test.panel.yaml");

    private static ModeSpec Clean(string rows, string rest = "")
    {
        var file = Parse(rows, rest);
        Assert.Empty(file.Errors.Concat(file.Warnings).Select(error => error.ToString()));
        return file.Spec!.Modes[0];
    }

    private static string OnlyError(string rows, string rest = "") => Assert.Single(Parse(rows, rest).Errors).Message;
}
