namespace PanelSdk;

/// <summary>A limit with its place in a spec.</summary>
/// <param name="Limit">The limit.</param>
/// <param name="Subject">Whose limit it is, as messages put it.</param>
/// <param name="Places">The spellings of its place. The first is the spec file's.</param>
internal sealed record PlacedLimit(Limit Limit, string Subject, string[] Places)
{
    /// <summary>What a pass does not say.</summary>
    public string? Caution { get; init; }

    /// <summary>The absolute maximum rating of the same quantity, if this is an operating limit that has one.</summary>
    public PlacedLimit? Rating { get; init; }

    public string Path => $"{Places[0]}.{Limit.Key}";

    public bool HasName(string name) => IsSpelled(name, Limit.Key) || IsSpelled(name, Limit.Name);

    public bool HasSymbol(string name) => Limit.Symbol is { } symbol && IsSpelled(name, symbol);

    public LimitJudgement Judge(Measurement measurement)
    {
        var judgement = MeasurementCheck.Judge(Subject, Limit, measurement);
        if (Rating?.Judge(measurement) is not { Verdict: PanelVerdict.Fail } pastRating)
        {
            return judgement.Verdict == PanelVerdict.Pass ? judgement.WithRemark(Caution) : judgement;
        }

        // An operating limit that is open on this side must not hide that the panel is being damaged.
        if (judgement.Verdict != PanelVerdict.Fail)
        {
            return pastRating;
        }

        var isNumber = !double.IsNaN(measurement.Value);
        var remark = $"It is also outside the absolute maximum rating, {LimitText.CitedRange(pastRating.Limit)}.";
        return isNumber ? judgement.WithRemark(remark) : judgement;
    }

    private bool IsSpelled(string typed, string word) =>
        Lookup.Same(typed, word) || Places.Any(place => Lookup.Same(typed, $"{place}.{word}"));
}
