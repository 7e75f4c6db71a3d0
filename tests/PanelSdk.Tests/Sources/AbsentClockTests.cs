using PanelSdk.Panels;

namespace PanelSdk.Tests;

/// <summary>The limits are those of AT070TN92's section 3.3.3, and of the spec below.</summary>
public class AbsentClockTests
{
    private static readonly PanelSpec TotalsOnly = SpecAssert.Valid(
        """
        format: 1
        model: TOTALS-1
        modes:
          Wvga:
            h-active: 800
            v-active: 480
            clock: { min: 25, typ: 30, max: 35, unit: MHz }
            frame-rate: { min: 55, typ: 60, max: 65, unit: Hz }
            h-total: { min: 900, typ: 1000, max: 1400 }
            v-total: { min: 490, typ: 500, max: 600 }
        """
    );

    [Fact]
    public void Legal_porches_pass_and_the_clock_is_not_judged()
    {
        var findings = Judge(AT070TN92.Spec, new(210, 6, 40), new(22, 3, 20));
        Assert.Equal([PanelVerdict.Pass, PanelVerdict.Pass, PanelVerdict.NotJudged], findings.Select(f => f.Verdict));
        Assert.Contains("26.4 to 46.8 MHz", findings[^1].Message);
    }

    [Fact]
    public void A_porch_past_its_limit_fails() =>
        Assert.Contains("16 to 354", Failure(Judge(AT070TN92.Spec, new(15, 6, 40), new(22, 3, 20))));

    [Fact]
    public void A_total_past_its_limit_fails() =>
        Assert.Contains("900 to 1400", Failure(Judge(TotalsOnly, new(33, 33, 33), new(10, 5, 5))));

    [Fact]
    public void The_frame_rate_narrows_the_clocks_and_porches_without_limits_are_named()
    {
        var text = string.Join('\n', Judge(TotalsOnly, new(100, 50, 50), new(10, 5, 5)));
        Assert.Contains("27.5 to 32.5 MHz", text);
        Assert.Contains("no limit: h-front-porch, h-sync and h-back-porch", text);
    }

    // 1400 × 600 at 55 Hz needs 46.2 MHz.
    [Fact]
    public void Totals_that_no_clock_suits_fail() =>
        Assert.Contains("no clock meets", Failure(Judge(TotalsOnly, new(200, 200, 200), new(40, 40, 40))));

    private static string Failure(List<SetupFinding> findings) =>
        Assert.Single(findings, finding => finding.Verdict == PanelVerdict.Fail).Message;

    private static List<SetupFinding> Judge(PanelSpec panel, Porches horizontal, Porches vertical)
    {
        var timing = new SourceTiming(
            new(Min: null, Typ: null, Max: null),
            SourceAxis.FromPorches(800, horizontal),
            SourceAxis.FromPorches(480, vertical)
        );
        return SourceTimingCheck.ReviewWithoutClock(timing, panel.Modes)!.Value.Findings;
    }
}
