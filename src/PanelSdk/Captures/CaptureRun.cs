namespace PanelSdk;

/// <summary>One check of a capture: takes levels and edges as they come, and gives the report.</summary>
internal sealed partial class CaptureRun
{
    private const string CommandIsUnseen = "A command cannot be seen in a capture.";

    private static readonly Limit Order = new("Order", "Order", PanelUnit.Milliseconds, Min: 0);

    private readonly PowerSpec _power;
    private readonly IReadOnlyList<Limit> _limits;
    private readonly ICollection<string>? _mappedSignals;
    private readonly List<IntervalWatch> _intervals = [];
    private readonly List<IntervalWatch> _awaitedIntervals = [];
    private readonly List<ProcedureWatch> _procedures = [];
    private readonly List<RuleWatch> _rules;
    private readonly Dictionary<string, bool> _levels = [];
    private readonly Dictionary<SignalEdge, TimeSpan> _latestTimes = [];
    private readonly HashSet<IntervalWatch> _justMeasured = [];

    /// <summary>Starts a check of the signals that have a channel, or of all if that is null.</summary>
    public CaptureRun(PowerSpec power, ICollection<string>? mappedSignals)
    {
        _power = power;
        _mappedSignals = mappedSignals;
        _limits = new DelayRules(power).Limits;
        _rules = [.. power.Rules.Select(rule => new RuleWatch(rule, _intervals))];

        var supplies = SuppliesOf(power);
        foreach (var sequence in power.Sequences)
        {
            WatchSequence(sequence, supplies);
        }

        WatchNeeds();
        WatchBoundSignals();
    }

    /// <summary>A signal's state at the start. It may come late, but before that signal's first edge.</summary>
    public void SetInitialLevel(SignalEdge level)
    {
        _levels[level.Signal] = level.On;
        _intervals.ForEach(interval => interval.SeeInitialLevel(level));
    }

    public void Add(TimeSpan time, SignalEdge edge)
    {
        if (IsOn(edge.Signal) == edge.On)
        {
            return;
        }

        _latestTimes[edge] = time;
        FailOverdueSignals(time, _awaitedIntervals.Where(interval => interval.Wait.Since.Signal == edge.Signal));
        MeasureIntervals(time, edge);
        _levels[edge.Signal] = edge.On;
        foreach (var rule in _rules)
        {
            if (rule.DependsOnAny(_justMeasured))
            {
                rule.Judge(time);
            }
        }
    }

    /// <summary>The notes say how the capture was read, and follow the caveats of the spec.</summary>
    public CaptureReport Finish(params string[] notes)
    {
        FailOverdueSignals(_latestTimes.Values.DefaultIfEmpty().Max(), _awaitedIntervals);

        List<CaptureFinding> findings = [];
        foreach (var limit in _limits)
        {
            if (_ramps.FindAll(ramp => ramp.Limit.Key == limit.Key) is [_, ..] ramps)
            {
                findings.AddRange(ramps.Select(ramp => ramp.Finish()).Concat(FindingsOf(limit)));
                continue;
            }

            var unbound = new CaptureFinding(limit.Key, LimitText.Range(AsPrinted(limit)))
            {
                Reason = WhyUnbound(limit),
            };
            findings.AddRange(FindingsOf(limit).DefaultIfEmpty(unbound));
        }

        // If the spec has a delay of that name, the orders are listed already.
        if (!_limits.Any(limit => limit.Key == Order.Key))
        {
            findings.AddRange(FindingsOf(Order));
        }

        if (_power.Sequences.Any(sequence => sequence.Steps.Any(step => step.Edge.IsCommand)))
        {
            findings.Add(new("Commands", "those of the sequences") { Reason = CommandIsUnseen });
        }

        findings.AddRange(_rules.Select(rule => rule.Finish()));
        return new(findings) { Caveats = Caveats().Concat(notes).ToValueList() };
    }

    /// <summary>A supply is the signal with which a sequence starts to switch the panel on.</summary>
    private static HashSet<string> SuppliesOf(PowerSpec power)
    {
        var firstSteps = power
            .Sequences.Where(sequence => sequence.SwitchesOn)
            .SelectMany(sequence => sequence.Steps.Where(step => step.IsSwitch).Take(1));
        return [.. firstSteps.Select(step => step.Edge.Signal)];
    }

    private void WatchSequence(SequenceSpec sequence, HashSet<string> supplies)
    {
        var isProcedure = !sequence.SwitchesOn && !sequence.SwitchesOff;
        var edges = sequence.Steps.Select(step => step.Edge).Where(edge => !edge.IsCommand).ToList();
        var waits = WatchWaits(sequence, isProcedure);
        if (isProcedure)
        {
            var mappedEdges = edges.FindAll(edge => IsMapped(edge.Signal));
            _procedures.Add(new(mappedEdges, supplies, waits));
            return;
        }

        // Where delays tie the steps, the rest of their order is the spec's choice.
        // Where none does, the order is the requirement.
        var delaysTieSteps = waits.Exists(interval => edges.Contains(interval.Wait.Since) && !interval.End.IsCommand);
        if (!delaysTieSteps)
        {
            WatchOrder(edges);
        }

        WatchOrderAfterAwaits(sequence);
    }

