namespace PanelSdk;

/// <summary>What a capture shows about a limit, or about all of them.</summary>
public enum CaptureVerdict
{
    /// <summary>The capture cannot show it. This is not a pass.</summary>
    NotJudged,

    /// <summary>Measured, and legal each time.</summary>
    Pass,

    /// <summary>Broken at least once.</summary>
    Fail,
}

/// <summary>A capture, judged against a panel's power spec.</summary>
public sealed class CaptureReport
{
    internal CaptureReport(IEnumerable<CaptureFinding> findings) => Findings = findings.ToValueList();

    /// <summary>The delays in the spec's order, then the orders of edges, then the rules.</summary>
    public IReadOnlyList<CaptureFinding> Findings { get; }

    /// <summary>A failure if anything failed, else a pass if anything passed.</summary>
    public CaptureVerdict Verdict =>
        Count(CaptureVerdict.Fail) > 0 ? CaptureVerdict.Fail
        : Count(CaptureVerdict.Pass) > 0 ? CaptureVerdict.Pass
        : CaptureVerdict.NotJudged;

    /// <summary>One finding a line, then the totals.</summary>
    public override string ToString() =>
        string.Concat(Findings.Select(finding => finding + "\n"))
        + $"{CaptureFinding.Text(Verdict)}: {Count(CaptureVerdict.Pass)} passed, {Count(CaptureVerdict.Fail)} failed, {Count(CaptureVerdict.NotJudged)} not judged.";

    private int Count(CaptureVerdict verdict) => Findings.Count(finding => finding.Verdict == verdict);
}
