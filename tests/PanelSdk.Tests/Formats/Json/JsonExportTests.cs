using System.Text.Json.Nodes;
using PanelSdk.Panels;
using static PanelSdk.Tests.ExportBench;

namespace PanelSdk.Tests;

public sealed class JsonExportTests
{
    [Fact]
    public void Keys_keep_their_names_and_order()
    {
        static string Keys(JsonNode? node) => string.Join(' ', node!.AsObject().Select(pair => pair.Key));
        var file = JsonNode.Parse(Export(EveryKey, EveryKey.Modes[1].Typical, "json"))!;
        var panel = file["panel"]!;
        Assert.Equal("format panel timing", Keys(file));
        Assert.Equal(
            "model vendor description revision interface link connectors modes tables power labels errata gaps",
            Keys(panel)
        );
        Assert.Equal(
            "number name printedName role direction description volts isRoleInferred",
            Keys(panel["connectors"]![0]!["pins"]![0])
        );
        Assert.Equal(
            "name key unit min typ max minIsExclusive maxIsExclusive description",
            Keys(panel["modes"]![1]!["clockHz"])
        );
        Assert.Equal(
            "mode frameRateHz lineRateHz clockHz pixelClockHz linkBitRateBps hActivePixels hTotalPixels hTotalClocks vActiveLines vTotalLines hPorchesPixels vPorchesLines porchesFrom",
            Keys(file["timing"])
        );
        Assert.Equal("v-by-one", (string?)panel["interface"]);
        Assert.Contains("h-front-porch", (string?)panel["modes"]![1]!["horizontal"]!["rules"]![0]);
        Assert.Equal("""{"front":64,"sync":16,"back":80}""", file["timing"]!["hPorchesPixels"]!.ToJsonString());
    }

    [Fact]
    public void A_panel_without_modes_has_no_timing()
    {
        var file = JsonNode.Parse(Export(V650DJ5_QS2.Spec, null, "json"))!;
        Assert.Null(file["timing"]);
        Assert.Equal("CN2", (string?)file["panel"]!["connectors"]![0]!["name"]);
    }

    [Fact]
    public void Every_mode_keeps_its_text_and_its_exact_frame_rate() => Assert.All(Modes, each =>
        {
            var file = JsonNode.Parse(Export(each.Panel, each.Mode.Typical, "json"))!;
            Assert.Equal(
                (each.Panel.Model, each.Mode.Typical.FrameRateHz),
                ((string)file["panel"]!["model"]!, (double)file["timing"]!["frameRateHz"]!)
            );
        });
}
