using System.Text;
using static PanelSdk.Tests.BoardSamples;

namespace PanelSdk.Tests;

/// <summary>The expected values are from the overrides in vc4-kms-dpi-generic-overlay.dts.</summary>
public class RaspberryPiExportTests
{
    private const string NoFlags =
        "h-sync-polarity: high, v-sync-polarity: high, de-polarity: high, clock-edge: falling";

    [Fact]
    public void The_parameters_go_on_in_dtparam_lines() =>
        Assert.Equal(
            [
                "dtoverlay=vc4-kms-dpi-generic",
                "dtparam=clock-frequency=32000000",
                "dtparam=hactive=800,hfp=40,hsync=48,hbp=88",
                "dtparam=vactive=480,vfp=13,vsync=3,vbp=32",
                "dtparam=rgb888",
            ],
            Settings(Panel($"{NoFlags}, bits-per-color: 8"))
        );

    [Theory]
    [InlineData("h-sync-polarity: high", "h-sync-polarity: low", "hsync-invert")]
    [InlineData("v-sync-polarity: high", "v-sync-polarity: low", "vsync-invert")]
    [InlineData("de-polarity: high", "de-polarity: low", "de-invert")]
    [InlineData("clock-edge: falling", "clock-edge: rising", "pixclk-invert")]
    public void Each_flag_stands_for_one_polarity(string usual, string inverted, string flag) =>
        Assert.Equal(
            [$"dtparam={flag}"],
            Settings(Panel(NoFlags.Replace(usual, inverted))).Except(Settings(Panel(NoFlags)))
        );

    [Theory]
    [InlineData("RGB565", "dtparam=rgb565")]
    [InlineData("6", "dtparam=bus-format=0x1009")]
    [InlineData("10", "dtparam=rgb888")]
    public void The_depth_picks_the_bus_format(string bits, string line) =>
        Assert.Contains(line, Settings(Panel($"bits-per-color: {bits}")));

    [Fact]
    public void Ten_bits_get_a_note() =>
        Assert.Contains("at most 8 bits a colour", Notes(Panel("bits-per-color: 10"), "raspberry-pi"));

    [Fact]
    public void The_clock_is_in_the_kernels_whole_kilohertz()
    {
        var panel = Panel(clock: "{ min: 30, typ: 32.0004, max: 34, unit: MHz }");
        Assert.Contains("dtparam=clock-frequency=32000000", Settings(panel));
        Assert.Contains("steps of 1000 Hz", Notes(panel, "raspberry-pi"));
    }

    [Fact]
    public void No_line_passes_98_bytes_and_no_text_leaves_its_comment()
    {
        var name = new string('液', 100) + "\ndtoverlay=other\r" + new string('x', 200);
        var longNamed = Panel() with { Modes = new(Panel().Modes[0] with { Model = name }) };
        foreach (var (panel, mode) in ExportBench.Modes.Append((longNamed, longNamed.Modes[0])))
        {
            var lines = ExportBench.Export(panel, mode.Typical, "raspberry-pi").Split('\n', '\r');
            Assert.All(lines, line => Assert.InRange(Encoding.UTF8.GetByteCount(line), 0, 98));
            Assert.All(lines, line => Assert.Matches("^(# |dtparam=|dtoverlay=vc4-kms-dpi-generic$|$)", line));
        }
    }

    private static string[] Settings(PanelSpec panel) =>
        [.. Export(panel, "raspberry-pi").Split('\n').Where(line => line is [not '#', ..])];
}
