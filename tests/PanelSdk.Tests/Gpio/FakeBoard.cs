using System.Device.Gpio;
using System.Device.Pwm;

namespace PanelSdk.Tests.Gpio;

/// <summary>A driver that logs what reaches the pins.</summary>
internal sealed class LoggingDriver(List<string> log) : GpioDriver
{
    public int? BrokenPin { get; set; }

    /// <summary>Whether an input pin is high.</summary>
    public Func<bool> InputLevel { get; set; } = () => false;

    protected override int PinCount => 28;

    protected override void OpenPin(int pinNumber) => ThrowIfBroken(pinNumber);

    protected override void ClosePin(int pinNumber) => log.Add($"{pinNumber} closed");

    protected override void SetPinMode(int pinNumber, PinMode mode) =>
        log.Add(mode == PinMode.Input ? $"{pinNumber} Input" : $"{pinNumber} drives an unknown level");

    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue) =>
        log.Add($"{pinNumber} {mode} {initialValue}");

    protected override PinMode GetPinMode(int pinNumber) => PinMode.Output;

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override void Write(int pinNumber, PinValue value)
    {
        ThrowIfBroken(pinNumber);
        log.Add($"{pinNumber} {value}");
    }

    protected override PinValue Read(int pinNumber) => InputLevel();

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

    private void ThrowIfBroken(int pinNumber)
    {
        if (pinNumber == BrokenPin)
        {
            throw new IOException("The pin is broken.");
        }
    }
}

/// <summary>A channel that logs its duty while it runs.</summary>
internal sealed class LoggingChannel(List<string> log) : PwmChannel
{
    private double _dutyCycle = 0.5;
    private bool _runs;

    public override int Frequency { get; set; } = 400;

    public override double DutyCycle
    {
        get => _dutyCycle;
        set
        {
            _dutyCycle = value;
            LogDuty();
        }
    }

    public override void Start()
    {
        _runs = true;
        LogDuty();
    }

    public override void Stop()
    {
        _runs = false;
        log.Add("pwm stopped");
    }

    private void LogDuty()
    {
        if (_runs)
        {
            log.Add(FormattableString.Invariant($"pwm {_dutyCycle:0.###}"));
        }
    }
}
