namespace PanelSdk;

/// <summary>Judges one measurement by one limit. <see cref="RangeRule"/> decides what fails, and words it.</summary>
internal static class MeasurementCheck
{
    /// <summary>The subject says whose limit it is: a model, and perhaps a mode.</summary>
    public static LimitJudgement Judge(string subject, Limit limit, Measurement measurement)
    {
        var value = measurement.InUnitOf(limit);
        var condition = limit.Condition is null ? null : $"Condition: {Erratum.Sentence(limit.Condition)}";
        return Compare(subject, limit, value).WithRemark(condition);
    }

    private static LimitJudgement Compare(string subject, Limit limit, double value)
    {
        if (RangeRule.Check(subject, limit, value, nameof(value)) is { } violation)
        {
            return new LimitJudgement(PanelVerdict.Fail, limit, value, violation.Message);
        }

        if (limit is { Min: null, Max: null, Forbidden: null })
        {
            var reason = NotJudgedText(subject, limit, value);
            return new LimitJudgement(PanelVerdict.NotJudged, limit, value, reason).WithRemark(limit.Note);
        }

        var pass = new LimitJudgement(PanelVerdict.Pass, limit, value, PassText(subject, limit, value));
        return pass.WithRemark(OpenSideText(limit)).WithRemark(limit.Note);
    }

    private static string NotJudgedText(string subject, Limit limit, double value)
    {
        var given = limit.Typ is { } typical
            ? $"only a typical value, {Numbers.Text(typical, limit.Unit)},"
            : "no value";
        var shown = Numbers.Text(value, limit.Unit);
        return $"{shown} was not compared; {subject} gives {given} for {limit.Name}{LimitText.Citation(limit.Section)}.";
    }

    private static string PassText(string subject, Limit limit, double value)
    {
        var place = new LimitMargin(limit, value).Margin switch
        {
            null => "within the limit",
            0 => "on the limit",
            { } margin => $"within the limit by {Numbers.Rounded(margin, limit.Unit)}",
        };
        var allowed = $"{subject} allows {LimitText.Range(limit)} for {limit.Name}{LimitText.Citation(limit.Section)}";
        return $"{Numbers.Text(value, limit.Unit)} is {place}; {allowed}.";
    }

    private static string? OpenSideText(Limit limit) =>
        (limit.Min, limit.Max) switch
        {
            (null, null) => "The spec has no minimum and no maximum, so only the forbidden band was compared.",
            (null, _) => "The spec has no minimum, so the lower side was not compared.",
            (_, null) => "The spec has no maximum, so the upper side was not compared.",
            _ => null,
        };
}
