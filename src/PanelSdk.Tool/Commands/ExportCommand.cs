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
            var review = panel.Modes.Count > 0 || options.AreGiven(parsed) ? options.Review(parsed, panel) : null;

            // A fault in a file's other settings does not stop the export, which takes those from the datasheet.
            if (review is { Timings: not [{ IsLegal: true }, ..] })
            {
                return CheckCommand.Describe(review);
            }

            var formatName = parsed.GetRequiredValue(format);
            var exported = review is { Setup: { } setup }
                ? PanelExport.Write(panel, setup, formatName, review.Timings[0].Mode)
                : PanelExport.Export(panel, review?.Timings[0].Timing, formatName);
            var isBinary = exported.Content.Span.Contains((byte)0);
            return isBinary
                ? output.Write(parsed, stream => stream.Write(exported.Content.Span), exported.Notes)
                : output.WriteText(parsed, Encoding.UTF8.GetString(exported.Content.Span), exported.Notes);
        });
    }
}
