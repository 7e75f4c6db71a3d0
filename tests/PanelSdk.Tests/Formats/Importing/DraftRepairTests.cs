namespace PanelSdk.Tests;

/// <summary>An import keeps all that is good in a file, and notes the rest.</summary>
public class DraftRepairTests : ToolRig
{
    [Fact]
    public void A_range_that_leaves_out_the_files_own_value_goes_and_the_other_ranges_stay()
    {
        // 4800 × 2250 × 60 Hz is 648 MHz.
        Write(
            "panel.dtsi",
            Node(totals: "4800 2250", ranges: "4300 5000 2200 2700 500000000 620000000", porches: "32 64")
        );

        var spec = Run(0, "import @panel.dtsi");

        Assert.Contains("clock: { typ: 81, unit: MHz }", spec);
        Assert.Contains("v-total: { min: 2200, typ: 2250, max: 2700 }", spec);
        Assert.Contains("outside its own range of 500000000 to 620000000. The range is left out.", spec);
    }

    [Fact]
    public void One_odd_triplet_loses_only_its_own_range()
    {
        Write(
            "panel.dts",
            """
            / { panel { panel-timing {
                clock-frequency = <33000000>; hactive = <800>; vactive = <480>;
                hfront-porch = <50 40 60>; hsync-len = <1 20 40>; hback-porch = <46>;
                vfront-porch = <22>; vsync-len = <3>; vback-porch = <23>;
            }; }; };
            """
        );

        var spec = Run(0, "import @panel.dts");

        Assert.Contains("h-front-porch: { typ: 40 }", spec);
        Assert.Contains("h-sync: { min: 1, typ: 20, max: 40 }", spec);
        Assert.Contains("The range for the horizontal front porch at 800 x 480, 50 to 60 pixels, is left out", spec);
    }

    [Fact]
    public void Porches_that_are_no_whole_clocks_are_named()
    {
        Write(
            "panel.dtsi",
            Node(totals: "4400 2250", ranges: "4240 4560 2200 2700 560000000 620000000", porches: "30 410")
        );

        Assert.Contains("The horizontal porches, 120/30/410 pixels,", Run(0, "import @panel.dtsi"));
    }

    private static string Node(string totals, string ranges, string porches) =>
        $$"""
            / { lcd { vbyone_0 {
                interface = "vbyone";
                basic_setting = <3840 2160 {{totals}} 10 16 9>;
                range_setting = <{{ranges}}>;
                lcd_timing = <{{porches}} 0 8 60 0>;
                clk_attr = <2 0 1 0>;
                vbyone_attr = <8 1 4 4>;
            }; }; };
            """;
}
