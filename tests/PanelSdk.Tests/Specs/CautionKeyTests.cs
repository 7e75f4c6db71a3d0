using PanelSdk.Specs;

namespace PanelSdk.Tests;

/// <summary>Cautions, partial sequences, needs, circuits and label layouts in a user's own spec.</summary>
public class CautionKeyTests : ToolRig
{
    private static readonly string Text = Repository.Read(
        "tests/PanelSdk.Tests/Specs/Format1/cautions-and-labels.panel.yaml"
    );
    private static readonly PanelSpec Spec = SpecAssert.Valid(Text);

    [Theory]
    [InlineData("show @own.panel.yaml")]
    [InlineData("show @own.panel.yaml --json")]
    [InlineData("sheet @own.panel.yaml")]
    [InlineData("export @own.panel.yaml --format c")]
    public void The_words_are_shown(string command)
    {
        Write("own.panel.yaml", Text);

        var output = Run(0, command);

        Assert.All(["Pulled up to 5 V", "Hold the inputs low", "The gate rails"], words =>
            Assert.Contains(words, output)
        );
    }

    [Fact]
    public void A_partial_plan_says_so_in_an_amlogic_export()
    {
        var text = Repository.Read("spec-data/V500HJ1-PE8.panel.yaml");
        Write("own.panel.yaml", text.Replace("    power-on:\n", "    power-on:\n      leaves-out: The gate rails\n"));

        Assert.Contains("Left out: The gate rails.", Run(0, "export @own.panel.yaml --mode Fhd60 --format amlogic"));
    }

    [Fact]
    public async Task A_sequence_is_refused_only_while_what_it_needs_is_known_to_be_off()
    {
        var sequencer = new PowerSequencer(
            new PanelDelays(Spec.Power),
            (_, _) => Task.CompletedTask,
            new JumpingClock()
        );

        Assert.Equal(["lamp-on needs VCC on first."], (await sequencer.RunAsync("lamp-on")).Caveats);
        await sequencer.PowerOnAsync();
        Assert.Empty((await sequencer.RunAsync("lamp-on")).Caveats);
        await sequencer.PowerOffAsync();
        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(() => sequencer.RunAsync("lamp-on"));
        Assert.Contains("VCC is off", refusal.Message);
    }

    [Theory]
    [InlineData(4, CaptureVerdict.Fail)]
    [InlineData(5, CaptureVerdict.Pass)]
    [InlineData(900, CaptureVerdict.Pass)]
    public void A_bound_signal_keeps_the_minimum_and_not_the_maximum(int milliseconds, CaptureVerdict verdict)
    {
        SignalEvent[] edges =
        [
            new(TimeSpan.Zero, new("VCC", On: true)),
            new(TimeSpan.FromMilliseconds(milliseconds), new("Mode", On: true)),
        ];

        Assert.Equal(verdict, CaptureCheck.Run(Spec.Power, edges).Verdict);
    }

    [Fact]
    public void A_comparison_names_a_circuit_that_differs()
    {
        var other = SpecAssert.Valid(Text.Replace("5 V", "3.3 V"));

        var (madeFor, pluggedInto) = (other.Connectors[0], Spec.Connectors[0]);
        var difference = new PinComparison(madeFor, pluggedInto, madeFor.Pins[0], pluggedInto.Pins[0]).Difference();

        Assert.Contains("circuit of DIM: Pulled up to 5 V", difference!.ToString());
    }

    [Theory]
    [InlineData("GA042")]
    [InlineData("GAB042")]
    public void A_serial_without_a_date_is_read_at_either_length(string serial) =>
        Assert.Equal(
            "CAUTIONS-1, no date on the glass label, number 42. The length of the glass serial is uncertain: 5 or 6 characters.",
            SerialLabel.Decode(serial, Spec).ToString()
        );

    [Theory]
    [InlineData("needs: VCC on", "needs: VDD", "not under 'signals'")]
    [InlineData("needs: VCC on", "needs: Lamp", "Take it out of 'needs'")]
    [InlineData("Mode: Strap }", "Mode: Mode }", "like itself")]
    [InlineData("Mode: Strap }", "Mode: }", "needs the name of a signal")]
    [InlineData("Mode: Strap }", "Mood: Strap }", "not under 'signals'")]
    [InlineData("[XXNNN, XXXNNN]", "[XXNNN, XXXNN]", "different lengths")]
    [InlineData("[XXNNN, XXXNNN]", "[]", "takes one layout")]
    [InlineData("[XXNNN, XXXNNN]", "GXNNN", "'starts-with'")]
    public void One_mistake_gives_one_error(string old, string faulty, string advice) =>
        Assert.Contains(
            advice,
            Assert.Single(SpecFile.Parse(Text.Replace(old, faulty), "own.panel.yaml").Errors).Message
        );
}
