namespace PanelSdk;

/// <summary>A capture, judged against a panel's power spec.</summary>
public sealed class CaptureReport
{
    internal CaptureReport(IEnumerable<CaptureFinding> findings) => Findings = findings.ToValueList();

    /// <summary>The delays in the spec's order, then the orders of edges, then the rules.</summary>
    public IReadOnlyList<CaptureFinding> Findings { get; }

    /// <summary>What the spec's sequences leave out, the needed signals that the capture lacks, its gaps, and what we chose in reading it.</summary>
    public IReadOnlyList<string> Caveats { get; internal init; } = [];

    /// <summary>A failure if anything failed, else a pass if anything passed.</summary>
    public CaptureVerdict Verdict
    {
        get
        {
            if (Count(CaptureVerdict.Fail) > 0)
            {
                return CaptureVerdict.Fail;
            }

            return Count(CaptureVerdict.Pass) > 0 ? CaptureVerdict.Pass : CaptureVerdict.NotJudged;
        }
    }

    /// <summary>One finding a line, then the caveats and the totals.</summary>
    public override string ToString()
    {
        var lines = string.Concat(
            Findings.Select(finding => finding + "\n").Concat(Caveats.Select(caveat => caveat + "\n"))
        );
        var passed = Count(CaptureVerdict.Pass);
        var failed = Count(CaptureVerdict.Fail);
        var notJudged = Count(CaptureVerdict.NotJudged);
        return $"{lines}{CaptureFinding.Text(Verdict)}: {passed} passed, {failed} failed, {notJudged} not judged.";
    }

    private int Count(CaptureVerdict verdict) => Findings.Count(finding => finding.Verdict == verdict);
}
