using PanelSdk.Formats;
using PanelSdk.Panels;
using static PanelSdk.Tests.Captures.CaptureText;

namespace PanelSdk.Tests.Captures;

public class CaptureGapTests
{
    private const string Head =
        "$timescale 1 ms $end $var wire 1 a VCC $end $var wire 1 b Video $end $var wire 1 c Backlight $end "
        + "$enddefinitions $end #0 0a 0b 0c ";

    [Theory]
    [InlineData(Head + "#50 $dumpoff xa xb xc $end #5000 $dumpon 1a 1b 0c $end #5600 1c #6000")]
    [InlineData(Head + "#50 $dumpoff $end #5000 $dumpon 1a 1b 0c $end #5600 1c #6000")]
    [InlineData(Head + "#10 1a #50 xb #5000 1b #5100 1c")]
    [InlineData("Time [ms],VCC,Video,Backlight\n0,0,0,0\n50,X,X,X\n5000,1,1,0\n5600,1,1,1")]
    public void An_edge_inside_a_gap_is_not_judged(string text)
    {
        var report = Check(text);

        Assert.Equal(CaptureVerdict.NotJudged, report.Verdict);
        Assert.Contains("a gap in the capture", report.Delay("T2").Reason, StringComparison.Ordinal);
        Assert.Contains("a gap in the capture", report.Delay("T5").Reason, StringComparison.Ordinal);
        Assert.Contains(report.Caveats, caveat => caveat.Contains("first at 50 ms", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("#50 xa xb xc #100 0a 0b 0c #110 1a #120 1b #720 1c", CaptureVerdict.Pass, CaptureVerdict.Pass)]
    [InlineData("#50 xa #100 1b #200 1a #700 1c", CaptureVerdict.NotJudged, CaptureVerdict.Pass)]
    [InlineData("#10 1a #20 1b #50 xc #100 0c #700 1c", CaptureVerdict.Pass, CaptureVerdict.NotJudged)]
    [InlineData("#10 1b #50 xa #100 1a #200 1c", CaptureVerdict.Fail, CaptureVerdict.Fail)]
    [InlineData("#10 xa 1a #20 1b #700 1c", CaptureVerdict.Pass, CaptureVerdict.Pass)]
    public void A_gap_spoils_only_the_delays_that_it_touches(string changes, CaptureVerdict t2, CaptureVerdict t5)
    {
        var report = Check(Head + changes);

        Assert.Equal((t2, t5), (report.Delay("T2").Verdict, report.Delay("T5").Verdict));
    }

    [Fact]
    public void A_clock_that_runs_on_both_sides_of_a_gap_has_not_stopped()
    {
        static string Toggles(int from) =>
            string.Concat(Enumerable.Range(from, 20).Select(time => $"#{time} {(time + 1) % 2}b "));

        var report = Check($"{Head}#10 1a {Toggles(20)}#40 xb {Toggles(900)}");

        Assert.Equal((CaptureVerdict.Pass, 10), report.Result("T2"));
        Assert.Equal("The capture has no 'Video off' edge.", report.Delay("T3").Reason);
    }

    [Fact]
    public void Rows_that_an_even_trace_lacks_are_a_gap()
    {
        var before = Enumerable.Range(0, 20).Select(time => $"{time},0,0\n");

        var report = Check($"Time [ms],VCC [V],Video [V]\n{string.Concat(before)}5000,12,3.3\n5001,12,3.3");

        Assert.Equal((CaptureVerdict.NotJudged, null), report.Result("T2"));
    }

    [Fact]
    public void A_pin_that_is_bound_like_the_options_fails_before_the_supply()
    {
        var text = "Time [ms],VCC,Stereo\n0,0,0\n500,0,1\n1000,1,1"u8.ToArray();

        var report = CaptureFile.Check(V420DK1_KS1.Spec, new MemoryStream(text), "a");

        var failure = Assert.Single(report.Findings, finding => finding.Verdict == CaptureVerdict.Fail);
        Assert.Equal(("T7", -500), (failure.Name, failure.Measured?.TotalMilliseconds));
    }
}
