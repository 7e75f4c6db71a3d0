namespace PanelSdk.Tests;

/// <summary>A lane rate and serial RGB, through the tool. The panels are made up.</summary>
public class LinkRateCommandTests : ToolRig
{
    // 4 lanes of 450 Mbps carry 75 million pixels of 24 bits a second.
    private const string Dsi = """
        format: 1
        model: P
        interface: mipi-dsi
        link: { lanes: 4, bits-per-color: 8, lane-rate: { min: 80, max: 450, unit: Mbps } }
        modes:
          A:
            h-active: 720
            v-active: 1280
            clock: { typ: 62.4, unit: MHz }
            h-total: { min: 780, typ: 800, max: 1000 }
            v-total: { min: 1290, typ: 1300, max: 1500 }
        """;

    private const string Serial = """
        format: 1
        model: P
        interface: rgb
        link: { clocks-per-pixel: 3, bits-per-color: 8 }
        modes:
          A:
            h-active: 320
            v-active: 240
            clock: { min: 18, typ: 19.5, max: 24, unit: MHz }
            h-front-porch: { min: 30, typ: 60, max: 90 }
            h-sync: { min: 1, typ: 4, max: 30 }
            h-back-porch: { min: 100, typ: 200, max: 250 }
            v-front-porch: 4
            v-sync: 3
            v-back-porch: 15
        """;

    public LinkRateCommandTests()
    {
        Write("dsi.panel.yaml", Dsi);
        Write("serial.panel.yaml", Serial);
    }

    [Fact]
    public void The_lanes_limit_the_clock_to_the_hertz()
    {
        Assert.StartsWith("Legal:", Run(0, "check @dsi.panel.yaml --clock 75000000"));
        Assert.Contains("lane rate of 450.00001 Mbps", Run(1, "check @dsi.panel.yaml --clock 75000001"));
    }

    [Fact]
    public void A_lane_rate_is_named_with_a_nearest_timing_that_keeps_it()
    {
        var timing = Json(1, "check @dsi.panel.yaml --frame-rate 74")["timings"]![0]!;

        Assert.Contains(
            "needs a lane rate of 461.76 Mbps (4 lanes, 24 bits a pixel); P A allows at most 450 Mbps.",
            (string?)Assert.Single(timing["violations"]!.AsArray())
        );
        Assert.InRange((double)timing["nearest"]!["clockHz"]!, 74.9e6, 75e6);
    }

    [Fact]
    public void An_edp_lane_sends_ten_bits_for_eight()
    {
        // One lane of 2.7 Gbps carries 2.16 Gbps of data: 90 million pixels of 24 bits.
        var edp = Dsi.Replace("mipi-dsi", "edp").Replace("lanes: 4", "lanes: 1");
        Write("edp.panel.yaml", edp.Replace("{ min: 80, max: 450, unit: Mbps }", "2.7 Gbps"));

        Run(0, "check @edp.panel.yaml --clock 90MHz");
        Assert.Contains("3000 Mbps (1 lane, 24 bits a pixel, 8b/10b)", Run(1, "check @edp.panel.yaml --clock 100MHz"));
    }

    [Theory]
    [InlineData(1, "solve @dsi.panel.yaml --frame-rate 90")]
    [InlineData(1, "solve @dsi.panel.yaml --clock 80MHz")]
    [InlineData(0, "show @dsi.panel.yaml")]
    [InlineData(0, "sheet @dsi.panel.yaml")]
    public void Reports_say_what_the_lanes_allow(int exitCode, string command) =>
        Assert.Contains("The lane rate of at most 450 Mbps limits the clock to 75 MHz", Run(exitCode, command));

    [Fact]
    public void The_c_checks_keep_the_lane_rate()
    {
        var header = Run(0, "export @dsi.panel.yaml --format c");

        Assert.Contains("(clock_hz) <= 75000000LL", header);
        Assert.Contains("#define P_LINK_LANE_RATE_MBPS_MAX 450", header);
    }

    [Fact]
    public void Serial_rgb_is_exported_and_checked_in_whole_pixels()
    {
        var modeline = Run(0, "export @serial.panel.yaml --format modeline");
        Write("serial.conf", modeline);

        Assert.Contains(" 6.50 320 341 342 408 240 244 247 262 ", modeline);
        Assert.Contains("1224 clocks × 262 lines at 19.5 MHz", Run(0, "check @serial.panel.yaml @serial.conf"));
    }

    [Fact]
    public void A_line_that_ends_inside_a_pixel_is_exported_only_in_clocks()
    {
        const string Export = "export @serial.panel.yaml --h-total 1225 --format";
        var header = Run(0, $"{Export} c");

        Assert.Contains("1225 clocks is no multiple of 3", Run(2, $"{Export} dts"));
        Assert.Contains("#define P_TIMING_H_FRONT_PORCH_CLOCKS 61", header);
        Assert.DoesNotContain("H_TOTAL_PIXELS", header);
    }
}
