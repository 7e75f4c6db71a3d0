using System.Text.RegularExpressions;
using PanelSdk.Formats;
using static PanelSdk.Tests.ExportBench;
using static PanelSdk.Tests.SignalingSpecs;

namespace PanelSdk.Tests;

public sealed class SignalingExportTests : IDisposable
{
    private const string LowHigh = "h-sync-polarity: low, v-sync-polarity: high";
    private const string HighLow = "h-sync-polarity: high, v-sync-polarity: low";

    private readonly ExportBench _bench = new();

    // panel-timing.yaml: 0 is active low, and a pixelclk-active of 1 drives on the rising edge and samples on the falling.
    [ToolTheory("dtc", "fdtget")]
    [InlineData(LowHigh + ", de-polarity: high, clock-edge: falling", "0 1 1 1")]
    [InlineData(HighLow + ", de-polarity: low, clock-edge: rising", "1 0 0 0")]
    [InlineData("de-polarity: high", "none none 1 none")]
    public async Task A_device_tree_has_what_is_stated_in_the_bindings_terms(string link, string cells)
    {
        var blob = await _bench.CompileTreeAsync(Text(Panel(link), "dts"));
        string[] names = ["hsync-active", "vsync-active", "de-active", "pixelclk-active"];
        var queries = names.SelectMany(name => new[] { "/panel/panel-timing", name });

        var values = await RunAsync("fdtget", ["-d", "none", blob, .. queries]);

        Assert.Equal(cells, values.Trim().ReplaceLineEndings(" "));
    }

    [ToolTheory("dtc", "fdtget")]
    [InlineData(LowHigh, "0", "1")]
    [InlineData(HighLow, "1", "0")]
    [InlineData("", "0", "0")]
    public async Task Amlogic_has_1_for_active_high(string link, string hCell, string vCell)
    {
        var blob = await _bench.CompileTreeAsync(Text(Panel(link, kind: "lvds"), "amlogic"));

        var cells = (await RunAsync("fdtget", blob, "/lcd/lvds_0", "lcd_timing")).Trim().Split(' ');

        Assert.Equal((hCell, vCell), (cells[2], cells[5]));
    }

    [Fact]
    public void Amlogic_says_that_its_LVDS_driver_ignores_a_low_HSYNC()
    {
        Assert.Contains("whatever lcd_timing says", Notes(Panel(LowHigh, kind: "lvds"), "amlogic"));
        Assert.DoesNotContain("whatever lcd_timing says", Notes(Panel(LowHigh, kind: "v-by-one"), "amlogic"));
    }

    // A clock below 10 MHz puts the timing into DisplayID, after the base block's stand-in.
    [ToolTheory("edid-decode")]
    [InlineData(LowHigh, "33.3 MHz", "N P")]
    [InlineData(HighLow, "33.3 MHz", "P N")]
    [InlineData("", "33.3 MHz", "P P")]
    [InlineData(LowHigh, "9 MHz", "P P N P")]
    [InlineData(HighLow, "9 MHz", "P P P N")]
    public async Task EdidDecode_reads_the_polarities(string link, string clock, string polarities)
    {
        var path = Path.Combine(_bench.Folder, "edid.bin");
        await File.WriteAllBytesAsync(path, Exported(Panel(link, clock: clock), "edid").Content.ToArray());

        var decoded = await RunAsync("edid-decode", path);

        var found = Regex.Matches(decoded, "[HV]pol ([PN])").Select(match => match.Groups[1].Value);
        Assert.Equal(polarities, string.Join(' ', found));
    }

    [Theory]
    [InlineData(LowHigh, "-HSync +VSync")]
    [InlineData(HighLow, "+HSync -VSync")]
    [InlineData("", "+HSync +VSync")]
    public void A_modeline_has_the_polarities(string link, string flags) =>
        Assert.EndsWith(flags, Text(Panel(link), "modeline").TrimEnd());

    [Theory]
    [InlineData("modeline", "active high")]
    [InlineData("edid", "active high")]
    [InlineData("amlogic", "active low")]
    public void A_note_says_what_is_ours_and_what_is_left_out(string format, string level)
    {
        var notes = Notes(Panel("h-sync-polarity: high, clock-edge: rising", kind: "lvds"), format);

        Assert.Contains($"gives no v-sync-polarity, so the file has {level}. That is PanelSdk's choice.", notes);
        Assert.Contains("leaves out clock-edge (the rising edge).", notes);
        Assert.DoesNotMatch("PanelSdk's choice|leaves out", Notes(Panel(HighLow, kind: "lvds"), format));
    }

    [Fact]
    public void A_device_tree_names_the_wires_that_the_spec_leaves_open() =>
        Assert.Contains("gives no de-polarity or clock-edge, so", Notes(Panel("sync: de"), "dts"));

    [Fact]
    public void An_export_follows_the_mode_of_its_timing()
    {
        var panel = SpecAssert.Valid(TwoModes);

        Assert.Contains("-HSync +VSync", Export(panel, panel.Modes[0].Typical, "modeline"));
        Assert.Contains("-HSync -VSync", Export(panel, panel.Modes[1].Typical, "modeline"));
    }

    [Fact]
    public void A_C_header_has_a_flag_for_each_stated_value()
    {
        var panel = SpecAssert.Valid(TwoModes);
        var header = Export(panel, panel.Modes[1].Typical, "c");
        string Flags(string group)
        {
            var flags = Regex.Matches(header, $@"SIGNALING_1_{group}_((?:READS|\w+_ACTIVE_HIGH|SAMPLES)\w*) (\d)");
            return string.Join(' ', flags.Select(flag => $"{flag.Groups[1]}={flag.Groups[2]}"));
        }

        Assert.Equal(
            "READS_DE=1 READS_SYNC=0 H_SYNC_ACTIVE_HIGH=0 V_SYNC_ACTIVE_HIGH=1 DE_ACTIVE_HIGH=1 SAMPLES_ON_RISING_EDGE=0",
            Flags("LINK")
        );
        Assert.Equal(
            "READS_DE=0 READS_SYNC=1 H_SYNC_ACTIVE_HIGH=0 V_SYNC_ACTIVE_HIGH=0 DE_ACTIVE_HIGH=1 SAMPLES_ON_RISING_EDGE=1",
            Flags("TIMING")
        );
        Assert.Equal((Flags("LINK"), Flags("TIMING")), (Flags("DEMODE"), Flags("SYNCMODE")));
        Assert.DoesNotContain("ACTIVE_HIGH", Text(Panel(""), "c"));
    }

    [Fact]
    public void Json_has_no_key_for_what_is_not_stated()
    {
        var document = System.Text.Json.Nodes.JsonNode.Parse(Text(Panel("de-polarity: low"), "json"))!;

        Assert.Equal("""{"dePolarity":"low"}""", document["timing"]!["signaling"]!.ToJsonString());
        Assert.DoesNotContain("signaling", Text(Panel(""), "json"));
    }

    public void Dispose() => _bench.Dispose();

    private static ExportedFile Exported(PanelSpec panel, string format) =>
        PanelExport.Export(panel, panel.Modes[0].Typical, format);

    private static string Text(PanelSpec panel, string format) => Export(panel, panel.Modes[0].Typical, format);

    private static string Notes(PanelSpec panel, string format) => string.Join('\n', Exported(panel, format).Notes);
}
