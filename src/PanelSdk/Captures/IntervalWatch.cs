namespace PanelSdk;

/// <summary>
/// Measures one delay between two edges. Each start counts once, so video that restarts is not held to the supply's
/// edge again.
/// </summary>
internal sealed class IntervalWatch(Limit limit, WaitSpec wait, SignalEdge end, bool isInProcedure)
{
    private const string GapMayHideEdge = "a gap in the capture hides when an edge came";

    private readonly Tally _tally = new();
    private readonly HashSet<string> _signalsInGap = [];
    private TimeSpan? _start;

    // When the end came, if it came before the start.
    private TimeSpan? _earlyEnd;

    // Whether a gap touches the measurement that is under way.
    private bool _touchesGap;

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
    public bool See(
        TimeSpan time,
        SignalEdge edge,
        bool? startSignalWasOn,
        bool edgeEndsProcedure,
        TimeSpan? dischargedFor
    )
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
            return SeeEnd(time, startSignalWasOn, edgeEndsProcedure, dischargedFor);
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

    public void BeginGap(string signal, bool startLevelIsKnown)
    {
        if (!Spans(signal))
        {
            return;
        }

        // An end that was seen before its start is wrong, whatever the gap hides.
        if (!_touchesGap && startLevelIsKnown)
        {
            JudgeEarlyEnd();
        }

        _signalsInGap.Add(signal);
        _touchesGap = true;
        Latest = null;
    }

    public void EndGap(string signal) => _signalsInGap.Remove(signal);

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
        if (_touchesGap || _start is not { } start)
        {
            return;
        }

        if (!limit.IsAbove(Numbers.ToDouble(DelayRules.Milliseconds(now - start))))
        {
            return;
        }

        _start = null;
        _tally.Fail(now, wait.IsAssumed, $"{end} had not come {PlannedWait.Text(now - start)} after {wait.Since}");
    }

    public CaptureFinding Finish(bool startLevelIsKnown, string whyUnmeasured)
    {
        if (startLevelIsKnown)
        {
            JudgeEarlyEnd();
        }

        return _tally.Finding(wait.Delay, LimitText.Range(limit), whyUnmeasured, wait.Since, end);
    }

    private void JudgeEarlyEnd()
    {
        if (_earlyEnd is not { } early)
        {
            return;
        }

        _earlyEnd = null;
        if (_touchesGap)
        {
            _tally.Doubt(early, GapMayHideEdge);
            return;
        }

        _tally.Fail(early, wait.IsAssumed, $"{end} came without {wait.Since} before it");
    }

    private bool SeeEnd(TimeSpan time, bool? startSignalWasOn, bool edgeEndsProcedure, TimeSpan? dischargedFor)
    {
        var start = _start;
        _start = null;
        if (edgeEndsProcedure)
        {
            return false;
        }

        var startIsStillToCome = startSignalWasOn != wait.Since.On && wait.Since.Signal != end.Signal;
        if (startIsStillToCome && _earlyEnd is null)
        {
            _earlyEnd = time;
            _touchesGap = _signalsInGap.Count > 0;
        }

        if (start is null)
        {
            return false;
        }

        var isOffTime = wait.Since.Signal == end.Signal && !wait.Since.On;
        return isOffTime && dischargedFor is { } discharged
            ? MeasureOffTime(start.Value, time, discharged)
            : MeasureUnlessInGap(start.Value, time);
    }

    /// <summary>A supply's time off counts only while it is discharged.</summary>
    private bool MeasureOffTime(TimeSpan start, TimeSpan finish, TimeSpan discharged)
    {
        if (discharged > TimeSpan.Zero)
        {
            return MeasureUnlessInGap(finish - discharged, finish);
        }

        var isTooShortAnyway = DelayRules.Milliseconds(finish - start) < limit.Min;
        if (isTooShortAnyway)
        {
            return MeasureUnlessInGap(start, finish);
        }

        _tally.Doubt(finish, $"{end} came before the supply had discharged");
        return false;
    }

    private bool MeasureUnlessInGap(TimeSpan start, TimeSpan finish)
    {
        if (_touchesGap)
        {
            _tally.Doubt(finish, GapMayHideEdge);
            return false;
        }

        Measure(start, finish);
        return true;
    }

    private bool SeeStart(TimeSpan time)
    {
        if (_earlyEnd is not { } earlyEnd)
        {
            _start = time;
            _touchesGap = _signalsInGap.Count > 0;
            return false;
        }

        _earlyEnd = null;
        return MeasureUnlessInGap(time, earlyEnd);
    }
}
