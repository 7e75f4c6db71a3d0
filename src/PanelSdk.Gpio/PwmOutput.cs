using System.Device.Pwm;

namespace PanelSdk.Gpio;

/// <summary>A dimming signal on a PWM channel. Off is a constant level on a running channel, since a stopped one may rest at either.</summary>
internal sealed class PwmOutput : SignalOutput
{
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
        _frequencyHz = RangeRule.Nearest(dimming.Rules.Frequency, dimming.FrequencyHz, step: 1)
            is { } whole
                and <= 1_000_000_000
            ? (int)whole
            : throw new ArgumentException(
                $"A PWM channel takes whole hertz up to 1 GHz, and {dimming.Rules.Model} allows none near {Numbers.Text(dimming.FrequencyHz, PanelUnit.Hertz)}.",
                nameof(dimming)
            );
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

    /// <summary>The Linux channel cuts period and pulse down to whole nanoseconds, which can take a duty on a bound just past it.</summary>
    private double DutyCycleFor(double dutyPercent)
    {
        var limit = _dimming.Rules.Duty;
        var period = (int)(1.0 / _frequencyHz * 1e9);
        var wanted = (double)Flip((decimal)dutyPercent / 100);
        decimal Flip(decimal share) => _inverted ? 1 - share : share;
        bool IsLegal(decimal share) => limit.Allows(Numbers.ToDouble(Flip(share) * 100));
        foreach (var nudge in NudgesNanoseconds)
        {
            var share = wanted + ((double)nudge / period);
            if (share is >= 0 and <= 1 && IsLegal((decimal)share) && IsLegal((decimal)(int)(period * share) / period))
            {
                return share;
            }
        }

        // A sheet that gives a single duty cannot mean it to the nanosecond.
        return limit.Min == limit.Max
            ? wanted
            : throw new ArgumentException(
                $"At {Numbers.Text(_frequencyHz)} Hz, no pulse of whole nanoseconds near {Numbers.Text(dutyPercent, PanelUnit.Percent)} is legal for {_dimming.Rules.Model}. Choose another duty or frequency."
            );
    }
}
