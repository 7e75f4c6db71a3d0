using System.Device.Gpio;
using PanelSdk.Gpio;

namespace PanelSdk.Tests.Gpio;

public sealed class InputAndCommandTests : IDisposable
{
    private readonly List<string> _log = [];
    private readonly JumpingClock _clock = new();
    private readonly FakeLibGpiodV2 _driver;
    private readonly GpioController _gpio;

    public InputAndCommandTests()
    {
        _driver = new(_log);
        _gpio = new(_driver);
    }

    public void Dispose()
    {
        _gpio.Dispose();
        _driver.Dispose();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_panel_is_read_on_an_input_and_gets_its_commands(bool activeLow)
    {
        _driver.InputLevel = () => (_clock.Elapsed.TotalMilliseconds >= 30) != activeLow;
        var panel = Outputs().Input("hpd", _gpio, 2, activeLow).Commands(Send).Open(_clock);

        await panel.Sequencer.PowerOnAsync();
        await panel.DisposeAsync();

        Assert.Equal(
            [
                "1 Output Low",
                "2 Input",
                "1 High",
                "11 at 30",
                "3A55 at 30",
                "10 at 200",
                "1 Low",
                "1 closed",
                "2 closed",
            ],
            _log
        );
    }

    [Fact]
    public async Task A_signal_that_is_not_wired_gets_its_maximum()
    {
        await using var panel = Outputs().NotWired("HPD").Commands(Send).Open(_clock);
        await panel.Sequencer.PowerOnAsync();
        Assert.Contains("11 at 200", _log);
    }

    [Fact]
    public async Task A_signal_that_stays_off_cuts_the_supply()
    {
        await using var panel = Outputs().Input("HPD", () => false).Commands(Send).Open(_clock);
        await Assert.ThrowsAsync<PowerSequenceException>(() => panel.Sequencer.PowerOnAsync());
        Assert.Equal("1 Low", _log[^1]);
    }

    [Fact]
    public void Wrong_wiring_is_refused_before_a_pin_opens()
    {
        Assert.Contains(
            "await HPD",
            Assert.Throws<InvalidOperationException>(() => Outputs().Commands(Send).Open()).Message
        );
        Assert.Contains(
            "send commands",
            Assert.Throws<InvalidOperationException>(() => Outputs().NotWired("HPD").Open()).Message
        );
        Assert.Contains(
            "The panel drives HPD",
            Assert.Throws<ArgumentException>(() => Outputs().Pin("HPD", _gpio, 2)).Message
        );
        Assert.Contains(
            "already carries VCC",
            Assert.Throws<ArgumentException>(() => Outputs().Input("HPD", _gpio, 1)).Message
        );
        Assert.Contains("awaits VCC", Assert.Throws<ArgumentException>(() => Outputs().Input("VCC", _gpio, 2)).Message);
        Assert.Empty(_log);
    }

    private PanelWiring Outputs() =>
        new PanelWiring(AnsweringPanel.Delays).Pin("VCC", _gpio, 1).NotWired("Video").NotWired("Backlight");

    private Task Send(byte[] command, CancellationToken cancellation)
    {
        _log.Add($"{Convert.ToHexString(command)} at {(int)_clock.Elapsed.TotalMilliseconds}");
        return Task.CompletedTask;
    }
}
