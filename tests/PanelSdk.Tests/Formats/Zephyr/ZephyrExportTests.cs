using static PanelSdk.Tests.BoardSamples;

namespace PanelSdk.Tests;

/// <summary>The expected values are from the descriptions in Zephyr's panel-timing.yaml.</summary>
public sealed class ZephyrExportTests : IDisposable
{
    // Zephyr's build puts an overlay behind the board's tree.
    private const string Board = "/dts-v1/;\n/ { lcdif: controller { }; };\n";

    private readonly ExportBench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("h-sync-polarity: low", "hsync-active = <0>;")]
    [InlineData("h-sync-polarity: high", "hsync-active = <1>;")]
    [InlineData("v-sync-polarity: low", "vsync-active = <0>;")]
    [InlineData("v-sync-polarity: high", "vsync-active = <1>;")]
    [InlineData("de-polarity: low", "de-active = <0>;")]
    [InlineData("de-polarity: high", "de-active = <1>;")]
    [InlineData("clock-edge: rising", "pixelclk-active = <0>;")]
    [InlineData("clock-edge: falling", "pixelclk-active = <1>;")]
    public void Each_polarity_follows_the_binding(string link, string property) =>
        Assert.Contains($"\t\t{property}", Export(Panel(link), "zephyr"));

    // Zephyr's own file for the STM32F746G Discovery has 0 in both, where ST's board package has DEPOLARITY_AL and IPC.
    [Theory]
    [InlineData("de-polarity: high, clock-edge: falling", "de-active = <0> and pixelclk-active = <0>")]
    [InlineData("de-polarity: low, clock-edge: falling", "de-active = <1> and pixelclk-active = <0>")]
    [InlineData("de-polarity: high, clock-edge: rising", "de-active = <0> and pixelclk-active = <1>")]
    public void A_note_gives_the_values_for_the_driver_that_departs_from_the_binding(string link, string values) =>
        Assert.Contains($"under &ltdc write {values}", Notes(Panel(link), "zephyr"));

    [ToolFact("dtc", "fdtget")]
    public async Task The_compiled_tree_has_every_required_property()
    {
        var blob = await _bench.CompileTreeAsync(Board + Export(Panel(), "zephyr"));
        Task<string> Values(string node, string names) =>
            ExportBench.RunAsync("fdtget", [blob, .. names.Split(' ').SelectMany(name => new[] { node, name })]);

        const string Timing = "/controller/display-timings";
        Assert.Equal("800\n480\n", await Values("/controller", "width height"));
        Assert.Equal("zephyr,panel-timing\n32000000\n", await Values(Timing, "compatible clock-frequency"));
        Assert.Equal("40\n48\n88\n", await Values(Timing, "hfront-porch hsync-len hback-porch"));
        Assert.Equal("13\n3\n32\n", await Values(Timing, "vfront-porch vsync-len vback-porch"));
        Assert.Equal("0\n0\n1\n0\n", await Values(Timing, "hsync-active vsync-active de-active pixelclk-active"));
    }

    [ToolFact("dtc")]
    public async Task Every_mode_compiles_without_a_warning()
    {
        foreach (var (panel, mode) in ExportBench.Modes)
        {
            var blob = await _bench.CompileTreeAsync(Board + ExportBench.Export(panel, mode.Typical, "zephyr"));
            Assert.True(File.Exists(blob));
        }
    }
}
