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
        var (options, output) = (new TimingOptions(command), new OutputOptions(command));
        return new(command, parsed =>
        {
            var panel = PanelArgument.Resolve(parsed.GetRequiredValue(name));
            var (timings, settings, notes) =
                panel.Modes.Count == 0 && !options.AreGiven(parsed) ? ([], [], []) : options.Review(parsed, panel);

            // Only the timing is exported, so a fault in a file's other settings does not stop it.
            if (panel.Modes.Count > 0 && timings is not [{ Timing: not null }, ..])
            {
                return CheckCommand.Describe(timings, settings, notes);
            }

            var exported = PanelExport.Export(panel, timings.FirstOrDefault()?.Timing, parsed.GetRequiredValue(format));
            return exported.Content.Span.Contains((byte)0)
                ? output.Write(parsed, stream => stream.Write(exported.Content.Span), exported.Notes)
                : output.WriteText(parsed, Encoding.UTF8.GetString(exported.Content.Span), exported.Notes);
        });
    }
}
