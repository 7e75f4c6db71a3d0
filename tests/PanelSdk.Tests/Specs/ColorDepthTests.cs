using static PanelSdk.Tests.SpecAssert;

namespace PanelSdk.Tests;

public class ColorDepthTests : ToolRig
{
    [Theory]
    [InlineData("6", 6, 18)]
    [InlineData("8-bit", 8, 24)]
    [InlineData("RGB565", 6, 16)]
    [InlineData("rgb 5-6-5", 6, 16)]
    [InlineData("16-bit", 6, 16)]
    [InlineData("RGB666", 6, 18)]
    [InlineData("RGB666 (loosely packed)", 6, 24)]
    [InlineData("18-bit RGB", 6, 18)]
    [InlineData("RGB888", 8, 24)]
    [InlineData("24 bits", 8, 24)]
    [InlineData("30bpp", 10, 30)]
    [InlineData("RGB444", null, 12)]
    public void A_depth_is_read_as_printed(string printed, int? perColor, int perPixel)
    {
        var link = Valid(Text(printed)).Link;

        Assert.Equal((perColor, perPixel), (link.BitsPerColor, link.BitsPerPixel));
    }

    [Theory]
    [InlineData("12-bit")]
    [InlineData("16")]
    [InlineData("16.7M")]
    public void An_ambiguous_depth_is_refused(string printed) => Marked(Text($"{printed} # PANEL103 RGB565"));

    [Fact]
    public void Two_spellings_of_one_depth_are_equal() =>
        Assert.Equal(Valid(Text("8")).Link, Valid(Text("RGB888")).Link);

    [Fact]
    public void The_depth_reaches_the_reports()
    {
        Write("a.panel.yaml", Text("RGB565"));
        Write("b.panel.yaml", Text("RGB888"));

        Assert.Contains("16 bits a pixel", Run(0, "show @a.panel.yaml"));
        Assert.Contains("\"bitsPerPixel\": 16", Run(0, "show @a.panel.yaml --json"));
        Run(0, "sheet @a.panel.yaml -o @a.html");
        Assert.Contains("Bits a pixel</th><td>16<", File.ReadAllText(PathOf("a.html")));
        Assert.Contains("P_LINK_BITS_PER_PIXEL 16", Run(0, "export @a.panel.yaml --format c"));
        Assert.Contains("P takes 16 bits a pixel, and P takes 24.", Run(0, "compare @a.panel.yaml @b.panel.yaml"));
    }

    private static string Text(string depth) => $"{Header}link:\n  bits-per-color: {depth}\n";
}
