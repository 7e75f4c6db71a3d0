using System.Device.Gpio;

namespace PanelSdk.Gpio;

/// <summary>Where a signal that the panel drives is read.</summary>
/// <param name="read">Says whether the signal is on, or null if the board cannot tell.</param>
internal class SignalInput(Func<bool?> read)
{
    public virtual void Open() { }

    public bool? IsOn() => read();

    public virtual void Close() { }
}

/// <summary>A signal that the panel drives, on one GPIO pin.</summary>
internal sealed class PinInput(GpioController controller, int number, bool activeLow)
    : SignalInput(() => (controller.Read(number) == PinValue.High) != activeLow)
{
    public GpioController Controller { get; } = controller;

    public int Number { get; } = number;

    public override void Open() => Controller.OpenPin(Number, PinMode.Input);

    public override void Close()
    {
        if (Controller.IsPinOpen(Number))
        {
            Controller.ClosePin(Number);
        }
    }
}
