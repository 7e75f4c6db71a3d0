using System.CommandLine;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

internal static class CaptureCommand
{
    public static Subcommand Create()
    {
        var (name, file) = (
            PanelArgument.Create(),
            new Argument<string>("FILE") { Description = "A logic analyser's recording: VCD or CSV." }
        );
        var map = new Option<string[]>("--map")
        {
            Description =
                "Which signal a channel carries, such as D0=VCC. Add :low for active low, and :pwm, :clock or :level for its kind. Default: channels named like signals.",
            HelpName = "CHANNEL=SIGNAL",
        };
        return new(
            new("capture", "Check a recorded power sequence against the panel's delays.") { name, file, map },
            parsed =>
            {
                var panel = PanelArgument.Resolve(parsed.GetRequiredValue(name));
                if (panel.Power.Sequences.Count == 0)
                {
                    throw new UsageException(
                        $"{panel.Model} has no power sequence to check against. {panel.Power.Note}".TrimEnd()
                    );
                }

                var report = CaptureFile.Check(
                    panel.Power,
                    PanelArgument.Existing(parsed.GetRequiredValue(file)),
                    [.. (parsed.GetValue(map) ?? []).SelectMany(item => item.Split(',')).Select(Mapping)]
                );
                var findings = report.Findings.Select(finding => new
                {
                    finding.Name,
                    From = finding.From?.ToString(),
                    To = finding.To?.ToString(),
                    MeasuredMilliseconds = finding.Measured?.TotalMilliseconds,
                    finding.Allowed,
                    finding.Verdict,
                    finding.Count,
                    finding.FailureCount,
                    finding.Reason,
                });
                return new(
                    report.Verdict == CaptureVerdict.Pass,
                    new
                    {
                        panel.Model,
                        report.Verdict,
                        Findings = findings,
                    },
                    screen => screen.Line(report.ToString())
                );
            }
        );
    }

    private static ChannelMapping Mapping(string text)
    {
        var equals = text.LastIndexOf('=');
        var parts = text[(equals + 1)..].Split(':', StringSplitOptions.TrimEntries);
        var flags = parts[1..].Select(flag => flag.ToLowerInvariant()).ToList();
        var kinds = flags.Where(flag => flag != "low").ToList();
        return equals > 0 && kinds is [] or ["pwm" or "clock" or "level"]
            ? new(
                text[..equals].Trim(),
                parts[0],
                flags.Contains("low"),
                kinds is [var kind] ? Enum.Parse<ChannelKind>(kind, ignoreCase: true) : ChannelKind.Auto
            )
            : throw new UsageException(
                $"--map cannot read '{text}'. Write CHANNEL=SIGNAL, perhaps with :low and one of :pwm, :clock and :level."
            );
    }
}
