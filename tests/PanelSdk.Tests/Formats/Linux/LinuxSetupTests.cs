using System.Text;
using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests;

/// <summary>What Linux's drivers would send for a node, held against a dual-channel VESA panel.</summary>
public sealed class LinuxSetupTests
{
    private const string Porches = """
        hfront-porch = <100>; hsync-len = <40>; hback-porch = <140>;
        vfront-porch = <10>; vsync-len = <5>; vback-porch = <30>;
        """;

    private const string FullHd = $"clock-frequency = <148500000>; hactive = <1920>; vactive = <1080>; {Porches}";
    private const string Xga = $"clock-frequency = <65000000>; hactive = <1024>; vactive = <768>; {Porches}";
    private const string TwoPorts = "ports { port@0 { dual-lvds-odd-pixels; }; port@1 { dual-lvds-even-pixels; }; };";

    private const string LvdsPanel = $$"""
        / { panel {
            compatible = "panel-lvds";
            data-mapping = "vesa-24";
            width-mm = <1096>; height-mm = <616>;
            panel-timing { {{FullHd}} };
            {{TwoPorts}}
        }; };
        """;

    private const string Bridge = $$"""
        &ldb { fsl,dual-channel; lvds-channel@0 {
            fsl,data-mapping = "spwg"; fsl,data-width = <24>;
            display-timings { t0 { {{FullHd}} }; };
        }; };
        """;

    [Theory]
    [InlineData(LvdsPanel)]
    [InlineData(Bridge)]
    public void A_right_node_passes_without_a_note(string text)
    {
        var review = Check(text);

        Assert.Equal(PanelVerdict.Pass, review.Verdict);
        Assert.Empty(review.Notes);
    }

    [Theory]
    [InlineData(Bridge, "fsl,dual-channel;", "", "LVDS channels: the source sets 1")]
    [InlineData(Bridge, "<24>", "<20>", "refuses the mapping spwg-20")]
    [InlineData(LvdsPanel, TwoPorts, "port { endpoint { }; };", "LVDS channels: the source sets 1")]
    [InlineData(LvdsPanel, TwoPorts, "", "LVDS channels: the source sets 1")]
    [InlineData(LvdsPanel, "width-mm", "data-mirror; width-mm", "bit order reversed")]
    [InlineData(LvdsPanel, "width-mm = <1096>;", "", "without width-mm")]
    [InlineData(LvdsPanel, "data-mapping = \"vesa-24\";", "", "without data-mapping")]
    [InlineData(LvdsPanel, "vesa-24", "spwg-24", "refuses the data-mapping")]
    [InlineData(LvdsPanel, "panel-timing", "timing", "child named panel-timing")]
    [InlineData(LvdsPanel, "even-pixels", "odd-pixels", "only if one port has")]
    public void A_wrong_node_fails(string text, string before, string after, string cause) =>
        Assert.Contains(cause, Findings(text.Replace(before, after), PanelVerdict.Fail));

    [Theory]
    [InlineData("width-mm = <1096>;", "SIZE(50)", "may add what is missing")]
    [InlineData("width-mm", "status = \"disabled\"; width-mm", "is disabled")]
    [InlineData("port@0", "port@2", "first pixel on its second channel")]
    public void A_doubt_is_not_judged(string before, string after, string doubt)
    {
        var text = LvdsPanel.Replace(before, after);

        Assert.Contains(doubt, Findings(text, PanelVerdict.NotJudged));
        Assert.True(Check(text).IsLegal);
    }

    [Fact]
    public void An_unread_include_may_hold_what_the_driver_needs() =>
        Assert.True(Check("#include \"base.dtsi\"\n" + LvdsPanel.Replace("width-mm = <1096>;", "")).IsLegal);

