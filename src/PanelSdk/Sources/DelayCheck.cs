namespace PanelSdk;

/// <summary>Holds a source's power delays against a panel's sequences.</summary>
internal sealed class DelayCheck(PowerSpec power)
{
    public const string Subject = "Power";

    private readonly PowerMoments _moments = new(power);
    private readonly HashSet<WaitSpec> _comparedWaits = [];
    private readonly List<SetupFinding> _findings = [];

    public static IEnumerable<SetupFinding> Run(IReadOnlyList<SourceDelay> delays, PowerSpec power)
    {
        var check = new DelayCheck(power);
        foreach (var delay in delays.Where(HasTime))
        {
            check.Judge(delay);
        }

        check.AddCaveats();
        check.NameUnstatedDelays();
        return check._findings;
    }

    private static bool HasTime(SourceDelay delay) => delay.Milliseconds is not { Min: null, Typ: null, Max: null };

    private void Judge(SourceDelay delay)
    {
        var start = _moments.EdgeOf(delay.From);
        var end = _moments.EdgeOf(delay.To);
        if (start is null || end is null)
        {
            var missing = DelaySpan.Words(start is null ? delay.From : delay.To);
            NotJudged($"{DelaySpan.Describe(delay)}; the spec's sequences do not show which step is {missing}.");
            return;
        }

        var waits = _moments
            .Steps.Where(step => step.IsSwitch && step.Edge == end)
            .SelectMany(step => step.Waits)
            .Where(wait => wait.Since == start)
            .ToList();
        if (waits.Count == 0)
        {
            JudgeOrder(delay, start, end);
            return;
        }

        var rampKey = _moments.Steps.Find(step => step.Edge == start)?.Ramp;
        var ramp = rampKey is null ? null : InMilliseconds(rampKey);
        foreach (var wait in waits)
        {
            _comparedWaits.Add(wait);
            _findings.Add(new DelayVerdict(delay, InMilliseconds(wait.Delay).ForHost(), ramp).Judge(wait.IsAssumed));
        }
    }

    /// <summary>Two steps of a sequence have an order even where no delay is between them.</summary>
    private void JudgeOrder(SourceDelay delay, SignalEdge start, SignalEdge end)
    {
        var startIndex = _moments.Steps.FindIndex(step => step.Edge == start);
        var endIndex = _moments.Steps.FindIndex(step => step.Edge == end);
        var isOrdered = start.On == end.On && startIndex >= 0 && startIndex < endIndex;
        if (isOrdered && DelaySpan.Of(delay).MostMilliseconds < 0)
        {
            _findings.Add(SetupFinding.Fail(Subject, $"{DelaySpan.Describe(delay)}; {start} must come before {end}."));
            return;
        }

        NotJudged($"{DelaySpan.Describe(delay)}; the spec has no delay from {start} to {end}.");
    }

    /// <summary>A verdict on a sequence that covers only a part must say so.</summary>
    private void AddCaveats()
    {
        if (_comparedWaits.Count == 0)
        {
            return;
        }

        var compared = power.Sequences.Where(sequence => sequence.Name is PowerPlan.PowerOn or PowerPlan.PowerOff);
        foreach (var caveat in compared.SelectMany(sequence => sequence.Caveats()))
        {
            NotJudged(caveat);
        }
    }

    private void NameUnstatedDelays()
    {
        var keys = power.Delays.Where(limit => !IsCompared(limit)).Select(limit => limit.Key).ToList();
        if (keys.Count > 0)
        {
            NotJudged($"The source does not state these power delays of {power.Model}: {string.Join(", ", keys)}.");
        }
    }

    /// <summary>Several steps may wait for one delay, and then each of them counts.</summary>
    private bool IsCompared(Limit limit)
    {
        var waits = _moments
            .Steps.SelectMany(step => step.Waits)
            .Where(wait => Lookup.Same(wait.Delay, limit.Key))
            .ToList();
        return waits.Count > 0 && waits.TrueForAll(_comparedWaits.Contains);
    }

    private Limit InMilliseconds(string delayKey) => power.Delays[power.IndexOf(delayKey)].In(PanelUnit.Milliseconds);

    private void NotJudged(string message) => _findings.Add(SetupFinding.NotJudged(Subject, message));
}
