using System.Device.Gpio;

namespace PanelSdk.Gpio;

/// <summary>A signal on one GPIO pin.</summary>
internal sealed class PinOutput(GpioController controller, int number, bool activeLow) : SignalOutput
{
    public GpioController Controller => controller;

    public int Number => number;

    // With the level in the same call, the driver can set it before the pin starts to drive.
    public override void Open() => controller.OpenPin(number, PinMode.Output, Level(on: false));

    public override Task SwitchAsync(bool on, CancellationToken cancellation)
    {
        controller.Write(number, Level(on));
        return Task.CompletedTask;
    }

    public override void Close()
    {
        if (controller.IsPinOpen(number))
        {
            controller.ClosePin(number);
        }
    }

    private PinValue Level(bool on) => on == activeLow ? PinValue.Low : PinValue.High;
}