    [Theory]
    [InlineData("fsl,dual-channel;", 2)]
    [InlineData("split-mode;", 2)]
    [InlineData("", 1)]
    public void The_bridge_at_the_other_end_sets_the_channels(string flag, int channels)
    {
        var panel = LvdsPanel.Replace(TwoPorts, "port { endpoint { remote-endpoint = <&out>; }; };");
        var bridge = $$"""&ldb { {{flag}} channel { port { out: endpoint { }; }; }; };""";

        Assert.Equal(channels, Read(panel + bridge).Link.Lanes?.Value);
    }

    [Theory]
    [InlineData($"native-mode = <&x>; a {{ {FullHd} }}; x: b {{ {Xga} }};", false)]
    [InlineData($"native-mode = <&x>; a {{ {Xga} }}; x: b {{ {FullHd} }};", true)]
    [InlineData($"b {{ {Xga} }}; a {{ {FullHd} }};", false)]
    [InlineData($"b {{ {FullHd} }}; a {{ {Xga} }};", true)]
    [InlineData($"a {{ {FullHd} }}; b {{ hactive = <800>; }};", false)]
    [InlineData($"a {{ {FullHd} }}; b {{ {Xga} hsync-len = <1 2>; }};", false)]
    public void Linux_starts_with_the_native_mode_and_needs_every_timing_whole(string timings, bool isLegal) =>
        Assert.Equal(isLegal, Check($$"""/ { lcd { display-timings { {{timings}} }; }; };""").IsLegal);

    [Fact]
    public void A_first_timing_that_cannot_be_read_leaves_the_others()
    {
        var text = $$"""display-timings { tv { {{Xga}} interlaced; }; a { {{FullHd}} }; };""";

        Assert.False(Assert.Single(Read(text).Timings).IsInitial);
        Assert.Contains("'tv', which Linux starts with, was not read", Findings(text, PanelVerdict.NotJudged));
    }

    [Theory]
    [InlineData("hsync-active = <0>; vsync-active = <0>; de-active = <1>; pixelclk-active = <0>;")]
    [InlineData("hsync-active = <1>; vsync-active = <0>; de-active = <0>; pixelclk-active = <1>;")]
    public void Polarities_survive_an_import_and_an_export(string polarities)
    {
        var draft = Read($$"""/ { panel { compatible = "panel-dpi"; panel-timing { {{Xga}} {{polarities}} }; }; };""");
        var panel = ExportBench.Parse(SpecWriter.Write(draft, "X", "board.dts"));
        var exported = ExportBench.Export(panel, panel.Modes[0].Typical, "dts");

        Assert.All(polarities.Split(';', StringSplitOptions.TrimEntries), line => Assert.Contains(line, exported));
    }

    [Theory]
    [InlineData("bus-format = <0x1010>;", 6, LvdsMapping.Jeida)]
    [InlineData("bus-format = <MEDIA_BUS_FMT_RGB888_1X7X4_SPWG>;", 8, LvdsMapping.Vesa)]
    [InlineData("bus-format = <0x1012>;", 8, LvdsMapping.Jeida)]
    [InlineData("bus-format = <0x1009>;", 6, null)]
    [InlineData("interface-pix-fmt = \"rgb24\";", 8, null)]
    [InlineData("bpc = <6>;", 6, null)]
    public void The_bus_format_gives_the_depth(string property, int bitsPerColor, LvdsMapping? mapping)
    {
        var draft = Read(SimplePanel(property));

        Assert.Equal(bitsPerColor, draft.Link.BitsPerColor?.Value);
        Assert.Equal(mapping, draft.Link.Mapping?.Value);
        Assert.Empty(draft.Notes);
    }

    [Fact]
    public void A_vendors_delays_are_minimums()
    {
        var draft = Read(
            SimplePanel(
                "prepare-delay-ms = <20>; init-delay-ms = <5>; enable-delay-ms = <200>; unprepare-delay-ms = <500>;"
            )
        );

        Assert.Equal(
            ["SupplyOn VideoOn 25", "VideoOn BacklightOn 200", "SupplyOff SupplyOn 500"],
            draft.Delays.Select(delay => $"{delay.From} {delay.To} {delay.Milliseconds.Min}")
        );
        Assert.All(draft.Delays, delay => Assert.Null(delay.Milliseconds.Max ?? delay.Milliseconds.Typ));
    }

