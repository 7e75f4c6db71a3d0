namespace PanelSdk;

/// <summary>
/// Measures one delay between two edges. Each start counts once, so video that restarts is not held to the supply's
/// edge again.
/// </summary>
internal sealed class IntervalWatch(Limit limit, WaitSpec wait, SignalEdge end, bool isInProcedure)
{
    private readonly Tally _tally = new();
    private TimeSpan? _start;

    // When the end came, if it came before the start.
    private TimeSpan? _earlyEnd;

    public WaitSpec Wait => wait;

    public SignalEdge End => end;

    public bool IsInProcedure => isInProcedure;

    /// <summary>The measurement of the current power cycle, for the rules.</summary>
    public TimeSpan? Latest { get; private set; }

    /// <summary>Whether it holds a bound signal to the delay of another.</summary>
    public bool IsOfBoundSignal { get; private init; }

    public bool Spans(string signal) => wait.Since.Signal == signal || end.Signal == signal;

    /// <summary>A watch of the same least delay, with the bound signal in the place of the one that it is like.</summary>
    public IntervalWatch For(BoundSignal bound)
    {
        SignalEdge Rebind(SignalEdge edge) => edge.Signal == bound.Like ? edge with { Signal = bound.Signal } : edge;

        var leastDelay = limit with { Min = limit.Min ?? 0, Max = null, MaxIsExclusive = false };
        return new(leastDelay, wait with { Since = Rebind(wait.Since) }, Rebind(end), isInProcedure)
        {
            IsOfBoundSignal = true,
        };
    }

    /// <summary>Returns whether the edge completed a measurement.</summary>
    public bool See(TimeSpan time, SignalEdge edge, bool? startSignalWasOn, bool edgeEndsProcedure)
    {
        if (edge == end || edge == wait.Since)
        {
            Latest = null;
        }

        if (isInProcedure)
        {
            return false;
        }

        if (edge == end)
        {
            return SeeEnd(time, startSignalWasOn, edgeEndsProcedure);
        }

        if (edge == wait.Since)
        {
            return SeeStart(time);
        }

        // The start's signal has switched back.
        if (edge.Signal == wait.Since.Signal)
        {
            _start = null;
            _earlyEnd = null;
        }

        return false;
    }

    /// <summary>An end is not early after all if the start had happened before the capture began.</summary>
    public void SeeInitialLevel(SignalEdge level)
    {
        if (level == wait.Since)
        {
            _earlyEnd = null;
        }
    }

    public void Measure(TimeSpan start, TimeSpan finish)
    {
        var value = finish - start;
        var milliseconds = DelayRules.Milliseconds(value);
        Latest = value;

        var marginAboveMin = milliseconds - (limit.Min ?? 0);
        var marginBelowMax = (limit.Max - milliseconds) ?? decimal.MaxValue;
        _tally.KeepIfWorst(value, Math.Min(marginAboveMin, marginBelowMax));
        if (limit.Allows(Numbers.ToDouble(milliseconds)))
        {
            _tally.Pass();
            return;
        }

        var cause =
            value < TimeSpan.Zero
                ? $"{end} came {PlannedWait.Text(-value)} before {wait.Since}"
                : $"it took {PlannedWait.Text(value)}";
        _tally.Fail(finish, wait.IsAssumed, cause);
    }

    /// <summary>For an end that the panel drives and has not given: fails if its time is up.</summary>
    public void FailIfOverdue(TimeSpan now)
    {
        if (_start is not { } start || !limit.IsAbove(Numbers.ToDouble(DelayRules.Milliseconds(now - start))))
        {
            return;
        }

        _start = null;
        _tally.Fail(now, wait.IsAssumed, $"{end} had not come {PlannedWait.Text(now - start)} after {wait.Since}");
    }

    public CaptureFinding Finish(bool startLevelIsKnown, string whyUnmeasured)
    {
        if (_earlyEnd is { } early && startLevelIsKnown)
        {
            _tally.Fail(early, wait.IsAssumed, $"{end} came without {wait.Since} before it");
        }

        return _tally.Finding(wait.Delay, LimitText.Range(limit), whyUnmeasured, wait.Since, end);
    }

    private bool SeeEnd(TimeSpan time, bool? startSignalWasOn, bool edgeEndsProcedure)
    {
        var start = _start;
        _start = null;
        if (edgeEndsProcedure)
        {
            return false;
        }

        var startIsStillToCome = startSignalWasOn != wait.Since.On && wait.Since.Signal != end.Signal;
        if (startIsStillToCome)
        {
            _earlyEnd ??= time;
        }

        if (start is null)
        {
            return false;
        }

        Measure(start.Value, time);
        return true;
    }

    private bool SeeStart(TimeSpan time)
    {
        if (_earlyEnd is not { } earlyEnd)
        {
            _start = time;
            return false;
        }

        _earlyEnd = null;
        Measure(time, earlyEnd);
        return true;
    }
}
