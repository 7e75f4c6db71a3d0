namespace PanelSdk;

/// <summary>Judges one of a source's delays by one of a panel's.</summary>
/// <param name="delay">The source's.</param>
/// <param name="limit">What the host may wait, in milliseconds.</param>
/// <param name="ramp">The ramp after which that wait starts, in milliseconds.</param>
internal sealed class DelayVerdict(SourceDelay delay, Limit limit, Limit? ramp)
{
    private const string Subject = DelayCheck.Subject;

    private readonly DelaySpan _time = DelaySpan.Of(delay);

    /// <param name="isAssumed">The datasheet does not show which edges the limit spans.</param>
    public SetupFinding Judge(bool isAssumed)
    {
        var comparison = $"{DelaySpan.Describe(delay)}; {DescribeRule()}.";
        if (limit is { Min: null, Max: null, Forbidden: null })
        {
            return SetupFinding.NotJudged(Subject, $"{comparison} That sets no bound.");
        }

        var shortest = Numbers.ToDouble(_time.LeastMilliseconds) - LongestRampMilliseconds();
        var longest = Numbers.ToDouble(_time.MostMilliseconds - (ramp?.Min ?? 0));
        if (IsAlwaysIllegal(shortest, longest))
        {
            var doubt = DoubtAboutLimit(isAssumed);
            return doubt is null
                ? SetupFinding.Fail(Subject, comparison)
                : SetupFinding.NotJudged(Subject, $"{comparison} {doubt}");
        }

        if (IsAlwaysLegal(shortest, _time.MayLastLonger ? double.MaxValue : longest))
        {
            return SetupFinding.Of(Subject, passed: true, comparison);
        }

        return SetupFinding.NotJudged(Subject, $"{comparison} It depends on {WordList.And(Unknowns())}.");
    }

    private double LongestRampMilliseconds()
    {
        if (ramp is null)
        {
            return 0;
        }

        return ramp.Max is { } longest ? Numbers.ToDouble(longest) : double.PositiveInfinity;
    }

    /// <summary>A time that may last longer is held to what it ensures, since nothing makes it last longer.</summary>
    private bool IsAlwaysIllegal(double shortest, double longest) =>
        limit.IsBelow(longest)
        || limit.IsAbove(shortest)
        || (limit.IsForbidden(shortest) && limit.IsForbidden(longest));

    private bool IsAlwaysLegal(double shortest, double longest)
    {
        var crossesBand =
            limit.Forbidden is { } band
            && shortest < Numbers.ToDouble(band.Below)
            && longest > Numbers.ToDouble(band.Above);
        return !crossesBand && !limit.IsBelow(shortest) && !limit.IsAbove(longest);
    }

    private string? DoubtAboutLimit(bool isAssumed)
    {
        if (isAssumed)
        {
            return "The datasheet does not show which edges that delay spans.";
        }

        // The limit's times hold for every mode, so a shorter one may still do for the mode in use.
        var dependsOnTiming = limit.PrintedCount is not null && _time.MostMilliseconds > 0;
        return dependsOnTiming ? "The datasheet counts that delay in frames, lines or clocks." : null;
    }

    private IEnumerable<string> Unknowns()
    {
        if (_time.MayLastLonger || _time.LeastMilliseconds != _time.MostMilliseconds)
        {
            yield return "how long the source really takes";
        }

        if (ramp is not null)
        {
            yield return "how fast the board's supply ramps";
        }
    }

    private string DescribeRule()
    {
        var rule = $"{limit.Symbol ?? limit.Key} is {LimitText.Range(limit)}";
        if (ramp is not null)
        {
            rule += $", after a ramp {ramp.Symbol ?? ramp.Key} of {LimitText.Range(ramp)}";
        }

        return rule + LimitText.Citation(limit.Section);
    }
}