    [Fact]
    public void A_delay_that_the_regulator_lengthens_is_only_named()
    {
        var panel = SimplePanel("power-supply = <&vcc>; prepare-delay-ms = <1>; enable-delay-ms = <200>;");
        var draft = Read(panel + "/ { vcc: regulator { startup-delay-us = <50000>; }; };");

        Assert.Equal("enable-delay-ms", Assert.Single(draft.Delays).Name);
        Assert.EndsWith("are not read: prepare-delay-ms.", Assert.Single(draft.Notes));
    }

    [Theory]
    [InlineData("width-mm", "prepare-delay-ms = <20>; width-mm", "prepare-delay-ms")]
    [InlineData("width-mm", "bus-format = <0x1010>; power-supply = <&vcc>; width-mm", "bus-format")]
    [InlineData("hactive", "syncclk-active = <1>; hactive", "syncclk-active")]
    [InlineData("dual-lvds-odd-pixels;", "dual-lvds-odd-pixels; endpoint { data-lanes = <3 2 1>; };", "data-lanes")]
    public void What_is_not_read_is_named(string before, string after, string name) =>
        Assert.EndsWith($"are not read: {name}.", Assert.Single(Read(LvdsPanel.Replace(before, after)).Notes));

    [Fact]
    public void Zephyr_keeps_the_size_above_the_timing()
    {
        var draft = Read(
            """
            &lcdif {
                width = <480>; height = <272>;
                display-timings {
                    compatible = "zephyr,panel-timing";
                    clock-frequency = <9000000>; de-active = <1>; pixelclk-active = <0>;
                    hsync-len = <4>; hfront-porch = <8>; hback-porch = <43>;
                    vsync-len = <4>; vfront-porch = <8>; vback-porch = <12>;
                };
            };
            """
        );

        var timing = Assert.Single(draft.Timings);
        Assert.Equal(9e6m, timing.PixelClockHz.Typ);
        Assert.Equal(Axis(480, 8, 4, 43), timing.Horizontal);
        Assert.Equal(Axis(272, 8, 4, 12), timing.Vertical);
        Assert.Equal(
            new Signaling { DePolarity = ActiveLevel.High, ClockEdge = SamplingEdge.Rising },
            timing.Signaling
        );
        Assert.Empty(draft.Notes);
    }

    [Theory]
    [InlineData("0 && 1/0", 1024)]
    [InlineData("1 || (2 % 0)", 1920)]
    [InlineData("0 ? 1/0 : 1", 1920)]
    [InlineData("1 ? 0 : 1/0", 1024)]
    public void A_condition_skips_what_cpp_skips(string condition, int width) =>
        Assert.Equal(width, Read(Conditional(condition)).Timings[0].Horizontal.Active);

    [Fact]
    public void A_division_by_zero_that_counts_is_refused() =>
        Assert.Contains(
            "divides by zero",
            Assert.Throws<InputFileException>(() => Read(Conditional("(0 && 1) || 1/0"))).Message
        );

    private static string Conditional(string condition) =>
        $"panel-timing {{\n#if {condition}\n{FullHd}\n#else\n{Xga}\n#endif\n}};";

    private static string SimplePanel(string properties) =>
        $$"""/ { panel { compatible = "simple-panel"; {{properties}} display-timings { t0 { {{FullHd}} }; }; }; };""";

    private static SourceAxis Axis(int active, int front, int sync, int back) =>
        new(active, null, SourceRange.Only(front), SourceRange.Only(sync), SourceRange.Only(back));

    private static PanelDraft Read(string text) => Importers.Read(new("board.dts", Encoding.UTF8.GetBytes(text), null));

    private static PanelReview Check(string text) => Read(text).ToSetup().Check(V500HJ1_PE8.Spec);

    private static string Findings(string text, PanelVerdict verdict) =>
        string.Join('\n', Check(text).Findings.Where(finding => finding.Verdict == verdict));
}
