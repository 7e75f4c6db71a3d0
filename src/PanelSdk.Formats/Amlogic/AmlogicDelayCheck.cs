namespace PanelSdk.Formats;

/// <summary>Judges the time between two of a node's power steps.</summary>
/// <param name="subject">What the message calls the time.</param>
/// <param name="timesMilliseconds">One for each GPIO that could be the supply. Null is an unknown time.</param>
/// <param name="mayLastLonger">The steps set only the least time, so that no maximum can be judged.</param>
internal sealed class AmlogicDelayCheck(
    string subject,
    IEnumerable<decimal?> timesMilliseconds,
    bool mayLastLonger = false
)
{
    /// <summary>A verdict for each delay that the spec sets between two of its steps.</summary>
    public IEnumerable<SettingCheck> Check(PowerSpec power, StepSpec? start, StepSpec? end)
    {
        if (start is null || end is null)
        {
            yield break;
        }

        foreach (var wait in end.Waits.Where(wait => wait.Since == start.Edge))
        {
            var limit = InMilliseconds(power, wait.Delay).ForHost();
            var ramp = start.Ramp is null ? null : InMilliseconds(power, start.Ramp);
            yield return Verdict(wait, limit, ramp);
        }
    }

    private static Limit InMilliseconds(PowerSpec power, string delayKey) =>
        power.Delays[power.IndexOf(delayKey)].In(PanelUnit.Milliseconds);

    private SettingCheck Verdict(WaitSpec wait, Limit limit, Limit? ramp)
    {
        var rule = DescribeRule(limit, ramp);
        if (timesMilliseconds.Contains(null))
        {
            return NotJudged($"{subject} is not judged, because a step in it takes an unknown time; {rule}.");
        }

        var times = timesMilliseconds.OfType<decimal>().Distinct().Order().ToList();
        var timesText = string.Join(" or ", times.Select(time => Numbers.Text(time)));
        var finding = $"{subject} is {timesText} ms; {rule}.";

        var outcomes = times.Select(time => IsLegal(time, limit, ramp)).Distinct().ToList();
        if (outcomes.Count > 1)
        {
            return NotJudged($"{finding} It depends on which GPIO is the supply.");
        }

        if (outcomes[0] is not { } passed)
        {
            return NotJudged($"{finding} It depends on how fast the board's supply ramps.");
        }

        if (!passed && wait.IsAssumed)
        {
            return NotJudged($"{finding} The datasheet does not show which edges that delay spans.");
        }

        return new SettingCheck(passed, finding);
    }

    private static string DescribeRule(Limit limit, Limit? ramp)
    {
        var rule = $"{limit.Symbol ?? limit.Key} is {LimitText.Range(limit)}";
        if (ramp is not null)
        {
            rule += $", after a ramp {ramp.Symbol ?? ramp.Key} of {LimitText.Range(ramp)}";
        }

        return rule + LimitText.Citation(limit.Section);
    }

    private static SettingCheck NotJudged(string message) => new(passed: null, message);

    /// <summary>The delay starts when the ramp ends. Null if some legal ramps make it legal, and others not.</summary>
    private bool? IsLegal(decimal timeMilliseconds, Limit limit, Limit? ramp)
    {
        var longest = Numbers.ToDouble(timeMilliseconds - (ramp?.Min ?? 0));
        if (limit.IsBelow(longest))
        {
            return false;
        }

        var rampHasNoMaximum = ramp is { Max: null };
        var shortest = rampHasNoMaximum
            ? double.NegativeInfinity
            : Numbers.ToDouble(timeMilliseconds - (ramp?.Max ?? 0));
        if (mayLastLonger)
        {
            return limit.IsBelow(shortest) ? null : true;
        }

        if (limit.IsAbove(shortest))
        {
            return false;
        }

        return limit.Allows(shortest) && limit.Allows(longest) ? true : null;
    }
}
