namespace PanelSdk.Tests;

public sealed class AbsentClockCommandTests : ToolRig
{
    // DE is high and the data is sampled on the falling edge, as Zephyr's driver for the LTDC takes these.
    private const string Overlay = """
        &ltdc {
            width = <800>;
            height = <480>;
            display-timings {
                compatible = "zephyr,panel-timing";
                hfront-porch = <210>; hsync-len = <6>; hback-porch = <40>;
                vfront-porch = <22>; vsync-len = <3>; vback-porch = <20>;
                hsync-active = <0>; vsync-active = <0>; de-active = <0>; pixelclk-active = <0>;
            };
        };
        """;

    [Fact]
    public void All_but_the_clock_is_judged()
    {
        Write("good", Overlay);
        Write("bad", Overlay.Replace("<210>", "<15>"));
        Assert.Contains("Not judged: The source states no clock", Run(0, "check AT070TN92 @good"));
        Assert.Contains("16 to 354", Run(1, "check AT070TN92 @bad"));
    }

    [Fact]
    public void Under_another_controller_the_binding_holds()
    {
        Write("other", Overlay.Replace("&ltdc", "&lcdif"));
        var report = Run(1, "check AT070TN92 @other");
        Assert.Contains("Fail: DE: the source has active low", report);
        Assert.Contains("Fail: Sampled on: the source has the rising edge", report);
    }

    [Fact]
    public void Nothing_is_written_without_a_clock()
    {
        var header = BoardSamples.Export(PanelCatalog.All.Single(panel => panel.Model == "AT070TN92"), "stm32-ltdc");
        Write("ltdc.c", header.Replace("PIXEL_CLOCK_HZ", "OTHER"));
        Assert.Contains("LTDC_PIXEL_CLOCK_HZ", Run(2, "import @ltdc.c -o @x.panel.yaml"));
        Assert.Contains("LTDC_PIXEL_CLOCK_HZ", Run(2, "export AT070TN92 @ltdc.c --format dts -o @x.dts"));
        Assert.Equal(["ltdc.c"], Files);
    }
}
