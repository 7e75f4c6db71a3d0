using System.Device.Pwm;

namespace PanelSdk.Tests.Gpio;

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
