using PanelSdk.CompilerServices;

namespace PanelSdk.Tool;

/// <summary>What <c>check</c> prints.</summary>
internal sealed class ReviewJson(PanelReview review)
{
    public bool? Legal => review.Verdict.Passed();

    public PanelVerdict Verdict => review.Verdict;

    public IEnumerable<TimingReviewJson> Timings => review.Timings.Select(timing => new TimingReviewJson(timing));

    public IEnumerable<SetupFindingJson> Settings => review.Findings.Select(finding => new SetupFindingJson(finding));

    public IEnumerable<string> Notes => review.Notes;
}

internal sealed class SetupFindingJson(SetupFinding finding)
{
    public bool? Passed => finding.Verdict.Passed();

    public string Message => finding.Message;

    public string Subject => finding.Subject;

    public PanelVerdict Verdict => finding.Verdict;
}

internal sealed class TimingReviewJson(TimingReview review)
{
    public string Model => review.Mode.Model;

    public string Mode => review.Mode.Name;

    public bool? Legal => review.Verdict.Passed();

    public PanelVerdict Verdict => review.Verdict;

    public IEnumerable<string> NotJudged => review.NotJudged;

    public TimingValues Timing => review.Values;

    public IEnumerable<MarginJson> Margins => review.Margins.Select(row => new MarginJson(row));

    public IEnumerable<string> Violations => review.Violations.Select(violation => violation.Message);

    public TimingValues? Nearest => review.Violations.Count == 0 ? null : review.Violations[0].Nearest;
}

internal sealed class MarginJson(LimitMargin row)
{
    public string Limit => row.Limit.Name;

    public double Value => row.Value;

    public decimal? Min => row.Limit.Min;

    public decimal? Max => row.Limit.Max;

    public double? Margin => row.Margin;

    public string? Section => row.Limit.Section;
}
