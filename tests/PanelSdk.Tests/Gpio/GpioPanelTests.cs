using System.Device.Gpio;
using PanelSdk.Gpio;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Gpio;

public sealed class GpioPanelTests : IDisposable
{
    private readonly List<string> _log = [];
    private readonly FakeLibGpiodV2 _driver;
    private readonly LoggingChannel _channel;
    private readonly GpioController _gpio;

    public GpioPanelTests()
    {
        _driver = new(_log);
        _channel = new(_log);
        _gpio = new(_driver);
    }

    public void Dispose()
    {
        _gpio.Dispose();
        _driver.Dispose();
        _channel.Dispose();
    }

    [Theory]
    [InlineData(false, "pwm 0", "pwm 0.3")]
    [InlineData(true, "pwm 1", "pwm 0.7")]
    public async Task Pins_open_inactive_and_follow_the_sequences(bool inverted, string pwmOff, string pwmOn)
    {
        var panel = Open(inverted);
        Assert.Equal(["3 Output Low", pwmOff, "2 Output Low", "video False", "1 Output High"], TakeLog());
        Assert.Equal(160, _channel.Frequency);

        await panel.Sequencer.PowerOnAsync();
        Assert.Equal(["1 Low", "video True", "2 High", pwmOn, "3 High"], TakeLog());

        await panel.DisposeAsync();
        Assert.Equal(
            ["3 Low", pwmOff, "2 Low", "video False", "1 High", "1 closed", "2 closed", "3 closed"],
            TakeLog()
        );

        await panel.DisposeAsync();
        Assert.Throws<ObjectDisposedException>(() => panel.SetBrightness(1));
        Assert.IsType<ObjectDisposedException>(
            (await Assert.ThrowsAsync<PowerSequenceException>(() => panel.Sequencer.PowerOnAsync())).InnerException
        );
        Assert.Empty(_log);
    }

