using System.Text.RegularExpressions;
using PanelSdk.Formats;
using PanelSdk.Panels;
using static PanelSdk.Tests.ExportBench;

namespace PanelSdk.Tests;

public sealed class AmlogicExportTests
{
    private const string Power = """

        power:
          delays:
            T2: { min: 0.2, max: 50, unit: ms }
            T4: { min: 500, unit: ms }
            T5: { min: 200.5, unit: ms }
            T6: { min: 100, unit: ms }
          signals: { VDD: Supply, Video: Link, Backlight: Lamp }
          sequences:
            power-on:
              steps: [{ set: VDD on, wait: T4 since VDD off }, { set: Video on, wait: T2 }, { set: Backlight on, wait: T5 }]
            power-off:
              steps: [Backlight off, { set: Video off, wait: T6 }, VDD off]
        """;

    [ToolFact("dtc")]
    public async Task Every_mode_compiles_without_a_warning()
    {
        using var bench = new ExportBench();
        foreach (var (panel, mode) in ModesFor("amlogic"))
        {
            Assert.True(File.Exists(await bench.CompileTreeAsync(Export(panel, mode.Typical, "amlogic"))));
        }
    }

    [Fact]
    public void An_LVDS_node_is_in_whole_pixels()
    {
        var text = Export(V500HJ1_PE8.Spec, V500HJ1_PE8.Fhd60.Spec.Create(60, 1100, 1125), "amlogic");
        Assert.Equal("1920 1080 2200 1125 8 1096 616", Cells(text, "basic_setting"));
        Assert.EndsWith(" 1480 120000000 160000000", Cells(text, "range_setting"));
        Assert.Equal("44 148 0 5 36 0", Cells(text, "lcd_timing"));
        Assert.Equal("3 0 1 148500000", Cells(text, "clk_attr"));
        Assert.Equal("1 1 0 0 0", Cells(text, "lvds_attr"));
    }

    [Fact]
    public void Ranges_go_only_as_far_as_the_front_porch() =>
        Assert.Equal(
            "862 1200 510 650 26400000 46800000",
            Cells(Export(Acme, Acme.Modes[1].Typical, "amlogic"), "range_setting")
        );

    [Theory]
    [InlineData("bits-per-color: 6", "0", "JEIDA", "VESA")]
    [InlineData("bits-per-color: 6, mappings: [vesa]", "0", "JEIDA", "VESA")]
    [InlineData("bits-per-color: 8", "1", "VESA", "JEIDA")]
    public void The_note_names_the_mapping_that_is_written(string link, string cell, string written, string other)
    {
        var panel = Parse(
            $$"""
            format: 1
            model: M
            interface: lvds
            link: { lanes: 2, {{link}} }
            modes:
              A: { h-active: 1920, v-active: 1080, pixels-per-clock: 2, clock: 76.27 MHz, h-total: 1113, v-total: 1142 }
            """
        );
        var notes = string.Join('\n', PanelExport.Export(panel, panel.Modes[0].Typical, "amlogic").Notes);

        Assert.Equal($"{cell} 1 0 0 0", Cells(Export(panel, panel.Modes[0].Typical, "amlogic"), "lvds_attr"));
        Assert.Contains($"the file has {written}", notes);
        Assert.DoesNotContain($"the file has {other}", notes);
    }

    [Fact]
    public void A_panel_without_a_plan_gets_no_steps_and_a_note()
    {
        var timing = V850DK1_Q02.Uhd120.Spec.Typical;
        var text = Export(V850DK1_Q02.Spec, timing, "amlogic");
        Assert.Equal("16 2 4 4", Cells(text, "vbyone_attr"));
        Assert.DoesNotContain("_step = ", text);
        Assert.All(["left out", "16 lanes"], subject =>
            Assert.Contains(PanelExport.Export(V850DK1_Q02.Spec, timing, "amlogic").Notes, note =>
                note.Contains(subject)
            )
        );
    }

    [Fact]
    public void Steps_round_up_and_keep_the_backlight_delays_and_the_off_time()
    {
        var panel = Parse(ExampleSpecs.Acme + Power.Replace("min: 0.2, max: 50", "min: 0.2"));
        var text = Export(panel, panel.Modes[0].Typical, "amlogic");
        Assert.Equal("0 0 1 1 2 0 0 201 0xff 0 0 0", Cells(text, "power_on_step"));
        Assert.Equal("0 0 1 100 2 0 0 0 0 0 0 500 0xff 0 0 0", Cells(text, "power_off_step"));
    }

    [Fact]
    public void What_the_format_cannot_hold_is_refused()
    {
        var quick = Parse(ExampleSpecs.Acme + Power.Replace("max: 50", "max: 0.5"));
        Assert.Contains(
            "T2 1 ms",
            Assert.Throws<NotSupportedException>(() => Export(quick, quick.Modes[0].Typical, "amlogic")).Message
        );
        Assert.Contains(
            "neither",
            Assert
                .Throws<NotSupportedException>(() =>
                    Export(Acme with { Interface = PanelInterface.Edp }, Acme.Modes[0].Typical, "amlogic")
                )
                .Message
        );
    }

    internal static string Cells(string text, string property) =>
        Regex
            .Replace(
                Regex.Match(Regex.Replace(text, @"/\*.*\*/", ""), property + " = <([^>]*)>").Groups[1].Value,
                @"\s+",
                " "
            )
            .Trim();
}
