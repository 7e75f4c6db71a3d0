namespace PanelSdk;

/// <summary>Judges one rule that ties delays together, each time that one of them is measured.</summary>
internal sealed class RuleWatch(LimitRule rule, List<IntervalWatch> intervals)
{
    private const decimal TickMilliseconds = 1m / TimeSpan.TicksPerMillisecond;

    private readonly Tally _tally = new();

    public bool DependsOnAny(HashSet<IntervalWatch> measured)
    {
        foreach (var interval in measured)
        {
            if (!interval.IsOfBoundSignal && rule.FactorOf(interval.Wait.Delay) != 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Does nothing until the current power cycle has shown every delay of the rule.</summary>
    public void Judge(TimeSpan time)
    {
        var terms = rule.Terms.Select(term => MeasuredInterval(term.Key)).OfType<IntervalWatch>().ToList();
        if (terms.Count < rule.Terms.Count)
        {
            return;
        }

        var milliseconds = terms.ToDictionary(
            term => term.Wait.Delay,
            term => DelayRules.Milliseconds(term.Latest!.Value)
        );
        if (rule.CanHold(key => (milliseconds[key], milliseconds[key]), TickMilliseconds))
        {
            _tally.Pass();
            return;
        }

        var isAssumed = terms.Exists(term => term.Wait.IsAssumed);
        var measurements = terms.Select(term => $"{term.Wait.Delay} was {PlannedWait.Text(term.Latest!.Value)}");
        _tally.Fail(time, isAssumed, string.Join(" and ", measurements));
    }

    public CaptureFinding Finish() =>
        _tally.Finding(rule.Text, rule.Text, "Its delays were not all measured in one power cycle.");

    private IntervalWatch? MeasuredInterval(string delay) =>
        intervals.Find(interval =>
            interval.Wait.Delay == delay && interval is { Latest: not null, IsOfBoundSignal: false }
        );
}
