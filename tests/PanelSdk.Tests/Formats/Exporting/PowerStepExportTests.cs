using System.Text;
using System.Text.Json.Nodes;
using PanelSdk.Formats;

namespace PanelSdk.Tests;

public class PowerStepExportTests
{
    [Fact]
    public void A_c_header_has_the_waits_and_the_commands()
    {
        var (header, _) = Export("c");

        Assert.Contains("#define P_POWER_T7_MILLISECONDS_WAIT 50\n", header);
        Assert.Contains("#define P_POWER_ON_STEP_4_COMMAND { 0x3A, 0x55 }\n", header);
        Assert.Contains("2. await HPD on, within t3 after VCC on", header);
        Assert.Contains("The datasheet says at least 2 frames. The time is ours", header);
    }

    [Fact]
    public void Amlogic_keeps_the_time_of_the_steps_that_it_leaves_out()
    {
        var (node, notes) = Export("amlogic");

        Assert.Matches(@"0 0 1 320\s+/\* VCC on \*/\s+2 0 0 50\s+/\* Video on \*/\s+0xff", node);
        Assert.Matches(@"2 0 0 60\s+/\* Video off \*/", node);
        Assert.Contains("do not read HPD", notes);
        Assert.Contains("send 0x11, send 0x3A 0x55.", notes);
    }

    [Fact]
    public void Json_has_every_part()
    {
        var power = JsonNode.Parse(Export("json").Text)!["panel"]!["power"]!;
        var steps = power["sequences"]![0]!["steps"]!;

        Assert.Equal("panel", (string?)power["delays"]![0]!["takenBy"]);
        Assert.Equal("frames", (string?)power["delays"]![3]!["printedCount"]!["unit"]);
        Assert.True((bool)steps[1]!["isAwaited"]!);
        Assert.Equal("[58,85]", steps[3]!["edge"]!["command"]!.ToJsonString());
    }

    private static (string Text, string Notes) Export(string format)
    {
        var result = PanelExport.Export(AnsweringPanel.Spec, AnsweringPanel.Spec.Modes[0].Typical, format);
        return (Encoding.UTF8.GetString(result.Content.Span), string.Join("\n", result.Notes));
    }
}
