namespace PanelSdk.Tests;

public class SpiPanelTests : ToolRig
{
    private const string WithoutVideo = """
        format: 1
        model: SPI-1
        interface: SPI
        general: { width: 800 pixels, height: 480 pixels }
        link: { clock-edge: rising }
        """;

    [Fact]
    public void A_panel_without_video_works_wherever_no_timing_is_needed()
    {
        Write("p.panel.yaml", WithoutVideo);

        Run(0, "lint @p.panel.yaml");
        Run(0, "sheet @p.panel.yaml -o @p.html");

        Assert.Contains("SPI-1 (spi)", Run(0, "show @p.panel.yaml"));
        Assert.Contains("SPI_1_LINK_SAMPLES_ON_RISING_EDGE 1", Run(0, "export @p.panel.yaml --format c"));
        Assert.Contains("\"interface\": \"spi\"", Run(0, "export @p.panel.yaml --format json"));
        Assert.Contains("has no timing mode", Run(2, "export @p.panel.yaml --format dts"));
    }

    [Fact]
    public void Without_video_a_swap_compares_the_size_and_no_timing()
    {
        var fitted = SpecAssert.Valid(WithoutVideo);
        var smaller = SpecAssert.Valid(WithoutVideo.Replace("800", "320"));
        var withVideoToo = SignalingSpecs.Panel("", kind: "spi");

        Assert.Equal(["The screen is 320 × 480 pixels, not 800 × 480."], PanelSwap.Compare(fitted, smaller).Obstacles);
        Assert.Empty(PanelSwap.Compare(fitted, withVideoToo).Obstacles);
    }
}
