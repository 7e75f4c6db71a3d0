using static System.TimeSpan;

namespace PanelSdk.Tests;

public class AwaitAndSendTests
{
    private readonly JumpingClock _clock = new();
    private readonly List<string> _log = [];
    private readonly PowerSequencer _sequencer;

    public AwaitAndSendTests() =>
        _sequencer = new(AnsweringPanel.Delays, (edge, _) => Log(edge.ToString()), _clock)
        {
            ReadSignal = signal => signal == "HPD" && _clock.Elapsed >= FromMilliseconds(30),
            SendCommand = (command, _) => Log(Convert.ToHexString(command)),
        };

    [Fact]
    public void The_plan_shows_the_latest_times() =>
        Assert.Equal(
            """
            0 ms: VCC on
            200 ms: await HPD on, t3 up to 200 ms after VCC on
            200 ms: send 0x11
            200 ms: send 0x3A 0x55
            320 ms: Video on, TWake 120 ms after send 0x11
            370 ms: Backlight on, t7 50 ms after Video on
            """,
            PowerPlan.Create(AnsweringPanel.Delays).ToString()
        );

    [Fact]
    public async Task The_host_goes_on_when_the_signal_comes()
    {
        var report = await _sequencer.PowerOnAsync();

        Assert.Equal(["0 VCC on", "30 11", "30 3A55", "150 Video on", "200 Backlight on"], _log);
        Assert.Empty(report.MissedMaximums);
        Assert.Equal(CaptureVerdict.Pass, CaptureCheck.Run(AnsweringPanel.Spec.Power, report.Trace).Verdict);
    }

    [Fact]
    public async Task A_signal_that_never_comes_powers_the_panel_down()
    {
        _sequencer.ReadSignal = _ => false;

        var error = await Assert.ThrowsAsync<PowerSequenceException>(() => _sequencer.PowerOnAsync());

        Assert.IsType<TimeoutException>(error.InnerException);
        Assert.Equal(
            "P power-on failed at 'HPD on': The panel did not give it in time (t3 up to 200 ms after VCC on). It was powered down.",
            error.Message
        );
        Assert.Equal(["0 VCC on", "200 Backlight off", "200 Video off", "200 10", "260 VCC off"], _log);
    }

    [Fact]
    public async Task A_signal_that_cannot_be_read_gets_the_whole_delay()
    {
        _sequencer.ReadSignal = _ => null;
        await _sequencer.PowerOnAsync();
        Assert.Equal("200 11", _log[1]);
    }

    [Fact]
    public async Task Cancelling_an_await_powers_the_panel_down()
    {
        using var cancellation = new CancellationTokenSource();
        _clock.OnSleep = cancellation.Cancel;

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => _sequencer.PowerOnAsync(cancellation.Token));

        Assert.EndsWith("VCC off", _log[^1]);
    }

    [Fact]
    public async Task A_command_that_fails_does_not_keep_the_supply_on()
    {
        _sequencer.SendCommand = (_, _) => throw new IOException("The bus is stuck.");

        var error = await Assert.ThrowsAsync<PowerSequenceException>(() => _sequencer.PowerOnAsync());

        Assert.Equal(["send 0x11", "send 0x10"], error.FailedSteps.Select(edge => edge.ToString()));
        Assert.EndsWith("VCC off", _log[^1]);
    }

    [Theory]
    [InlineData("ReadSignal")]
    [InlineData("SendCommand")]
    public async Task A_missing_function_is_refused_before_anything_is_switched(string missing)
    {
        _sequencer.ReadSignal = missing == "ReadSignal" ? null : _sequencer.ReadSignal;
        _sequencer.SendCommand = missing == "SendCommand" ? null : _sequencer.SendCommand;

        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => _sequencer.PowerOnAsync());

        Assert.EndsWith($"Set its {missing}.", error.Message);
        Assert.Empty(_log);
    }

    [Fact]
    public async Task Power_on_is_refused_if_only_its_power_down_lacks_a_function()
    {
        var text = AnsweringPanel
            .Text.Replace("{ send: [0x11] }", "Video off")
            .Replace("{ send: [3Ah, 0x55] }", "Backlight off");
        var power = SpecAssert.Valid(text.Replace(" since send 0x11", "")).Power;
        var sequencer = new PowerSequencer(new(power), (edge, _) => Log(edge.Signal)) { ReadSignal = _ => true };

        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => sequencer.PowerOnAsync());

        Assert.StartsWith("P power-off has the step 'send 0x10'", error.Message);
        Assert.Empty(_log);
    }

    [Fact]
    public async Task Commands_go_only_to_a_panel_that_needs_them_and_has_power()
    {
        await _sequencer.PowerOnAsync();
        _log.Clear();
        await _sequencer.PowerOnAsync();
        await _sequencer.RunAsync("invert");
        await _sequencer.RunAsync("invert");
        Assert.Equal(["200 21", "200 21"], _log);

        await _sequencer.PowerOffAsync();
        _log.Clear();
        await _sequencer.PowerOffAsync();
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => _sequencer.RunAsync("invert"));
        Assert.Contains("VCC is off", error.Message);
        Assert.Empty(_log);
    }

    [Theory]
    [InlineData(150, 300, 350, "")]
    [InlineData(201, 400, 450, "t3")]
    [InlineData(150, 300, 349, "t7")]
    [InlineData(150, 100, 350, "Order")]
    public void A_capture_holds_each_end_to_its_part(int hpd, int video, int backlight, string failing)
    {
        var report = Capture(
            (0, "VCC", true),
            (hpd, "HPD", true),
            (video, "Video", true),
            (backlight, "Backlight", true)
        );

        Assert.Equal(failing, Failures(report));
        Assert.All(report.Findings.Where(finding => finding.Name is "TWake" or "TSleep" or "Commands"), finding =>
            Assert.Equal(
                (CaptureVerdict.NotJudged, "A command cannot be seen in a capture."),
                (finding.Verdict, finding.Reason)
            )
        );
    }

    [Theory]
    [InlineData(199, "")]
    [InlineData(201, "t3")]
    public void A_capture_fails_a_signal_that_never_comes_once_its_time_is_up(int supplyOff, string failing) =>
        Assert.Equal(failing, Failures(Capture((0, "HPD", false), (0, "VCC", true), (supplyOff, "VCC", false))));

    private static CaptureReport Capture(params (int Milliseconds, string Signal, bool On)[] edges) =>
        CaptureCheck.Run(
            AnsweringPanel.Spec.Power,
            edges
                .OrderBy(edge => edge.Milliseconds)
                .Select(edge => new SignalEvent(FromMilliseconds(edge.Milliseconds), new(edge.Signal, edge.On)))
        );

    private static string Failures(CaptureReport report) =>
        string.Join(
            ", ",
            report.Findings.Where(finding => finding.Verdict == CaptureVerdict.Fail).Select(finding => finding.Name)
        );

    private Task Log(string what)
    {
        _log.Add($"{(int)_clock.Elapsed.TotalMilliseconds} {what}");
        return Task.CompletedTask;
    }
}
