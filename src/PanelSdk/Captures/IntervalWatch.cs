namespace PanelSdk;

/// <summary>Measures one delay between two edges. Each start counts once, so video that restarts is not held to the supply's edge again.</summary>
internal sealed class IntervalWatch(Limit limit, WaitSpec wait, SignalEdge end, bool isInProcedure)
{
    private readonly Tally _tally = new();
    private TimeSpan? _start;
    private TimeSpan? _earlyEnd;

    public WaitSpec Wait => wait;

    public SignalEdge End => end;

    public bool IsInProcedure => isInProcedure;

    /// <summary>The measurement of the current power cycle, for the rules.</summary>
    public TimeSpan? Latest { get; private set; }

    /// <summary>Returns whether the edge completed a measurement.</summary>
    public bool See(TimeSpan time, SignalEdge edge, bool? startSignalWasOn, bool edgeEndsProcedure)
    {
        Latest = edge == end || edge == wait.Since ? null : Latest;
        if (isInProcedure)
        {
            return false;
        }

        if (edge == end)
        {
            var start = _start;
            _start = null;
            _earlyEnd ??=
                !edgeEndsProcedure && startSignalWasOn != wait.Since.On && wait.Since.Signal != end.Signal
                    ? time
                    : null;
            if (start is not null && !edgeEndsProcedure)
            {
                Measure(start.Value, time);
                return true;
            }
        }
        else if (edge == wait.Since && _earlyEnd is { } early)
        {
            _earlyEnd = null;
            Measure(time, early);
            return true;
        }
        else if (edge.Signal == wait.Since.Signal)
        {
            (_start, _earlyEnd) = (edge == wait.Since ? time : null, null);
        }

        return false;
    }

    /// <summary>An end is not early after all if the start had happened before the capture began.</summary>
    public void SeeInitialLevel(SignalEdge level) => _earlyEnd = level == wait.Since ? null : _earlyEnd;

    public void Measure(TimeSpan start, TimeSpan finish)
    {
        var value = finish - start;
        var milliseconds = DelayRules.Milliseconds(value);
        Latest = value;
        _tally.KeepIfWorst(
            value,
            Math.Min(milliseconds - (limit.Min ?? 0), (limit.Max - milliseconds) ?? decimal.MaxValue)
        );
        if (limit.Allows(Numbers.ToDouble(milliseconds)))
        {
            _tally.Pass();
            return;
        }

        _tally.Fail(
            finish,
            wait.IsAssumed,
            value < TimeSpan.Zero
                ? $"{end} came {PlannedWait.Text(-value)} before {wait.Since}"
                : $"it took {PlannedWait.Text(value)}"
        );
    }

    public CaptureFinding Finish(bool startLevelIsKnown, string whyUnmeasured)
    {
        if (_earlyEnd is { } early && startLevelIsKnown)
        {
            _tally.Fail(early, wait.IsAssumed, $"{end} came without {wait.Since} before it");
        }

        return _tally.Finding(wait.Delay, LimitText.Range(limit), whyUnmeasured, wait.Since, end);
    }
}
