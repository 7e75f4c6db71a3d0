using System.Globalization;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Captures;

public class CaptureCheckTests
{
    private const string Cycle =
        "0 +VCC, 5 +Options, 20 +Video, 620 +Backlight, 1000 -Backlight, 1150 -Video, 1160 -Options, 1170 -VCC";

    [Fact]
    public void A_legal_cycle_passes_and_says_what_it_cannot_judge()
    {
        var report = Check(V500HJ1_PE8.Spec, Cycle);

        Assert.Equal(CaptureVerdict.Pass, report.Verdict);
        Assert.Equal(
            [null, 20, 20, null, 600, 150, 5, 10, null, null, null],
            report.Findings.Select(finding => finding.Measured?.TotalMilliseconds)
        );
        Assert.Equal(["T1", "T4", "T9"], Names(report, CaptureVerdict.NotJudged));
        Assert.Contains("analog", report.Findings[0].Reason);
    }

    [Theory]
    [InlineData("0 +VCC, 200 +Video, 700 +Backlight", "")]
    [InlineData("0 +VCC, 201 +Video, 700 +Backlight", "T2 T5")]
    [InlineData("0 +Video, 3 +VCC", "T2")]
    [InlineData("0 +Video, 0 +VCC", "")]
    [InlineData("0 +VCC, 10 +Video, 20 +Options", "T7 <= T2")]
    [InlineData("0 +VCC, 10 +Video, 900 -VCC", "T3")]
    [InlineData("0 +VCC, 10 +Video, 900 -Video, 950 +Video", "")]
    [InlineData("0 +VCC, 50 +Options, 60 -Options, 70 -VCC, 900 +VCC, 910 +Video", "")]
    public void Limits_rules_and_order_are_judged(string edges, string failed) =>
        Assert.Equal(failed, string.Join(' ', Names(Check(V500HJ1_PE8.Spec, edges), CaptureVerdict.Fail)));

    [Fact]
    public void Cycles_keep_their_count_worst_case_and_first_failure()
    {
        var t2 = Check(
            V500HJ1_PE8.Spec,
            "0 +VCC, 10 +Video, 20 -Video, 30 -VCC, 1000 +Video, 1003 +VCC, 1020 -Video, 1030 -VCC, 2000 +VCC, 2300 +Video"
        ).Findings[1];

        Assert.Equal(
            "FAIL        T2 (VCC on to Video on): measured 300 ms (worst of 3), allowed 0 to 200 ms. 2 of 3 failed. First at 1000 ms, Video on came 3 ms before VCC on.",
            t2.ToString()
        );
    }

    [Fact]
    public void Nothing_judged_is_not_a_pass() =>
        Assert.Equal(CaptureVerdict.NotJudged, Check(V500HJ1_PE8.Spec, "0 +Video").Verdict);

    [Fact]
    public void Rails_without_delays_must_keep_their_order() =>
        Assert.Equal(["Order"], Names(Check(V650DJ5_QS2.Spec, "0 +VDD, 1 +VGH, 2 +VGL"), CaptureVerdict.Fail));

    [Fact]
    public void An_assumed_wait_that_would_fail_is_not_judged() =>
        Assert.Contains(
            "only assumes",
            Check(S850DJJ_D02.Spec, "0 +VBL, 1 +PWM")
                .Findings.Single(finding => finding is { Name: "TPWM", Verdict: CaptureVerdict.NotJudged })
                .Reason
        );

    [Theory]
    [InlineData("0 -BLON, 200 -Video, 210 -Stereo, 220 -VCC, 900 +VCC, 910 +Video, 2500 +BLON", 1, 0)]
    [InlineData("0 -BLON, 150 -Video, 160 +Stereo, 200 +Video, 800 +BLON", 0, 1)]
    public void A_wait_applies_only_in_its_own_sequence(string edges, int t5, int t11)
    {
        var report = Check(V420DK1_KS1.Spec, edges);

        Assert.Equal(CaptureVerdict.Pass, report.Verdict);
        Assert.Equal(
            [t5, t11],
            report.Findings.Where(finding => finding.Name is "T5" or "T11").Select(finding => finding.Count)
        );
    }

    [Fact]
    public async Task The_sequencers_own_trace_passes_for_every_built_in_sequence()
    {
        foreach (var power in PanelCatalog.All.Select(panel => panel.Power).Where(power => power.Sequences.Count > 0))
        {
            var sequencer = new PowerSequencer(new PanelDelays(power), (_, _) => Task.CompletedTask, new JumpingClock())
            {
                ReadSignal = _ => true,
            };
            string[] order = ["power-on", "switch-to-3d", "switch-to-2d", "backlight-off", "backlight-on", "power-off"];
            Assert.All(power.Sequences, sequence => Assert.Contains(sequence.Name, order));
            var trace = new List<SignalEvent>();
            foreach (
                var name in order.Concat(order).Where(name => power.Sequences.Any(sequence => sequence.Name == name))
            )
            {
                trace.AddRange((await sequencer.RunAsync(name)).Trace);
            }

            var report = CaptureCheck.Run(power, trace);
            Assert.True(
                report.Findings.All(finding =>
                    finding.From is null
                        ? finding.Verdict != CaptureVerdict.Fail
                        : finding.Verdict == CaptureVerdict.Pass
                ),
                $"{power.Model}\n{report}"
            );
            Assert.Equal(CaptureVerdict.Pass, report.Verdict);
        }
    }

    private static IEnumerable<string> Names(CaptureReport report, CaptureVerdict verdict) =>
        report.Findings.Where(finding => finding.Verdict == verdict).Select(finding => finding.Name);

    private static CaptureReport Check(PanelSpec panel, string edges) =>
        CaptureCheck.Run(
            panel.Power,
            edges
                .Split(", ")
                .Select(edge => edge.Split(' '))
                .Select(parts => new SignalEvent(
                    TimeSpan.FromMilliseconds(int.Parse(parts[0], CultureInfo.InvariantCulture)),
                    new(parts[1][1..], parts[1][0] == '+')
                ))
        );
}
