using static PanelSdk.Tests.SignalingSpecs;

namespace PanelSdk.Tests;

public class SignalingToolTests : ToolRig
{
    [Fact]
    public void Show_and_the_sheet_have_the_link_and_each_mode()
    {
        Write("p.panel.yaml", TwoModes);

        var parts = Run(0, "show @p.panel.yaml").Split("Mode SyncMode");
        var json = Json(0, "show @p.panel.yaml").ToJsonString();
        Run(0, "sheet @p.panel.yaml -o @p.html");

        Assert.Contains("Sampled on: the falling edge", parts[0]);
        Assert.Contains("HSYNC: active low\nVSYNC: active low\nDE: active high\nSampled on: the rising edge", parts[1]);
        Assert.Contains("\"clockEdge\":\"rising\"", json);
        Assert.Matches("(?s)the rising edge.*Link.*the falling edge", File.ReadAllText(PathOf("p.html")));
    }

    [Fact]
    public void Compare_prints_what_differs_and_what_is_not_stated()
    {
        Write("a.panel.yaml", SpecAssert.Header + "link: { clock-edge: rising, de-polarity: high }");
        Write("b.panel.yaml", "format: 1\nmodel: Q\nlink: { clock-edge: falling }");

        var text = Run(1, "compare @a.panel.yaml @b.panel.yaml");

        Assert.Contains("The clock-edge differs: the rising edge on P, and the falling edge on Q.", text);
        Assert.Contains("Q states no de-polarity", text);
        Assert.Contains("Q states no de-polarity", Json(1, "compare @a.panel.yaml @b.panel.yaml").ToJsonString());
    }
}
