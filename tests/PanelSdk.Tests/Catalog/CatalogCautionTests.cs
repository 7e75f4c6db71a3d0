using PanelSdk.Panels;

namespace PanelSdk.Tests;

/// <summary>What the built-in panels' sheets say in notes, and not in tables.</summary>
public class CatalogCautionTests : ToolRig
{
    private const string StereoHeader = """
        $timescale 1ms $end
        $var wire 1 A VCC $end
        $var wire 1 C Video $end
        $var wire 1 F BLON $end
        $var wire 1 G Stereo $end
        $enddefinitions $end
        #0 0A 0C 0F 0G

        """;

    private static readonly string[] RulesUnderTheFigure =
    [
        "While VCC is off, hold every input low or leave it floating",
        "While VCC is on, no interface signal may float",
        "VCC must fall smoothly",
        "T4 counts from when the panel has fully discharged",
        "backlight only while the panel runs",
        "T2 must not be negative",
    ];

    [Theory]
    [InlineData("V500HJ1-PE8", false)]
    [InlineData("V420DK1-KS1", false)]
    [InlineData("S850DJJ-D02", false)]
    [InlineData("V850DK1-Q02", true)]
    public void The_notes_under_the_power_figure_are_shown(string model, bool exemptsHandshake)
    {
        var mode = PanelCatalog.All.Single(panel => panel.Model == model).Modes[0].Name;
        string[] commands =
        [
            $"show {model}",
            $"show {model} --json",
            $"sheet {model}",
            $"export {model} --mode {mode} --format c",
        ];
        Assert.All(commands.Select(command => Run(0, command)), text =>
        {
            Assert.All(RulesUnderTheFigure, rule => Assert.Contains(rule, text));
            Assert.Equal(exemptsHandshake, text.Contains("HTPDN and LOCKN are exempt", StringComparison.Ordinal));
        });
    }

    [Fact]
    public void A_plan_has_the_cautions() =>
        Assert.Contains(
            "VCC must fall smoothly at power-off.",
            PowerPlan.Create(V500HJ1_PE8.PowerDelays.Default).Cautions
        );

    [Fact]
    public void The_gap_does_not_deny_the_notes() => Assert.Contains("seven notes", V850DK1_Q02.Power.Spec.Note);

    [Theory]
    [InlineData("#500 1G #1000 1A #1050 1C #3000 1F #5000 0F #5500 0C #5510 0G #5600 0A", "T7")]
    [InlineData("#1000 1A #1020 1G #1050 1C #3000 1F #5000 0F #5500 0C #5600 0A #5700 0G", "T8")]
    [InlineData("#1000 1A #1020 1G #1050 1C #3000 1F #5000 0F #5500 0C #5510 0G #5600 0A", "")]
    [InlineData("#1000 1A #1050 1C #3000 1F #5000 0F #5500 0C #5600 0A", "")]
    [InlineData(
        "#0 1A #50 1C #2000 1F #3000 0F #3010 1G #3700 1F #4000 0F #4010 0G #4700 1F #5000 0F #5500 0C #5600 0A",
        ""
    )]
    public void The_stereo_pin_is_an_option_signal(string changes, string failed)
    {
        Write("boot.vcd", $"{StereoHeader}{changes} #6600\n");

        var findings = Json(failed.Length > 0 ? 1 : 0, "capture V420DK1-KS1 @boot.vcd")["findings"]!.AsArray();

        var failures = findings.Where(finding => (string?)finding!["verdict"] == "fail");
        Assert.Equal(failed, string.Join(' ', failures.Select(finding => (string?)finding!["name"])));
    }

    [Fact]
    public void The_logic_high_is_doubtful()
    {
        var limit = V420DK1_KS1.Spec.Table(TableKind.Electrical).Limits.Single(limit => limit.Key == "logic-high");

        Assert.Equal(2.1m, limit.Min);
        Assert.Contains("misread 2.7 V", limit.Note);
    }

    [Theory]
    [InlineData("S850DJJ-D02")]
    [InlineData("V850DK1-Q02")]
    public void T2_has_a_limit_without_its_figure(string model)
    {
        var receiver = PanelCatalog.All.Single(panel => panel.Model == model).Table(TableKind.Receiver);

        Assert.Equal("at least 0 ms", receiver.Limits.Single(limit => limit.Symbol == "T2").ToString());
    }

