namespace PanelSdk.Formats;

/// <summary>Turns one channel's volts into highs and lows. An edge is at the first sample past its threshold.</summary>
internal sealed class VoltageDecoder
{
    private const double DischargedShare = 0.1;

    private readonly VoltagePlan _plan;
    private readonly ChannelDecoder _levels;
    private readonly EdgeQueue _queue;
    private readonly List<RampMeter> _ramps = [];
    private readonly SampleSpacing _spacing = new();
    private bool? _isHigh;
    private bool _wasDischarged;
    private TimeSpan? _dischargedSince;
    private TimeSpan _dischargedUntil;

    public VoltageDecoder(VoltagePlan plan, ChannelDecoder levels, EdgeQueue queue, List<RampWatch> ramps)
    {
        (_plan, _levels, _queue) = (plan, levels, queue);
        foreach (var ramp in ramps)
        {
            if (plan.WhyNoRamp is { } reason)
            {
                ramp.WhyUnmeasured = reason;
            }
            else
            {
                _ramps.Add(new(ramp));
            }
        }
    }

    public void Set(TimeSpan now, double volts)
    {
        if (_plan.Thresholds is not { } thresholds)
        {
            return;
        }

        if (double.IsNaN(volts))
        {
            _isHigh = null;
            _ramps.ForEach(ramp => ramp.SeeGap(now));
            _levels.SetUnknown(now);
            return;
        }

        var isHigh = IsHigh(volts, thresholds);
        if (_spacing.MissingSince(now) is { } since && isHigh == !_isHigh)
        {
            _levels.SeeMissingSamples(since, now);
        }

        if (_plan.WhyNoRamp is null)
        {
            FollowSupply(now, share: volts / _plan.SettledVolts, isHigh);
        }

        _isHigh = isHigh;
        _levels.Set(now, isHigh);
    }

    public void Finish(TimeSpan end) => _ramps.ForEach(ramp => ramp.Finish(end));

    private bool IsHigh(double volts, VoltageThresholds thresholds)
    {
        var threshold = _isHigh switch
        {
            true => thresholds.LowVolts,
            false => thresholds.HighVolts,
            null => (thresholds.LowVolts + thresholds.HighVolts) / 2,
        };
        return volts * thresholds.Direction >= threshold * thresholds.Direction;
    }

    private void FollowSupply(TimeSpan now, double share, bool isHigh)
    {
        foreach (var ramp in _ramps)
        {
            ramp.See(now, share);
        }

        var isDischarged = share <= DischargedShare;
        if (isDischarged || _wasDischarged)
        {
            _dischargedSince ??= now;
            _dischargedUntil = now;
        }

        _wasDischarged = isDischarged;
        if (isHigh && _isHigh == false && _plan.ShowsDischarge)
        {
            _queue.SetDischargedTime(now, _plan.Signal, (_dischargedUntil - _dischargedSince) ?? TimeSpan.Zero);
        }

        if (isHigh)
        {
            _dischargedSince = null;
        }
    }
}
