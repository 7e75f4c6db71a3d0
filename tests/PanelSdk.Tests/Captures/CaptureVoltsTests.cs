using PanelSdk.Formats;
using static PanelSdk.Tests.Captures.CaptureText;

namespace PanelSdk.Tests.Captures;

public class CaptureVoltsTests
{
    // A straight rise spends 80% of its time between 10% and 90%. T1 allows 0.5 to 10 ms.
    [Theory]
    [InlineData(5, CaptureVerdict.Pass, 4)]
    [InlineData(20, CaptureVerdict.Fail, 16)]
    [InlineData(0.25, CaptureVerdict.Fail, 0.2)]
    public void A_supplys_ramp_is_judged(double riseMilliseconds, CaptureVerdict verdict, double t1)
    {
        var result = Check(Trace(60, 0.05, time => 12 * Math.Clamp((time - 5) / riseMilliseconds, 0, 1))).Result("T1");

        Assert.Equal(verdict, result.Verdict);
        Assert.Equal(t1, result.Milliseconds!.Value, tolerance: 0.01);
    }

    // The rise of an RC circuit from 10% to 90% takes ln 9 time constants.
    [Fact]
    public void Noise_and_a_spike_make_no_edges()
    {
        var random = new Random(3);
        double Volts(double time) => time is 50 ? 30 : 12 * (1 - Math.Exp(-Math.Max(0, time - 5) / 2));

        var report = Check(Trace(100, 0.03125, time => Volts(time) + ((random.NextDouble() - 0.5) * 0.3)));

        Assert.Equal(2 * Math.Log(9), report.Result("T1").Milliseconds!.Value, tolerance: 0.4);
        Assert.Equal("The capture has no 'VCC off' edge.", report.Delay("T4").Reason);
    }

    [Theory]
    [InlineData(12, 10, 60, "samples are too far apart")]
    [InlineData(12, 0.05, 9, "ends too soon")]
    [InlineData(3.3, 0.05, 60, "its enable line")]
    [InlineData(0.2, 0.05, 60, "stays near ground")]
    public void A_ramp_that_the_trace_cannot_show_is_not_judged(double volts, double step, double length, string reason)
    {
        var t1 = Check(Trace(length, step, time => volts * Math.Clamp((time - 5) / 4, 0, 1))).Delay("T1");

        Assert.Equal(CaptureVerdict.NotJudged, t1.Verdict);
        Assert.Contains(reason, t1.Reason, StringComparison.Ordinal);
    }

    // The supply is off for 600 ms, and T4 asks for 500 ms once it has discharged.
    [Theory]
    [InlineData(50, 0, CaptureVerdict.Pass)]
    [InlineData(300, 0, CaptureVerdict.Fail)]
    [InlineData(50, 3, CaptureVerdict.NotJudged)]
    public void The_time_off_counts_from_the_discharge(
        double fallMilliseconds,
        double restVolts,
        CaptureVerdict verdict
    )
    {
        double Volts(double time) =>
            time is < 100 or >= 700 ? 12 : Math.Max(restVolts, 12 * (1 - ((time - 100) / fallMilliseconds)));

        Assert.Equal(verdict, Check(Trace(800, 1, Volts)).Delay("T4").Verdict);
    }

    [Fact]
    public void The_report_says_whose_the_thresholds_are()
    {
        var report = Check(
            "Time [ms],VCC [V],Video [mV]\n0,0,0\n1,12,0\n11,12,1100\n51,12,3300",
            new ChannelMapping("Video", "Video") { Thresholds = new(0.5, 1) }
        );

        Assert.Equal((CaptureVerdict.Pass, 10), report.Result("T2"));
        Assert.Equal(
            [
                "VCC is read as volts from channel 'VCC': high at 10.8 V, low again past 9.6 V. These thresholds are ours, from its settled level of 12 V.",
                "Video is read as volts from channel 'Video': high at 1 V, low again past 0.5 V. These thresholds were given.",
            ],
            report.Caveats
        );
    }

    [Fact]
    public void A_negative_voltage_is_high_when_it_is_far_from_ground() =>
        Assert.Equal(
            (CaptureVerdict.Pass, 50),
            Check("Time [ms],VCC [V],Video [V]\n0,0,0\n1,12,-0.1\n51,12,-7").Result("T2")
        );

    [Fact]
    public void Thresholds_in_the_wrong_order_are_refused() =>
        Assert.Throws<ArgumentException>(() =>
            Check("Time [s],VCC\n0,0", new ChannelMapping("VCC", "VCC") { Thresholds = new(2, 1) })
        );

    private static string Trace(double lengthMilliseconds, double stepMilliseconds, Func<double, double> voltsAt)
    {
        var rows = Enumerable
            .Range(0, (int)(lengthMilliseconds / stepMilliseconds) + 1)
            .Select(index => index * stepMilliseconds)
            .Select(time => FormattableString.Invariant($"{time:F5},{voltsAt(time):F4}\n"));
        return "Time,VCC\n(ms),(V)\n" + string.Concat(rows);
    }
}
