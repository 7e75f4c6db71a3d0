using System.Device.Gpio;

namespace PanelSdk.Tests.Gpio;

/// <summary>Pins that log each change of what they drive. A subclass acts as one driver of System.Device.Gpio 4.2.0.</summary>
internal abstract class FakeDriver(List<string> log) : GpioDriver
{
    private readonly Dictionary<int, PinValue> _driven = [];

    public int? BrokenPin { get; set; }

    public int? PinThatCannotClose { get; set; }

    /// <summary>Whether an input pin is high.</summary>
    public Func<bool> InputLevel { get; set; } = () => false;

    protected override int PinCount => 28;

    /// <summary>As an earlier program may have left the pin.</summary>
    public void LeaveAsOutput(int pin, PinValue level) => _driven[pin] = level;

    protected bool IsOutput(int pin) => _driven.ContainsKey(pin);

    protected void Drive(int pin, PinValue level)
    {
        ThrowIfBroken(pin);
        if (!_driven.TryGetValue(pin, out var before))
        {
            log.Add($"{pin} Output {level}");
        }
        else if (before != level)
        {
            log.Add($"{pin} {level}");
        }

        _driven[pin] = level;
    }

    /// <summary>Linux starts an output low unless it is given a level.</summary>
    protected virtual void MakeOutput(int pin) => Drive(pin, PinValue.Low);

    protected override void OpenPin(int pinNumber) => ThrowIfBroken(pinNumber);

    protected override void ClosePin(int pinNumber)
    {
        if (pinNumber == PinThatCannotClose)
        {
            PinThatCannotClose = null;
            throw new InvalidOperationException("The pin does not close.");
        }

        log.Add($"{pinNumber} closed");
    }

    protected override void SetPinMode(int pinNumber, PinMode mode)
    {
        if (mode == PinMode.Output)
        {
            MakeOutput(pinNumber);
            return;
        }

        _driven.Remove(pinNumber);
        log.Add($"{pinNumber} Input");
    }

    protected override PinMode GetPinMode(int pinNumber) => IsOutput(pinNumber) ? PinMode.Output : PinMode.Input;

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) =>
        _driven.TryGetValue(pinNumber, out var level) ? level : InputLevel();

    protected override WaitForEventResult WaitForEvent(
        int pinNumber,
        PinEventTypes eventTypes,
        CancellationToken cancellationToken
    ) => throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(
        int pinNumber,
        PinEventTypes eventTypes,
        PinChangeEventHandler callback
    ) => throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    private void ThrowIfBroken(int pin)
    {
        if (pin == BrokenPin)
        {
            throw new IOException("The pin is broken.");
        }
    }
}

/// <summary>Sets the mode before the level. A write makes any pin an output.</summary>
internal sealed class FakeLibGpiodV2(List<string> log) : FakeDriver(log)
{
    protected override void Write(int pinNumber, PinValue value) => Drive(pinNumber, value);
}

/// <summary>Sets the mode before the level. The kernel refuses a write to an input.</summary>
internal sealed class FakeSysFs(List<string> log) : FakeDriver(log)
{
    protected override void Write(int pinNumber, PinValue value)
    {
        if (!IsOutput(pinNumber))
        {
            throw new UnauthorizedAccessException("Operation not permitted.");
        }

        Drive(pinNumber, value);
    }
}

/// <summary>Requests a line with its mode and level. Until then a write does nothing, and a read fails.</summary>
internal sealed class FakeLibGpiodV1(List<string> log) : FakeDriver(log)
{
    private readonly HashSet<int> _requested = [];

    protected override void SetPinMode(int pinNumber, PinMode mode)
    {
        _requested.Add(pinNumber);
        base.SetPinMode(pinNumber, mode);
    }

    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue)
    {
        _requested.Add(pinNumber);
        Drive(pinNumber, initialValue);
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        if (_requested.Contains(pinNumber))
        {
            Drive(pinNumber, value);
        }
    }

    protected override PinValue Read(int pinNumber) =>
        _requested.Contains(pinNumber) ? base.Read(pinNumber) : throw new IOException("The line is not requested.");
}

/// <summary>Sets the mode before the level, and a new output drives what was last written: here, high.</summary>
internal class FakeOutputRegister(List<string> log) : FakeDriver(log)
{
    private readonly Dictionary<int, PinValue> _register = [];

    protected override void MakeOutput(int pin) => Drive(pin, _register.GetValueOrDefault(pin, PinValue.High));

    protected override void Write(int pinNumber, PinValue value)
    {
        _register[pinNumber] = value;
        if (IsOutput(pinNumber))
        {
            Drive(pinNumber, value);
        }
    }
}

/// <summary>Writes the output register before it sets the mode.</summary>
internal sealed class FakeRaspberryPi(List<string> log) : FakeOutputRegister(log)
{
    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue)
    {
        Write(pinNumber, initialValue);
        SetPinMode(pinNumber, mode);
    }
}
