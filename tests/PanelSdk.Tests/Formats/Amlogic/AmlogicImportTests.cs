using System.Text;
using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests;

public sealed class AmlogicImportTests
{
    internal const string Node = """
        / { lcd { lvds_0{
            model_name = "Demo"; interface = "lvds";
            basic_setting = <1920 1080 2200 1125 8 16 9>;
            range_setting = <2100 2300 1110 0 140000000 150000000>;
            lcd_timing = <44 148 0 5 36 0>;
            clk_attr = <2 0 1 0>;
            lvds_attr = <1 1 0 0 0>;
            power_on_step = <0 0 1 20 /* supply */ 2 0 0 0 0xff 0 0 0>;
            power_off_step = <2 0 0 10 0 0 0 500 0xff 0 0 0>;
        }; }; };
        """;

    private const string Ranges = "2100 2300 1110 0 140000000 150000000";

    [Theory]
    [InlineData("0", 148_500_000, ValueOrigin.FilledIn)]
    [InlineData("58", 143_550_000, ValueOrigin.Read)]
    [InlineData("145000000", 145_000_000, ValueOrigin.Read)]
    public void Reads_a_node(string clock, int hertz, ValueOrigin origin)
    {
        var panel = Read(Node.Replace("<2 0 1 0>", $"<2 0 1 {clock}>"));

        var timing = Assert.Single(panel.Timings);
        Assert.Equal(new SourceRange(140e6m, hertz, 150e6m) { Origin = origin }, timing.PixelClockHz);
        Assert.Equal(Axis(1920, 88, 44, 148) with { Total = new(2100, 2200, 2300) }, timing.Horizontal);
        Assert.Equal(Axis(1080, 4, 5, 36) with { Total = new(1110, 1125, null) }, timing.Vertical);
        Assert.Equal((2, LvdsMapping.Vesa), (panel.Link.Lanes!.Value.Value, panel.Link.Mapping!.Value.Value));
        Assert.Null(panel.WidthMillimeters);
    }

    [Fact]
    public void Reads_polarities_frame_rates_and_the_port_swap()
    {
        var text = Node.Replace("5 36 0>;", "5 36 1>; range_frame_rate = <48 62>;").Replace("1 1 0 0 0", "1 1 0 1 0");
        var panel = Read(text);

        var timing = panel.Timings[0];
        Assert.Equal(ActiveLevel.Low, timing.HSyncPolarity?.Value);
        Assert.Equal(ActiveLevel.High, timing.VSyncPolarity?.Value);
        Assert.Equal(new SourceRange(48, 60, 62), timing.FrameRateHz);
        Assert.True(panel.Link.AreChannelsSwapped?.Value);
    }

    [Fact]
    public void A_range_of_0_is_no_limit()
    {
        var panel = Read(Node.Replace(Ranges, "0 0 0 0 0 0>; range_frame_rate = <0 0"));

        Assert.All(panel.Timings[0].Ranges, range => Assert.True(range is { Min: null, Max: null }));
        Assert.True(panel.ToSetup().Check(V500HJ1_PE8.Spec).IsLegal);
    }

    [Theory]
    [InlineData(Ranges, "2100 2300 2200 1125 0 0", "range of 2200 to 1125")]
    [InlineData(Ranges, "0 0 0 0 400000000 800000000", "range of 400000000 to 800000000")]
    [InlineData(Ranges, "100 2300 0 0 0 0", "cannot hold the picture")]
    [InlineData("<1 1 0 0 0>", "<7 1 0 0 0>", "the mapping 7")]
    [InlineData("<1 1 0 0 0>", "<1 1 1 0 0>", "swaps P and N")]
    [InlineData("<1 1 0 0 0>", "<1 1 0 0 1>", "order of the pairs")]
    [InlineData("<2 0 1 0>", "<2 3 1 0>", "spread spectrum")]
    [InlineData("<2 0 1 0>", "<2 0>", "'clk_attr' is left out")]
    [InlineData("\"lvds\";", "\"lvds\"; phy_attr = <3 0>;", "not read: phy_attr")]
    [InlineData("\"lvds\";", "\"vbyone\"; vbyone_attr = <8 0 4 4>;", "region count")]
    public void An_odd_value_is_a_note_and_the_rest_is_imported(string before, string after, string note)
    {
        var panel = Read(Node.Replace(before, after));

        Assert.Contains(note, string.Join('\n', panel.Notes));
        Assert.Equal(1920, ExportBench.Parse(SpecWriter.Write(panel, "Demo", "board.dts")).Modes[0].HActivePixels);
    }

