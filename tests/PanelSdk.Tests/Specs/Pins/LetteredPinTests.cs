using static PanelSdk.Tests.PinSpecs;

namespace PanelSdk.Tests;

public class LetteredPinTests : ToolRig
{
    [Fact]
    public void Lettered_pins_follow_the_numbered_ones_row_by_row()
    {
        var connector = Clean("MP1,MP2: GND; B12: RX0-; A9-A10: NC; 1-2: VCC; B1: RX0+");

        Assert.Equal(
            "1=VCC_1 2=VCC_2 A9=NC_A9 A10=NC_A10 B1=RX0_P B12=RX0_N MP1=GND_MP1 MP2=GND_MP2",
            string.Join(' ', connector.Pins.Select(pin => $"{pin.Designator ?? $"{pin.Number}"}={pin.Name}"))
        );
        Assert.Equal(Enumerable.Range(1, 8), connector.Pins.Select(pin => pin.Number));
        Assert.Equal(("B12 RX0-", 5), (connector.Pin(6).ToString(), connector.Pin(6).PairPin));
        Assert.Same(connector.Pin(3), connector.FindPin("a09"));
        Assert.Null(connector.FindPin("3"));
    }

    [Theory]
    [InlineData("A1-A2: GND; a2: VCC # PANEL106 Pin a2 is given twice")]
    [InlineData("1: GND; A1-B2: VCC # PANEL106 not a pin number")]
    [InlineData("1: GND; 3-2: VCC # PANEL106 a rising range; 4: GND")]
    [InlineData("MP1: GND; 2: VCC # PANEL106 Pin 1 is missing")]
    [InlineData("A1: GND; A2: RX0- # PANEL106 'RX0+'")]
    public void One_mistake_is_one_error(string entries) => SpecAssert.Marked(Text(entries));

    [Fact]
    public void The_pin_count_leaves_out_mounting_pads()
    {
        Clean("1-2: VCC; MP1: GND", "    pin-count: 2");
        Clean("A1-2: VCC; MP1: GND", "    pin-count: 2");
        Assert.Contains(
            "the table has 2",
            Assert.Single(Parse("A1-2: VCC; MP1: GND", "    pin-count: 3").Errors).Message
        );
    }

    [Fact]
    public void A_cable_meets_pins_by_designator()
    {
        var report = CableReport.Compare(Clean("A1: GND; B1: VCC; B2: GND"), Clean("A1-A2: GND; B1: VCC; B2: VCC"));

        Assert.Equal(
            ["Pin B2: the cable puts ground on the supply VCC.", "Pin A2: the cable leaves ground open."],
            report.Differences.Select(pin => pin.Message)
        );
        Assert.Equal("B2", report.Differences[0].Designator);
    }

    [Fact]
    public void A_mounting_pad_does_not_stop_a_swap()
    {
        var swap = PanelSwap.Compare(Parse("1: VCC").Spec!, Parse("1: VCC; MP1: PAD").Spec!);

        Assert.True(swap.CanReplace);
        Assert.Single(swap.Cables);
    }

    [Fact]
    public void Reports_show_designators_and_mark_inferred_roles()
    {
        Write("p.panel.yaml", Text("1-2: R1~R0; A1: VCCS; B1: DP0; B2: DN0; MP1: { name: GND, role: ground }"));

        var shown = Run(0, "show @p.panel.yaml");
        Assert.Matches(@"A1 +VCCS +supply \(inferred\)", shown);
        Assert.Matches(@"(?m)MP1 +GND +ground\s*$", shown);
        Assert.Matches("\"designator\": \"A1\",\\s+\"isRoleInferred\": true", Run(0, "show @p.panel.yaml --json"));

        Run(0, "sheet @p.panel.yaml -o @p.html");
        var sheet = File.ReadAllText(PathOf("p.html"));
        Assert.All(["Supply (inferred)", "pair with B2", ">MP1</text>"], part => Assert.Contains(part, sheet));

        var header = Run(0, "export @p.panel.yaml --format c");
        Assert.Contains("#define P_J1_VCCS 3 /* Pin A1, VCCS */", header);
        Assert.Contains("#define P_J1_R1_R0_2 P_J1_R0", header);
    }
}
