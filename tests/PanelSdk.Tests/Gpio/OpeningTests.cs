using System.Device.Gpio;
using PanelSdk.Gpio;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Gpio;

public sealed class OpeningTests
{
    private const int SupplyPin = 1;

    private readonly List<string> _log = [];

    [Theory]
    [InlineData("libgpiod v1", true)]
    [InlineData("libgpiod v1", false)]
    [InlineData("libgpiod v2", true)]
    [InlineData("libgpiod v2", false)]
    [InlineData("Raspberry Pi", true)]
    [InlineData("Raspberry Pi", false)]
    [InlineData("output register", true)]
    [InlineData("output register", false)]
    [InlineData("sysfs", false)]
    public async Task A_pin_opens_without_a_pulse(string driverName, bool activeLow)
    {
        using var driver = Driver(driverName);
        using var gpio = new GpioController(driver);

        await using var panel = Supply(gpio, activeLow).NotWired("Video").Open(new JumpingClock());
        await panel.Sequencer.PowerOnAsync();

        Assert.Equal(activeLow ? ["1 Output High", "1 Low"] : ["1 Output Low", "1 High"], _log);
    }

    [Theory]
    [InlineData("libgpiod v1")]
    [InlineData("libgpiod v2")]
    [InlineData("Raspberry Pi")]
    [InlineData("sysfs")]
    public async Task An_output_that_was_left_high_stays_high_until_it_is_switched(string driverName)
    {
        using var driver = Driver(driverName);
        using var gpio = new GpioController(driver);
        driver.LeaveAsOutput(SupplyPin, PinValue.High);

        await using var panel = Supply(gpio, activeLow: true).NotWired("Video").Open(new JumpingClock());
        Assert.Empty(_log);

        await panel.Sequencer.PowerOnAsync();
        Assert.Equal(["1 Low"], _log);
    }

    [Fact]
    public void Sysfs_is_refused_an_active_low_pin_that_is_an_input()
    {
        using var driver = Driver("sysfs");
        using var gpio = new GpioController(driver);

        var error = Assert.Throws<NotSupportedException>(() => Supply(gpio, activeLow: true).NotWired("Video").Open());

        Assert.Contains("low for a moment and switch VCC on", error.Message);
        Assert.Equal(["1 closed"], _log);
    }

    [Fact]
    public async Task An_action_is_off_before_the_supply_even_on_a_thread_that_runs_no_continuations()
    {
        using var driver = Driver("libgpiod v2");
        using var gpio = new GpioController(driver);
        var wiring = Supply(gpio, activeLow: false)
            .Action("Video", async (on, _) =>
            {
                Assert.Null(SynchronizationContext.Current);
                await Task.Yield();
                _log.Add($"video {on}");
            });
        var context = new SynchronizationContext();
        SynchronizationContext.SetSynchronizationContext(context);

        await using var panel = wiring.Open();

        Assert.Equal(["video False", "1 Output Low"], _log);
        Assert.Same(context, SynchronizationContext.Current);
    }

    [Fact]
    public async Task A_pin_for_a_signal_that_no_sequence_switches_opens_off()
    {
        using var driver = Driver("libgpiod v2");
        using var gpio = new GpioController(driver);

        await using var panel = BacklightOnly().Pin("VCC", gpio, SupplyPin).Open();

        Assert.Equal(["1 Output Low"], _log);
    }

    [Fact]
    public async Task An_action_for_a_signal_that_no_sequence_switches_is_left_alone()
    {
        var wiring = BacklightOnly()
            .Action("Video", (on, _) =>
            {
                _log.Add($"video {on}");
                return Task.CompletedTask;
            });

        await wiring.Open().DisposeAsync();

        Assert.Empty(_log);
    }

    private static PanelWiring BacklightOnly() =>
        new PanelWiring(S850DJJ_D02.PowerDelays.Default).NotWired("VBL").NotWired("PWM").NotWired("BLON");

    private static PanelWiring Supply(GpioController gpio, bool activeLow)
    {
        var wiring = new PanelWiring(V420DK1_KS1.PowerDelays.Default).Pin("VCC", gpio, SupplyPin, activeLow);
        string[] others = ["VBL", "BLON", "PWM", "Options", "Black", "Stereo"];
        return others.Aggregate(wiring, (wired, signal) => wired.NotWired(signal));
    }

    private FakeDriver Driver(string name) =>
        name switch
        {
            "libgpiod v1" => new FakeLibGpiodV1(_log),
            "libgpiod v2" => new FakeLibGpiodV2(_log),
            "Raspberry Pi" => new FakeRaspberryPi(_log),
            "sysfs" => new FakeSysFs(_log),
            _ => new FakeOutputRegister(_log),
        };
}
