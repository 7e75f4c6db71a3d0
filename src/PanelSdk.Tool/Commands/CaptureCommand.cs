using System.CommandLine;
using System.Globalization;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

internal static class CaptureCommand
{
    public static Subcommand Create()
    {
        var name = PanelArgument.Create();
        var file = new Argument<string>("FILE")
        {
            Description = "A logic analyser's or an oscilloscope's recording: VCD, CSV or sigrok's .sr.",
        };
        var map = new Option<string[]>("--map")
        {
            Description =
                "Which signal a channel carries, such as D0=VCC. "
                + "Add :low for active low, :pwm, :clock or :level for its kind, and :0.8..2V or :1.5V for its thresholds. "
                + "Default: channels named like signals.",
            HelpName = "CHANNEL=SIGNAL",
        };
        var encoding = EncodingOption.Create();
        var command = new Command("capture", "Check a recorded power sequence against the panel's delays.")
        {
            name,
            file,
            map,
            encoding,
        };
        return new(command, parsed =>
        {
            var panel = PanelArgument.Resolve(parsed.GetRequiredValue(name));
            if (panel.Power.Sequences.Count == 0)
            {
                throw new UsageException(
                    $"{panel.Model} has no power sequence to check against. {panel.Power.Note}".TrimEnd()
                );
            }

            var path = PanelArgument.Existing(parsed.GetRequiredValue(file));
            var mappings = (parsed.GetValue(map) ?? []).SelectMany(item => item.Split(',')).Select(ReadMapping);
            using var stream = EncodingOption.Open(path, parsed.GetValue(encoding));
            var report = CaptureFile.Check(panel, stream, path, [.. mappings]);
            var json = new CaptureJson(panel, report);
            return new(report.Verdict == CaptureVerdict.Pass, json, screen => screen.Line(report.ToString()));
        });
    }

    private static ChannelMapping ReadMapping(string text)
    {
        var equals = text.LastIndexOf('=');
        var parts = text[(equals + 1)..].Split(':', StringSplitOptions.TrimEntries);
        var flags = parts[1..].Select(flag => flag.ToLowerInvariant()).ToList();
        var thresholds = flags.Select(ReadThresholds).OfType<VoltageThresholds>().ToList();
        flags.RemoveAll(flag => ReadThresholds(flag) is not null);
        ChannelKind? kind = flags.Where(flag => flag != "low").ToList() switch
        {
            [] => ChannelKind.Auto,
            ["pwm"] => ChannelKind.Pwm,
            ["clock"] => ChannelKind.Clock,
            ["level"] => ChannelKind.Level,
            _ => null,
        };
        if (equals <= 0 || kind is null || thresholds.Count > 1)
        {
            throw new UsageException(
                $"--map cannot read '{text}'. Write CHANNEL=SIGNAL, perhaps with :low, one of :pwm, :clock and :level, "
                    + "and thresholds such as :0.8..2V."
            );
        }

        var channel = text[..equals].Trim();
        var signal = parts[0];
        return new(channel, signal, flags.Contains("low"), kind.Value) { Thresholds = thresholds.FirstOrDefault() };
    }

    /// <summary>Reads <c>0.8..2v</c> or <c>1.5v</c>. Null for any other flag.</summary>
    private static VoltageThresholds? ReadThresholds(string flag) =>
        flag.Split("..").Select(ReadVolts).ToList() switch
        {
            [{ } only] => new(only, only),
            [{ } low, { } high] => new(low, high),
            _ => null,
        };

    private static double? ReadVolts(string text) =>
        double.TryParse(text.TrimEnd('v'), NumberStyles.Float, CultureInfo.InvariantCulture, out var volts)
            ? volts
            : null;
}