    [Theory]
    [InlineData("VCC Video VBL PWM BLON", CaptureVerdict.Pass)]
    [InlineData("VBL PWM VCC Video BLON", CaptureVerdict.Pass)]
    [InlineData("VCC VBL PWM BLON Video", CaptureVerdict.Fail)]
    [InlineData("Video VCC VBL PWM BLON", CaptureVerdict.Fail)]
    public void The_signage_module_needs_its_supply_then_video_then_the_backlight(string order, CaptureVerdict verdict)
    {
        var edges = order
            .Split(' ')
            .Select((signal, second) => new SignalEvent(TimeSpan.FromSeconds(second), new(signal, On: true)));

        Assert.Equal(verdict, CaptureCheck.Run(S850DJJ_D02.Power.Spec, edges).Verdict);
    }

    [Fact]
    public async Task A_backlight_runs_on_video_from_elsewhere_and_says_that_it_needs_it()
    {
        var sequencer = new PowerSequencer(
            S850DJJ_D02.PowerDelays.Default,
            (_, _) => Task.CompletedTask,
            new JumpingClock()
        );

        var report = await sequencer.RunAsync("backlight-on");

        Assert.Equal(["VBL", "PWM", "BLON"], report.Trace.Select(item => item.Edge.Signal));
        Assert.Contains("backlight-on needs VCC and then Video on first.", report.Caveats);
        Assert.Contains(
            "backlight-on needs VCC and then Video on first.",
            CaptureCheck.Run(S850DJJ_D02.Power.Spec, report.Trace).Caveats
        );
    }

    [Fact]
    public async Task The_gate_drivers_plan_names_the_data_drivers_order_everywhere()
    {
        var delays = V650DJ5_QS2.PowerDelays.Default;
        var report = await new PowerSequencer(delays, (_, _) => Task.CompletedTask, new JumpingClock()).PowerOnAsync();
        string[] texts =
        [
            PowerPlan.Create(delays).ToString(),
            report.ToString(),
            CaptureCheck.Run(V650DJ5_QS2.Power.Spec, report.Trace).ToString(),
            Run(0, "show V650DJ5-QS2"),
            Run(0, "sheet V650DJ5-QS2"),
            Run(0, "export V650DJ5-QS2 --format c"),
        ];

        Assert.All(texts, text =>
            Assert.Matches("power-on covers only part.*VDD1A, SFC low, USI-T.*30 ms.*VDD2M", text)
        );
    }

    [Fact]
    public void A_grounded_hot_plug_pin_is_no_output_and_no_risk()
    {
        var pin = S850DJJ_D02.CNC03.HTPDN.ToPin();

        Assert.Equal((PinRole.Ground, PinDirection.None), (pin.Role, pin.Direction));
        Assert.All([(V420DK1_KS1.Spec, S850DJJ_D02.Spec), (S850DJJ_D02.Spec, V420DK1_KS1.Spec)], pair =>
            Assert.Equal(
                CableRisk.Harmless,
                new PinComparison(
                    pair.Item1.Connectors[0],
                    pair.Item2.Connectors[0],
                    pair.Item1.Connectors[0].Pins[pin.Number - 1],
                    pair.Item2.Connectors[0].Pins[pin.Number - 1]
                )
                    .Difference()!
                    .Risk
            )
        );
    }

    [Fact]
    public void The_dimming_pin_says_its_pull_up_and_when_it_works() =>
        Assert.All([V420DK1_KS1.CN1.E_PWM.ToPin(), S850DJJ_D02.CNV01.E_PWM.ToPin()], pin =>
        {
            Assert.StartsWith("Pulled up to 5 V", pin.Circuit);
            Assert.Contains("only in 2D with local dimming off", pin.Description);
        });

    [Fact]
    public void The_option_pins_say_their_pull_ups() =>
        Assert.All([V420DK1_KS1.CNV1.LD_EN.ToPin(), V500HJ1_PE8.CNF1.SELLVDS.ToPin()], pin =>
            Assert.StartsWith("Pulled up to 3.3 V", pin.Circuit)
        );
}