    [Fact]
    public async Task Brightness_waits_while_off_and_applies_at_once_while_on()
    {
        await using var panel = Open();
        TakeLog();
        panel.SetBrightness(0.5);
        Assert.Empty(_log);
        await panel.Sequencer.PowerOnAsync();
        Assert.Contains("pwm 0.525", TakeLog());
        panel.SetBrightness(1);
        Assert.Throws<ArgumentOutOfRangeException>(() => panel.SetBrightness(double.NaN));
        Assert.Equal(["pwm 1"], _log);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_duty_is_legal_in_whole_nanoseconds(bool inverted)
    {
        for (var hertz = 150; hertz < 170; hertz++)
        {
            await using var panel = Open(inverted, hertz + 0.4);
            await panel.Sequencer.PowerOnAsync();
            Assert.Equal(hertz, _channel.Frequency);
            foreach (var (brightness, expected) in new[] { (0, 5m), (0.5, 52.5m), (0.98, 97m), (1, 100m) })
            {
                panel.SetBrightness(brightness);
                var period = 1_000_000_000 / hertz;
                var high = (int)(period * _channel.DutyCycle);
                var percent = 100m * (inverted ? period - high : high) / period;
                Assert.True(percent is (>= 5 and <= 97) or 100, $"{percent}% at {hertz} Hz");
                Assert.InRange(percent, expected - 0.0001m, expected + 0.0001m);
            }
        }
    }

    [Fact]
    public void Wrong_wiring_is_refused_before_anything_is_switched()
    {
        var wiring = new PanelWiring(V420DK1_KS1.PowerDelays.Default).Pin("VCC", _gpio, 1);
        Assert.Contains(
            "Did you mean 'BLON'?",
            Assert.Throws<ArgumentException>(() => wiring.Pin("BLN", _gpio, 2)).Message
        );
        Assert.Contains(
            "Pin 1 already carries VCC",
            Assert.Throws<ArgumentException>(() => wiring.Pin("VBL", _gpio, 1)).Message
        );
        Assert.Contains(
            "VCC is mapped already",
            Assert.Throws<ArgumentException>(() => wiring.NotWired("vcc")).Message
        );
        Assert.Contains(
            "is for S850DJJ-D02",
            Assert.Throws<ArgumentException>(() => wiring.Pwm("PWM", _channel, S850DJJ_D02.Dimming.Default)).Message
        );
        wiring.Pwm("PWM", _channel, V420DK1_KS1.Dimming.Default);
        Assert.Contains(
            "already carries PWM",
            Assert.Throws<ArgumentException>(() => wiring.Pwm("BLON", _channel, V420DK1_KS1.Dimming.Default)).Message
        );
        Assert.Contains(
            "Options, Video, VBL, BLON, Stereo, Black",
            Assert.Throws<InvalidOperationException>(() => wiring.Open()).Message
        );
        _gpio.OpenPin(2);
        Assert.Contains("pin of VBL is open already", Assert.Throws<InvalidOperationException>(() => Open()).Message);
        Assert.Empty(_log);
    }

    [Fact]
    public void A_pin_that_fails_to_open_leaves_none_open()
    {
        _driver.BrokenPin = 1;
        Assert.Throws<IOException>(() => Open());
        Assert.Equal(["3 closed", "2 closed"], _log[^2..]);
    }

    [Fact]
    public void A_pin_that_fails_to_close_hides_no_error_and_keeps_no_other_open()
    {
        _driver.BrokenPin = 1;
        _driver.PinThatCannotClose = 3;

        Assert.Throws<IOException>(() => Open());
        Assert.False(_gpio.IsPinOpen(2));
    }

    [Fact]
    public async Task Disposal_closes_the_other_pins_and_reports_the_first_error()
    {
        var panel = Open();
        await panel.Sequencer.PowerOnAsync();
        _driver.BrokenPin = 3;
        _driver.PinThatCannotClose = 1;

        await Assert.ThrowsAsync<PowerSequenceException>(() => panel.DisposeAsync().AsTask());
        Assert.Equal(["2 closed", "3 closed"], _log[^2..]);
    }

    [Fact]
    public async Task Disposal_goes_on_past_a_broken_pin_and_reports_it()
    {
        var panel = Open();
        await panel.Sequencer.PowerOnAsync();
        TakeLog();
        _driver.BrokenPin = 3;
        Assert.Contains(
            "may still be on: BLON",
            (await Assert.ThrowsAsync<PowerSequenceException>(() => panel.DisposeAsync().AsTask())).Message
        );
        Assert.Equal(["pwm 0", "2 Low", "video False", "1 High", "1 closed", "2 closed", "3 closed"], _log);
    }

    [Fact]
    public async Task Disposal_stops_a_running_power_on()
    {
        TaskCompletionSource reached = new(),
            resume = new();
        var panel = Open(video: () =>
        {
            reached.TrySetResult();
            return resume.Task;
        });
        var powerOn = panel.Sequencer.PowerOnAsync();
        await reached.Task;
        var disposal = panel.DisposeAsync();
        resume.SetResult();
        await disposal;

        await Assert.ThrowsAsync<PowerSequenceException>(() => powerOn);
        Assert.DoesNotContain("2 High", _log);
        Assert.Equal(["video False", "1 High", "1 closed", "2 closed", "3 closed"], _log[^5..]);
    }

    private GpioPanel Open(bool inverted = false, double frequencyHz = 160, Func<Task>? video = null) =>
        new PanelWiring(V420DK1_KS1.PowerDelays.Default)
            .Pin("VCC", _gpio, 1, activeLow: true)
            .Pin("VBL", _gpio, 2)
            .Pin("blon", _gpio, 3)
            .Pwm("PWM", _channel, new V420DK1_KS1.Dimming(frequencyHz, 30), inverted)
            .Action("Video", (on, _) =>
            {
                _log.Add($"video {on}");
                return on && video is not null ? video() : Task.CompletedTask;
            })
            .NotWired("Options")
            .NotWired("Black")
            .NotWired("Stereo")
            .Open(new JumpingClock());

    private string[] TakeLog()
    {
        string[] entries = [.. _log];
        _log.Clear();
        return entries;
    }
}