    /// <summary>The host must not go on before an awaited signal has come. A delay since that signal checks as much.</summary>
    private void WatchOrderAfterAwaits(SequenceSpec sequence)
    {
        foreach (var (step, index) in sequence.Steps.Select((step, index) => (step, index)))
        {
            var next = step.IsAwaited ? sequence.Steps.Skip(index).FirstOrDefault(later => later.IsSwitch) : null;
            if (next is not null && !next.Waits.Any(wait => wait.Since == step.Edge))
            {
                WatchOrder([step.Edge, next.Edge]);
            }
        }
    }

    private List<IntervalWatch> WatchWaits(SequenceSpec sequence, bool isProcedure)
    {
        List<IntervalWatch> waits = [];
        foreach (var step in sequence.Steps)
        {
            foreach (var wait in step.Waits)
            {
                var limit = _limits[_power.IndexOf(wait.Delay)];
                var watch = Watch(step.IsAwaited ? AsPrinted(limit) : limit, wait, step.Edge, isProcedure);
                waits.Add(watch);
                if (step.IsAwaited)
                {
                    _awaitedIntervals.Add(watch);
                }
            }
        }

        return waits;
    }

    private void WatchOrder(List<SignalEdge> edges)
    {
        for (var later = 0; later < edges.Count; later++)
        {
            for (var earlier = 0; earlier < later; earlier++)
            {
                Watch(Order, new(Order.Key, edges[earlier]), edges[later], isInProcedure: false);
            }
        }
    }

    /// <summary>Sequences that repeat a wait share its watch.</summary>
    private IntervalWatch Watch(Limit limit, WaitSpec wait, SignalEdge end, bool isInProcedure)
    {
        wait = wait with { Delay = limit.Key };
        var watch = _intervals.Find(known =>
            known.Wait == wait && known.End == end && known.IsInProcedure == isInProcedure
        );
        if (watch is null)
        {
            watch = new(limit, wait, end, isInProcedure);
            _intervals.Add(watch);
        }

        return watch;
    }

    /// <summary>Shows the edge to every watch, and notes the intervals that it completes.</summary>
    private void MeasureIntervals(TimeSpan time, SignalEdge edge)
    {
        var completedProcedures = _procedures
            .Where(_ => !_signalsInGap.Contains(edge.Signal))
            .Select(procedure => procedure.See(edge))
            .OfType<List<IntervalWatch>>()
            .ToList();
        var edgeEndsProcedure = completedProcedures.Count > 0;

        TimeSpan? dischargedFor = _dischargedFor.TryGetValue(edge.Signal, out var discharged) ? discharged : null;
        _dischargedFor.Remove(edge.Signal);

        _justMeasured.Clear();
        foreach (var interval in _intervals)
        {
            var startSignalWasOn = IsOn(interval.Wait.Since.Signal);
            if (interval.See(time, edge, startSignalWasOn, edgeEndsProcedure, dischargedFor))
            {
                _justMeasured.Add(interval);
            }
        }

        foreach (var interval in completedProcedures.SelectMany(waits => waits))
        {
            if (_latestTimes.TryGetValue(interval.Wait.Since, out var start) && _justMeasured.Add(interval))
            {
                interval.Measure(start, _latestTimes[interval.End]);
            }
        }
    }

    private void FailOverdueSignals(TimeSpan now, IEnumerable<IntervalWatch> awaited)
    {
        foreach (var interval in awaited.Where(interval => IsOn(interval.End.Signal) == !interval.End.On))
        {
            interval.FailIfOverdue(now);
        }
    }

    /// <summary>The time that the panel may take, where the limit is what the host must wait for that.</summary>
    private Limit AsPrinted(Limit limit)
    {
        var printed = _power.Delays[_power.IndexOf(limit.Key)].In(PanelUnit.Milliseconds);
        return printed with { Min = printed.Min ?? 0 };
    }

    private bool IsMapped(string signal) => _mappedSignals?.Contains(signal) ?? true;

    private bool? IsOn(string signal) => _levels.TryGetValue(signal, out var on) ? on : null;

    private IEnumerable<CaptureFinding> FindingsOf(Limit limit)
    {
        foreach (
            var interval in _intervals.Where(interval =>
                interval.Wait.Delay == limit.Key && !IsNeedOfUnseenSignal(interval)
            )
        )
        {
            var startLevelIsKnown = _levels.ContainsKey(interval.Wait.Since.Signal);
            yield return interval.Finish(startLevelIsKnown, WhyUnmeasured(interval));
        }
    }

    private string WhyUnmeasured(IntervalWatch interval)
    {
        SignalEdge[] edges = [interval.Wait.Since, interval.End];
        if (Array.Exists(edges, edge => edge.IsCommand))
        {
            return CommandIsUnseen;
        }

        if (Array.Find(edges, edge => !IsMapped(edge.Signal)) is { } unmapped)
        {
            return $"No channel is mapped to {unmapped.Signal}.";
        }

        if (Array.Find(edges, edge => !_latestTimes.ContainsKey(edge)) is { } missing)
        {
            return $"The capture has no '{missing}' edge.";
        }

        return "The capture does not show these edges one after the other in their sequence.";
    }

    private string WhyUnbound(Limit limit) =>
        _power.Sequences.Any(sequence => sequence.Steps.Any(step => step.Ramp == limit.Key))
            ? "A ramp is analog: use an oscilloscope."
            : "No sequence ties it to two edges: it is analog, or not a matter of these signals.";
}
