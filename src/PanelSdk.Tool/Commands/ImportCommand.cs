using System.CommandLine;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

internal static class ImportCommand
{
    public static Subcommand Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description =
                "A device tree, an EDID, a modeline, a Raspberry Pi's config.txt, or a pin table in CSV, Markdown or .xlsx.",
        };
        var node = Node();
        var encoding = EncodingOption.Create();
        var model = new Option<string>("--model")
        {
            Description = "The spec's model. Default: the one in the file, or else the file's name.",
        };
        var command = new Command("import", "Make a spec file from what you already have.")
        {
            file,
            node,
            encoding,
            model,
        };
        var output = new OutputOptions(command);
        return new(command, parsed =>
        {
            var imported = ImportedPanel.ReadWithEncoding(
                PanelArgument.Existing(parsed.GetRequiredValue(file)),
                parsed.GetValue(encoding),
                parsed.GetValue(node)
            );
            return output.WriteText(parsed, imported.ToSpec(parsed.GetValue(model)), imported.Notes);
        });
    }

    public static Option<string> Node() =>
        new("--node") { Description = "Which of a file's panels or timings to take.", HelpName = "NAME" };
}
