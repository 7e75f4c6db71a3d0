using System.Device.Pwm;

namespace PanelSdk.Gpio;

/// <summary>
/// A dimming signal on a PWM channel. Off is a constant level on a running channel, since a stopped one may rest at
/// either.
/// </summary>
internal sealed class PwmOutput : SignalOutput
{
    private const int MaxFrequencyHz = 1_000_000_000;
    private const double NanosecondsPerSecond = 1e9;

    private static readonly int[] NudgesNanoseconds = [0, 1, -1, 2, -2];

    private readonly object _gate = new();
    private readonly PanelDimming _dimming;
    private readonly bool _inverted;
    private readonly int _frequencyHz;
    private double _onDutyCycle;
    private bool _isOn;

    public PwmOutput(PwmChannel channel, PanelDimming dimming, bool inverted)
    {
        (Channel, _dimming, _inverted) = (channel, dimming, inverted);
        _frequencyHz = WholeHertz(dimming);
        _onDutyCycle = DutyCycleFor(dimming.DutyPercent);
    }

    public PwmChannel Channel { get; }

    private double OffDutyCycle => _inverted ? 1 : 0;

    public override void Open()
    {
        // The level comes first, since the channel may be running already.
        Channel.DutyCycle = OffDutyCycle;
        if (Channel.Frequency != _frequencyHz)
        {
            Channel.Frequency = _frequencyHz;
        }

        Channel.Start();
    }

    public override Task SwitchAsync(bool on, CancellationToken cancellation)
    {
        lock (_gate)
        {
            _isOn = on;
            Channel.DutyCycle = on ? _onDutyCycle : OffDutyCycle;
        }

        return Task.CompletedTask;
    }

    public void SetBrightness(double brightness)
    {
        var dutyCycle = DutyCycleFor(_dimming.WithBrightness(brightness).DutyPercent);
        lock (_gate)
        {
            if (_isOn)
            {
                Channel.DutyCycle = dutyCycle;
            }

            _onDutyCycle = dutyCycle;
        }
    }

    private static int WholeHertz(PanelDimming dimming)
    {
        var nearest = RangeRule.Nearest(dimming.Rules.Frequency, dimming.FrequencyHz, step: 1);
        if (nearest is { } hertz and <= MaxFrequencyHz)
        {
            return (int)hertz;
        }

        var wanted = Numbers.Text(dimming.FrequencyHz, PanelUnit.Hertz);
        throw new ArgumentException(
            $"A PWM channel takes whole hertz up to 1 GHz, and {dimming.Rules.Model} allows none near {wanted}.",
            nameof(dimming)
        );
    }

    /// <summary>The Linux channel cuts period and pulse down to whole nanoseconds, which can take a duty on a bound just past it.</summary>
    private double DutyCycleFor(double dutyPercent)
    {
        var periodNanoseconds = (int)(1.0 / _frequencyHz * NanosecondsPerSecond);
        var wanted = (double)FlipIfInverted((decimal)dutyPercent / 100);
        foreach (var nudge in NudgesNanoseconds)
        {
            var dutyCycle = wanted + ((double)nudge / periodNanoseconds);
            if (IsLegalBeforeAndAfterCut(dutyCycle, periodNanoseconds))
            {
                return dutyCycle;
            }
        }

        // A sheet that gives a single duty cannot mean it to the nanosecond.
        var limit = _dimming.Rules.Duty;
        if (limit.Min == limit.Max)
        {
            return wanted;
        }

        var duty = Numbers.Text(dutyPercent, PanelUnit.Percent);
        throw new ArgumentException(
            $"At {Numbers.Text(_frequencyHz)} Hz, no pulse of whole nanoseconds near {duty} is legal for {_dimming.Rules.Model}. "
                + "Choose another duty or frequency."
        );
    }

    private bool IsLegalBeforeAndAfterCut(double dutyCycle, int periodNanoseconds)
    {
        if (dutyCycle is not (>= 0 and <= 1))
        {
            return false;
        }

        var pulseNanoseconds = (int)(periodNanoseconds * dutyCycle);
        return IsLegal((decimal)dutyCycle) && IsLegal((decimal)pulseNanoseconds / periodNanoseconds);
    }

    private bool IsLegal(decimal dutyCycle)
    {
        var percentAtPanel = FlipIfInverted(dutyCycle) * 100;
        return _dimming.Rules.Duty.Allows(Numbers.ToDouble(percentAtPanel));
    }

    private decimal FlipIfInverted(decimal dutyCycle) => _inverted ? 1 - dutyCycle : dutyCycle;
}
