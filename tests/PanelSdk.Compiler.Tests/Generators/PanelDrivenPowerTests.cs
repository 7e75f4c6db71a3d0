using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Generators;

public class PanelDrivenPowerTests
{
    private const string Text = """
        format: 1
        model: P1
        modes:
          A: { h-active: 320, v-active: 240, clock: 5 MHz, h-total: 400, v-total: 250 }
        power:
          delays:
            tRT: { max: 120, unit: ms, by: panel }
            t3: { max: 2, unit: frames }
          signals: { VCC: Supply, HPD: From the panel }
          sequences:
            power-on:
              steps:
                - VCC on
                - { await: HPD on, wait: t3 }
                - { send: [0x3A, 0x55], wait: tRT }
            power-off:
              steps: [{ send: [0x10] }, VCC off]
        """;

    [Fact]
    public void Code_for_csharp_7_rebuilds_the_model()
    {
        var assembly = new TestProject("", new SpecText(Text)) { Language = LanguageVersion.CSharp7_3 }.Load();
        var generated = (PanelSpec)assembly.GetType("Rig.P1")!.GetProperty("Spec")!.GetValue(null)!;

        Assert.Equal(SpecFile.Parse(Text, "p").Spec!.Power, generated.Power);
    }

    [Fact]
    public async Task The_analyzer_refuses_a_wait_shorter_than_the_panel_may_take()
    {
        var messages = await Analysis.Expect(
            """
            _ = new P1.PowerDelays(trt: TimeSpan.FromMilliseconds(500));
            _ = new P1.PowerDelays(trt: {|PANEL001:TimeSpan.FromMilliseconds(119)|});
            Console.WriteLine(P1.Power.TRTMilliseconds.Max + P1.Power.HostWaits.TRTMilliseconds.Min);
            """,
            new SpecText(Text)
        );

        Assert.Contains("at least 120 ms", Assert.Single(messages));
    }

    [Fact]
    public void The_tooltips_say_who_takes_a_delay_and_which_time_is_ours()
    {
        var code = string.Concat(new TestProject("", new SpecText(Text)).Compile().SyntaxTrees).Replace("/// ", "");
        var words = string.Join(" ", code.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

        Assert.Contains("Default: 120 ms. The panel takes this time, so the host allows it 120 ms.", words);
        Assert.Contains("Default: 40 ms. The panel takes this time: the host waits for HPD on", words);
        Assert.Contains("The datasheet says at most 2 frames. The time is ours", words);
    }
}
