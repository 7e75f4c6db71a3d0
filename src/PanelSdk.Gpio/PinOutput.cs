using System.Device.Gpio;

namespace PanelSdk.Gpio;

/// <summary>A signal on one GPIO pin.</summary>
internal sealed class PinOutput(string signal, GpioController controller, int number, bool activeLow) : SignalOutput
{
    public GpioController Controller => controller;

    public int Number => number;

    /// <summary>Makes the pin an output that never shows its on level.</summary>
    /// <remarks>
    /// A driver may take a mode and a level in one call and still set the mode first. The libgpiod v2 and sysfs drivers
    /// then drive low for a moment, and others drive whatever was last written. So the level goes to the driver first.
    /// </remarks>
    public override void Open()
    {
        controller.OpenPin(number);
        var wasPreset = TryPresetOffLevel(out var refusal);
        if (activeLow && !wasPreset)
        {
            throw new NotSupportedException(WhyItWouldPulse(), refusal);
        }

        // Setting the mode of a pin that is an output already would drive it low again.
        if (!activeLow || !IsHeldAsOutput())
        {
            controller.OpenPin(number, PinMode.Output, Level(on: false));
        }
    }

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

    /// <summary>
    /// The libgpiod v2 driver makes the pin an output at this level, the Raspberry Pi's keeps the level for later, and
    /// libgpiod v1 ignores it. With sysfs, the kernel refuses it unless the pin is an output.
    /// </summary>
    private bool TryPresetOffLevel(out Exception? refusal)
    {
        try
        {
            // Only this overload reaches the driver while the pin is an input.
            controller.Write([new PinValuePair(number, Level(on: false))]);
            refusal = null;
            return true;
        }
        catch (Exception error)
        {
            refusal = error;
            return false;
        }
    }

    private bool IsHeldAsOutput()
    {
        try
        {
            if (controller.GetPinMode(number) != PinMode.Output)
            {
                return false;
            }

            // The libgpiod v1 driver reports the mode that an earlier program left, but cannot read a line that it has
            // not requested yet.
            controller.Read(number);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private string WhyItWouldPulse() =>
        $"The driver takes no level for pin {Numbers.Text(number)} before it is an output, so opening it could drive it "
        + $"low for a moment and switch {signal} on. The sysfs driver does that. Use a libgpiod driver, or export the "
        + "pin and write 'high' to its 'direction' file before this program starts.";

    private PinValue Level(bool on) => on == activeLow ? PinValue.Low : PinValue.High;
}
