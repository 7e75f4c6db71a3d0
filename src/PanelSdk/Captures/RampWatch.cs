namespace PanelSdk;

/// <summary>Judges the time that a supply takes to rise or fall.</summary>
internal sealed class RampWatch(Limit limit, SignalEdge edge)
{
    private readonly Tally _tally = new();

    public Limit Limit => limit;

    public SignalEdge Edge => edge;

    public string WhyUnmeasured { get; set; } = $"The capture shows no whole ramp of '{edge}'.";

    /// <summary>The samples bound the ramp's time. It passes or fails only if all times between the bounds would.</summary>
    public void Measure(TimeSpan time, TimeSpan estimate, TimeSpan shortest, TimeSpan longest)
    {
        var passes = limit.Allows(Milliseconds(shortest)) && limit.Allows(Milliseconds(longest));
        var fails = limit.IsAbove(Milliseconds(shortest)) || limit.IsBelow(Milliseconds(longest));
        if (!passes && !fails)
        {
            var bounds = $"{PlannedWait.Text(shortest)} to {PlannedWait.Text(longest)}";
            Doubt(time, $"it took {bounds}: the samples are too far apart to judge it");
            return;
        }

        var milliseconds = DelayRules.Milliseconds(estimate);
        var marginBelowMax = (limit.Max - milliseconds) ?? decimal.MaxValue;
        _tally.KeepIfWorst(estimate, Math.Min(milliseconds - (limit.Min ?? 0), marginBelowMax));
        if (passes)
        {
            _tally.Pass();
            return;
        }

        _tally.Fail(time, isAssumed: false, $"the ramp of '{edge}' took {PlannedWait.Text(estimate)}");
    }

    public void Doubt(TimeSpan time, string cause) => _tally.Doubt(time, cause);

    public CaptureFinding Finish() => _tally.Finding(limit.Key, LimitText.Range(limit), WhyUnmeasured);

    private static double Milliseconds(TimeSpan time) => Numbers.ToDouble(DelayRules.Milliseconds(time));
}
