namespace PanelSdk;

// The watches that follow from a spec's 'needs' and 'bound-like', and not from a step.
internal sealed partial class CaptureRun
{
    private readonly List<IntervalWatch> _needs = [];

    /// <summary>What the sequences leave out, and what the on sequences need and the capture does not show.</summary>
    private ValueList<string> Caveats()
    {
        List<string> UnseenNeeds(SequenceSpec sequence) =>
            sequence.SwitchesOn ? [.. sequence.Needs.Where(signal => IsOn(signal) is null)] : [];

        return _power.Sequences.SelectMany(sequence => sequence.Caveats(UnseenNeeds(sequence))).ToValueList();
    }

    /// <summary>A needed signal that the capture lacks gets one caveat, and no findings.</summary>
    private bool IsNeedOfUnseenSignal(IntervalWatch interval) =>
        _needs.Contains(interval) && (IsOn(interval.Wait.Since.Signal) is null || IsOn(interval.End.Signal) is null);

    /// <summary>
    /// What an on sequence needs goes on in order before its last step, and off in reverse. Its earlier steps only
    /// prepare, as a converter's supply does, and may come at any time.
    /// </summary>
    private void WatchNeeds()
    {
        foreach (var sequence in _power.Sequences.Where(sequence => sequence.SwitchesOn))
        {
            var lastOn = sequence.Steps.Select(step => step.Edge).LastOrDefault(edge => edge.On);
            List<string> signals = lastOn is null ? [] : [.. sequence.Needs, lastOn.Signal];
            for (var later = 1; later < signals.Count; later++)
            {
                var (needed, dependent) = (signals[later - 1], signals[later]);
                WatchOrderUnlessTimed(new(needed, On: true), new(dependent, On: true));
                WatchOrderUnlessTimed(new(dependent, On: false), new(needed, On: false));
            }
        }
    }

    private void WatchOrderUnlessTimed(SignalEdge earlier, SignalEdge later)
    {
        var isTimed = _intervals.Exists(known =>
            known is { IsInProcedure: false, Wait.IsAssumed: false }
            && known.Wait.Since == earlier
            && known.End == later
        );
        if (!isTimed)
        {
            _needs.Add(Watch(Order, new(Order.Key, earlier), later, isInProcedure: false));
        }
    }

    /// <summary>A bound signal may also change while the panel runs, so no maximum and no rule is held against it.</summary>
    private void WatchBoundSignals()
    {
        var ofSteps = _intervals.FindAll(interval => !interval.IsInProcedure);
        foreach (var bound in _power.BoundSignals)
        {
            foreach (var interval in ofSteps.Where(known => known.Spans(bound.Like) && !known.Spans(bound.Signal)))
            {
                _intervals.Add(interval.For(bound));
            }
        }
    }
}
