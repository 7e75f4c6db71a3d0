namespace PanelSdk.Tool;

/// <summary>What <c>capture</c> prints.</summary>
internal sealed class CaptureJson(PanelSpec panel, CaptureReport report)
{
    public string Model => panel.Model;

    public CaptureVerdict Verdict => report.Verdict;

    public IEnumerable<CaptureFindingJson> Findings =>
        report.Findings.Select(finding => new CaptureFindingJson(finding));

    public IEnumerable<string> Caveats => report.Caveats;
}

internal sealed class CaptureFindingJson(CaptureFinding finding)
{
    public string Name => finding.Name;

    public string? From => finding.From?.ToString();

    public string? To => finding.To?.ToString();

    public double? MeasuredMilliseconds => finding.Measured?.TotalMilliseconds;

    public string Allowed => finding.Allowed;

    public CaptureVerdict Verdict => finding.Verdict;

    public long Count => finding.Count;

    public long FailureCount => finding.FailureCount;

    public string? Reason => finding.Reason;
}
