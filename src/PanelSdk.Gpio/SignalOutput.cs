using System.Device.Gpio;

namespace PanelSdk.Gpio;

/// <summary>What one signal is wired to.</summary>
internal abstract class SignalOutput
{
    /// <summary>Takes the hardware, at the signal's off level.</summary>
    public virtual void Open() { }

    public abstract Task SwitchAsync(bool on, CancellationToken cancellation);

    public virtual void Close() { }
}

/// <summary>A signal that the user's own code switches.</summary>
internal sealed class ActionOutput(Func<bool, CancellationToken, Task> switchSignal) : SignalOutput
{
    public override Task SwitchAsync(bool on, CancellationToken cancellation) => switchSignal(on, cancellation);
}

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
