using PanelSdk.Panels;
using PanelSdk.Specs;
using Fhd60 = PanelSdk.Panels.V500HJ1_PE8.Fhd60;

namespace PanelSdk.Tests;

/// <summary>The usual mistakes are named at run time and by the tool.</summary>
public class HintTests : ToolRig
{
    [Theory]
    [InlineData(60, 2200, 1125, "It looks like whole pixels, and the panel takes 2 pixels a clock: write 1100.")]
    [InlineData(57, 1330, 1040, "the other way round, the timing is legal.")]
    [InlineData(60, 1100, 1080, "The total adds the blanking. Nearest legal: 60 Hz × 1100 clocks × 1090 lines.")]
    [InlineData(50, 1100, 1125, "These values are legal in mode Fhd50.")]
    public void Every_check_gives_the_hint(int rateHz, int hTotal, int vTotal, string ending)
    {
        var fromFile = SpecFile.Parse(Repository.Read("spec-data/V500HJ1-PE8.panel.yaml"), "p.panel.yaml").Spec!;
        var thrown = Assert.Throws<ArgumentOutOfRangeException>(() => new Fhd60.Timing(rateHz, hTotal, vTotal));
        Fhd60.Timing.TryCreate(rateHz, hTotal, vTotal, out _, out var generated);
        fromFile.FindMode("Fhd60")!.TryCreate(rateHz, hTotal, vTotal, out _, out var loaded);
        var printed = Run(
            1,
            $"check V500HJ1-PE8 --mode Fhd60 --frame-rate {rateHz} --h-total {hTotal} --v-total {vTotal}"
        );

        Assert.EndsWith(ending, generated[0].Message);
        Assert.Equal(generated, loaded);
        Assert.Equal(2, thrown.Message.Split(ending).Length);
        Assert.Contains(ending, printed.ReplaceLineEndings(" "));
    }

    // The other way round, 1125 clocks × 1400 lines, is legal by chance.
    [Fact]
    public void A_total_beside_a_typical_one_is_not_called_swapped()
    {
        V500HJ1_PE8.Fhd50.Timing.TryCreate(50, 1400, 1125, out _, out var violations);

        Assert.EndsWith("(section 6.1). Nearest legal: 50 Hz × 1325 clocks × 1125 lines.", violations[0].Message);
    }

    [Fact]
    public void A_file_that_counts_pixels_is_not_told_to_write_clocks()
    {
        Write("long.modeline", "Modeline \"long\" 148.5 1920 2008 2052 4400 1080 1084 1089 1125\n");

        var printed = Run(1, "check V500HJ1-PE8 @long.modeline");

        Assert.DoesNotContain("looks like", printed);
        Assert.Contains("Nearest legal", printed);
    }

    [Fact]
    public void An_infinite_delay_is_named()
    {
        PanelDelays.TryCreate(V500HJ1_PE8.Power.Spec, out _, out var violations, ("T5", Timeout.InfiniteTimeSpan));

        Assert.Contains(
            "Timeout.InfiniteTimeSpan, which is no delay that a panel can be given.",
            violations[0].Message
        );
    }
}
