using System.CommandLine;
using System.Text;
using PanelSdk.Controllers;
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
        var controllerName = ControllerArgument.Option();
        command.Add(controllerName);
        return new(command, parsed =>
        {
            var panel = PanelArgument.Resolve(parsed.GetRequiredValue(name));
            var controller = ControllerArgument.ValueIn(parsed, controllerName);
            var needsTiming = panel.Modes.Count > 0 || options.AreGiven(parsed) || controller is not null;
            var review = needsTiming ? options.Review(parsed, panel) : null;
            var formatName = parsed.GetRequiredValue(format);
            if (controller is not null)
            {
                var bothEnds = new ControllerReview(controller, panel);
                var extended = bothEnds.Extend(review!);
                return bothEnds.Setting is { } setting
                    ? Write(PanelExport.WriteSetting(panel, setting, formatName, extended), output, parsed)
                    : Refuse(extended);
            }

            if (review is { IsLegal: true, Timings: [] })
            {
                var causes = review.Notes.Where(note => note.Contains("clock", StringComparison.Ordinal));
                throw new UsageException(
                    $"An export needs a clock, and the file gives none. {string.Join(' ', causes)}".TrimEnd()
                );
            }

            // A fault in a file's other settings does not stop the export, which takes those from the datasheet.
            if (review is { Timings: not [{ IsLegal: true }, ..] })
            {
                return Refuse(review);
            }

            var exported = review is { Setup: { } setup }
                ? PanelExport.Write(panel, setup, formatName, review.Timings[0].Mode)
                : PanelExport.Export(panel, review?.Timings[0].Timing, formatName);
            return Write(exported, output, parsed);
        });
    }

    /// <summary>Nothing is written, so the command fails also where the review only could not judge.</summary>
    private static Report Refuse(PanelReview review) => CheckCommand.Describe(review) with { Passed = false };

    private static Report Write(ExportedFile exported, OutputOptions output, ParseResult parsed)
    {
        var isBinary = exported.Content.Span.Contains((byte)0);
        return isBinary
            ? output.Write(parsed, stream => stream.Write(exported.Content.Span), exported.Notes)
            : output.WriteText(parsed, Encoding.UTF8.GetString(exported.Content.Span), exported.Notes);
    }
}
