using PanelSdk.Tests.Generators;

namespace PanelSdk.Tests;

/// <summary>A lane rate and serial RGB reach the generated code, and the analyzer reads them back. The panels are made up.</summary>
public class LinkRateTests
{
    // One lane of 2.7 Gbps carries 120 million pixels of 18 bits a second.
    private const string Edp = """
        format: 1
        model: P1
        interface: edp
        link: { lanes: 1, bits-per-color: 6, lane-rate: 2.7 Gbps }
        modes:
          A:
            h-active: 1366
            v-active: 768
            clock: { typ: 76.8, unit: MHz }
            h-total: { min: 1500, typ: 1600, max: 1700 }
            v-total: { min: 790, typ: 800, max: 900 }
        """;

    private const string Serial = """
        format: 1
        model: P1
        interface: rgb
        link: { clocks-per-pixel: 3 }
        modes:
          A:
            h-active: 320
            v-active: 240
            clock: { min: 40, max: 60, unit: ns }
            h-total: { min: 400, typ: 408, max: 450, unit: pixels }
            v-total: 262
        """;

    [Fact]
    public async Task The_lane_rate_limits_a_timing_at_compile_time()
    {
        var messages = await Analysis.Expect(
            """
            _ = new P1.A.Timing(93.75, 1600, 800);
            _ = new P1.A.Timing({|PANEL002:100|}, 1600, 800);
            """,
            new SpecText(Edp)
        );

        Assert.Contains("needs a lane rate of 2880 Mbps (1 lane, 18 bits a pixel, 8b/10b)", messages[0]);
    }

    [Fact]
    public async Task Pixels_given_for_clocks_of_serial_rgb_get_their_hint()
    {
        var messages = await Analysis.Expect("_ = new P1.A.Timing(60, {|PANEL001:408|}, 262);", new SpecText(Serial));

        Assert.Contains("the panel takes 3 clocks a pixel: write 1224.", messages[0]);
    }

    [Fact]
    public void Generated_code_rebuilds_the_lane_rate()
    {
        var panel = new TestProject("", new SpecText(Edp)).LoadSpec();

        Assert.Equal(2700, panel.Link.LaneRateMbps?.Max);
        Assert.Equal(new LaneBudget(panel.Link.LaneRateMbps!, 1, 18, Is8b10b: true), panel.Modes[0].LaneBudget);
        Assert.Throws<ArgumentOutOfRangeException>(() => panel.Modes[0].Create(100, 1600, 800));
    }

    [Fact]
    public void Generated_code_converts_serial_clocks_to_pixels()
    {
        var project = new TestProject("", new SpecText(Serial));
        var timing = project.Load().GetType("Rig.P1+A+Timing", throwOnError: true)!;
        var typical = timing.GetProperty("Typical")!.GetValue(null);
        var panel = project.LoadSpec();

        Assert.Equal(408, timing.GetProperty("HTotalPixels")!.GetValue(typical));
        Assert.Equal((3, 320), (panel.Link.ClocksPerPixel, panel.Modes[0].HActivePixels));
    }
}
