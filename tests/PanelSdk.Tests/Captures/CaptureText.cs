using System.Text;
using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Captures;

/// <summary>Checks a capture that a test gives as text.</summary>
internal static class CaptureText
{
    public static CaptureReport Check(string text, params ChannelMapping[] map) =>
        CaptureFile.Check(V500HJ1_PE8.Spec, new MemoryStream(Encoding.UTF8.GetBytes(text)), "a", map);

    public static CaptureFinding Delay(this CaptureReport report, string name) =>
        report.Findings.First(finding => finding.Name == name);

    public static (CaptureVerdict Verdict, double? Milliseconds) Result(this CaptureReport report, string name) =>
        (report.Delay(name).Verdict, report.Delay(name).Measured?.TotalMilliseconds);
}