    // The panel's T1 is 0.5 to 10 ms, T2 0 to 200 ms, T3 at least 0 and T4 at least 500 ms.
    [Theory]
    [InlineData("0 0 1 20", "0 0 1 200", "Supply on", PanelVerdict.Pass)]
    [InlineData("0 0 1 20", "0 0 1 10", "Supply on", PanelVerdict.Pass)]
    [InlineData("0 0 1 20", "0 0 1 5", "Supply on", PanelVerdict.NotJudged)]
    [InlineData("0 0 1 20", "0 0 1 210", "Supply on", PanelVerdict.NotJudged)]
    [InlineData("0 0 1 20", "0 0 1 211", "Supply on", PanelVerdict.Fail)]
    [InlineData("0 0 1 20", "0 0 1 0", "Supply on", PanelVerdict.Fail)]
    [InlineData("0 0 1 20", "0 0 1 20 3 0 0 0", "Supply on", PanelVerdict.NotJudged)]
    [InlineData("0 0 1 20", "", "Power steps", PanelVerdict.NotJudged)]
    [InlineData("0 0 0 500", "0 0 0 499", "The off time", PanelVerdict.Fail)]
    [InlineData("2 0 0 10 0 0 0 500", "0 0 0 10 2 0 0 500", "Signal off", PanelVerdict.Fail)]
    [InlineData("1125 8", "1125 10", "Bits", PanelVerdict.Fail)]
    [InlineData("\"lvds\";", "\"vbyone\"; vbyone_attr = <2 1 4 4>;", "Interface", PanelVerdict.Fail)]
    [InlineData("\"lvds\";", "\"p2p\"; p2p_attr = <0 12 0 0 0 0>;", "Interface", PanelVerdict.Fail)]
    [InlineData("44 148", "44 248", "board.dts(5)", PanelVerdict.Fail)]
    [InlineData("8 16 9", "8", "board.dts(3): 'basic_setting' has 5 of its 7", PanelVerdict.Fail)]
    [InlineData("<1 1 0 0 0>", "<1 1>", "board.dts(7): 'lvds_attr' has 2 of its 5", PanelVerdict.Fail)]
    [InlineData("lcd_timing", "lcd_timings", "board.dts(1): the node has no 'lcd_timing'", PanelVerdict.Fail)]
    [InlineData("<2 0 1 0>", "<4 0 1 0>", "board.dts(6): frame-rate adjust type 4", PanelVerdict.NotJudged)]
    public void Judges_one_setting(string before, string after, string start, PanelVerdict verdict)
    {
        var review = Read(Node.Replace(before, after)).ToSetup().Check(V500HJ1_PE8.Spec);
        var findings = review.Findings.ToLookup(found => found.Message.StartsWith(start, StringComparison.Ordinal));

        Assert.Equal(verdict, Assert.Single(findings[true]).Verdict);
        Assert.DoesNotContain(findings[false], found => found.Verdict == PanelVerdict.Fail);
    }

    [Fact]
    public void Two_GPIOs_that_could_be_the_supply_give_a_range()
    {
        var text = Node.Replace("0 0 1 20", "0 0 1 300 0 1 1 20").Replace("0 0 0 500", "0 1 0 0 0 0 0 500");

        Assert.Equal(new SourceRange(20, null, 320), Read(text).Delays[0].Milliseconds);
    }

    [Theory]
    [InlineData("\"vbyone\"; vbyone_attr = <4 1 4 4>", "148.5 MHz")]
    [InlineData("\"p2p\"; p2p_attr = <0x11 12 0 0 0 0>", "P2P")]
    public void A_V_by_One_panel_fails_on_too_few_lanes_and_on_P2P(string link, string cause)
    {
        var text = $$"""
            / { lcd { panel_0 {
                interface = {{link}};
                basic_setting = <3840 2160 4400 2250 10 919 517>;
                lcd_timing = <88 296 0 10 72 0>;
                clk_attr = <3 0 1 594000000>;
            }; }; };
            """;

        var review = Read(text).ToSetup().Check(V420DK1_KS1.Spec);

        var timings = review.Timings.Where(timing => timing.Verdict == PanelVerdict.Fail);
        var findings = review.Findings.Where(found => found.Verdict == PanelVerdict.Fail);
        Assert.Contains(cause, string.Join('\n', timings) + string.Join('\n', findings));
    }

    private static SourceAxis Axis(int active, int front, int sync, int back) =>
        SourceAxis.FromPorches(active, new(front, sync, back));

    private static PanelDraft Read(string text) => Importers.Read(new("board.dts", Encoding.UTF8.GetBytes(text), null));
}
