namespace PanelSdk;

/// <summary>One check of a capture: takes levels and edges as they come, and gives the report.</summary>
internal sealed class CaptureRun
{
    private const decimal TickMilliseconds = 1m / TimeSpan.TicksPerMillisecond;
    private static readonly Limit Order = new("Order", "Order", PanelUnit.Milliseconds, Min: 0);

    private readonly PowerSpec _power;
    private readonly IReadOnlyList<Limit> _limits;
    private readonly ICollection<string>? _mapped;
    private readonly List<IntervalWatch> _intervals = [];
    private readonly List<ProcedureWatch> _procedures = [];
    private readonly List<(LimitRule Rule, Tally Tally)> _rules;
    private readonly Dictionary<string, bool> _levels = [];
    private readonly Dictionary<SignalEdge, TimeSpan> _times = [];
    private readonly HashSet<IntervalWatch> _justMeasured = [];

    /// <summary>Starts a check of the signals that have a channel, or of all if that is null.</summary>
    public CaptureRun(PowerSpec power, ICollection<string>? mapped)
    {
        (_power, _mapped, _limits) = (power, mapped, new DelayRules(power).Limits);
        _rules = [.. power.Rules.Select(rule => (rule, new Tally()))];
        HashSet<string> supplies =
        [
            .. power
                .Sequences.Where(sequence => sequence.SwitchesOn)
                .SelectMany(sequence => sequence.Steps.Take(1))
                .Select(step => step.Edge.Signal),
        ];
        foreach (var sequence in power.Sequences)
        {
            var isProcedure = !sequence.SwitchesOn && !sequence.SwitchesOff;
            List<SignalEdge> edges = [.. sequence.Steps.Select(step => step.Edge)];
            List<IntervalWatch> waits =
            [
                .. sequence.Steps.SelectMany(step =>
                    step.Waits.Select(wait => Watch(_limits[power.IndexOf(wait.Delay)], wait, step.Edge, isProcedure))
                ),
            ];
            if (isProcedure)
            {
                _procedures.Add(new(edges.FindAll(edge => IsMapped(edge.Signal)), supplies, waits));
            }
            else if (!waits.Exists(interval => edges.Contains(interval.Wait.Since)))
            {
                // Where delays tie the steps, the rest of their order is the spec's choice. Where none does, the order is the requirement.
                foreach (
                    var (earlier, later) in edges.SelectMany(
                        (edge, index) => edges.Take(index).Select(before => (before, edge))
                    )
                )
                {
                    Watch(Order, new(Order.Key, earlier), later, isProcedure);
                }
            }
        }
    }

    public static string? SignalNamed(PowerSpec power, string name) =>
        power.Signals.FirstOrDefault(signal => Lookup.Same(signal.Key, name))?.Key;

    public static string NoSuchSignal(PowerSpec power, string name) =>
        $"{power.Model} has no signal '{name}'. {SignalsOf(power)}";

    public static string SignalsOf(PowerSpec power) =>
        power.Signals.Count == 0
            ? "Its spec gives no power sequence."
            : $"Its signals are {string.Join(", ", power.Signals.Select(signal => signal.Key))}.";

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

        _times[edge] = time;
        _justMeasured.Clear();
        var completed = _procedures.Select(procedure => procedure.See(edge)).OfType<List<IntervalWatch>>().ToList();
        _justMeasured.UnionWith(
            _intervals.Where(interval =>
                interval.See(time, edge, IsOn(interval.Wait.Since.Signal), completed.Count > 0)
            )
        );
        foreach (var interval in completed.SelectMany(waits => waits))
        {
            if (_times.TryGetValue(interval.Wait.Since, out var start) && _justMeasured.Add(interval))
            {
                interval.Measure(start, _times[interval.End]);
            }
        }

        _levels[edge.Signal] = edge.On;
        foreach (
            var (rule, tally) in _rules.Where(watched =>
                _justMeasured.Any(interval => watched.Rule.FactorOf(interval.Wait.Delay) != 0)
            )
        )
        {
            Judge(rule, tally, time);
        }
    }

    public CaptureReport Finish()
    {
        IEnumerable<CaptureFinding> FindingsOf(Limit limit) =>
            _intervals
                .Where(interval => interval.Wait.Delay == limit.Key)
                .Select(interval =>
                    interval.Finish(_levels.ContainsKey(interval.Wait.Since.Signal), WhyUnmeasured(interval))
                );
        return new([
            .. _limits.SelectMany(limit =>
                FindingsOf(limit).DefaultIfEmpty(new(limit.Key, LimitText.Range(limit)) { Reason = WhyUnbound(limit) })
            ),
            .. _limits.Any(limit => limit.Key == Order.Key) ? [] : FindingsOf(Order),
            .. _rules.Select(watched =>
                watched.Tally.Finding(
                    watched.Rule.Text,
                    watched.Rule.Text,
                    "Its delays were not all measured in one power cycle."
                )
            ),
        ]);
    }

    private bool IsMapped(string signal) => _mapped?.Contains(signal) ?? true;

    private bool? IsOn(string signal) => _levels.TryGetValue(signal, out var on) ? on : null;

    /// <summary>Sequences that repeat a wait share its watch.</summary>
    private IntervalWatch Watch(Limit limit, WaitSpec wait, SignalEdge end, bool isInProcedure)
    {
        wait = wait with { Delay = limit.Key };
        var watch = _intervals.Find(known =>
            known.Wait == wait && known.End == end && known.IsInProcedure == isInProcedure
        );
        if (watch is null)
        {
            _intervals.Add(watch = new(limit, wait, end, isInProcedure));
        }

        return watch;
    }

    private void Judge(LimitRule rule, Tally tally, TimeSpan time)
    {
        var terms = rule
            .Terms.Select(term =>
                _intervals.Find(interval => interval.Wait.Delay == term.Key && interval.Latest is not null)
            )
            .OfType<IntervalWatch>()
            .ToList();
        if (terms.Count < rule.Terms.Count)
        {
            return;
        }

        var values = terms.ToDictionary(term => term.Wait.Delay, term => DelayRules.Milliseconds(term.Latest!.Value));
        if (rule.CanHold(key => (values[key], values[key]), TickMilliseconds))
        {
            tally.Pass();
            return;
        }

        tally.Fail(
            time,
            terms.Exists(term => term.Wait.IsAssumed),
            string.Join(" and ", terms.Select(term => $"{term.Wait.Delay} was {PlannedWait.Text(term.Latest!.Value)}"))
        );
    }

    private string WhyUnmeasured(IntervalWatch interval)
    {
        SignalEdge[] edges = [interval.Wait.Since, interval.End];
        return Array.Find(edges, edge => !IsMapped(edge.Signal)) is { } unmapped
                ? $"No channel is mapped to {unmapped.Signal}."
            : Array.Find(edges, edge => !_times.ContainsKey(edge)) is { } missing
                ? $"The capture has no '{missing}' edge."
            : "The capture does not show these edges one after the other in their sequence.";
    }

    private string WhyUnbound(Limit limit) =>
        _power.Sequences.Any(sequence => sequence.Steps.Any(step => step.Ramp == limit.Key))
            ? "A ramp is analog: use an oscilloscope."
            : "No sequence ties it to two edges: it is analog, or not a matter of these signals.";
}
