using System.CommandLine;
using System.Text;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

internal static class ExportCommand
{
    public static Subcommand Create()
    {
        var name = PanelArgument.Create();
        var format = new Option<string>("--format")
        {
            Description = $"One of: {string.Join(", ", PanelExport.Formats)}.",
            Required = true,
        };
        var command = new Command("export", "Write a panel and a timing in a format that firmware uses.")
        {
            name,
            format,
        };
        var options = new TimingOptions(command);
        var output = new OutputOptions(command);
        return new(command, parsed =>
        {
            var panel = PanelArgument.Resolve(parsed.GetRequiredValue(name));
            PanelTiming? timing = null;
            if (panel.Modes.Count > 0 || options.AreGiven(parsed))
            {
                // Only the timing is exported, so a fault in a file's other settings does not stop it.
                var review = options.Review(parsed, panel);
                if (review.Timings is not [{ IsLegal: true } preferred, ..])
                {
                    return CheckCommand.Describe(review);
                }

                timing = preferred.Timing;
            }

            var exported = PanelExport.Export(panel, timing, parsed.GetRequiredValue(format));
            var isBinary = exported.Content.Span.Contains((byte)0);
            return isBinary
                ? output.Write(parsed, stream => stream.Write(exported.Content.Span), exported.Notes)
                : output.WriteText(parsed, Encoding.UTF8.GetString(exported.Content.Span), exported.Notes);
        });
    }
}
