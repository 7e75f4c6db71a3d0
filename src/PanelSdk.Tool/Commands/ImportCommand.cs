using System.CommandLine;
using PanelSdk.Datasheets;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

internal static class ImportCommand
{
    public static Subcommand Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description =
                "A datasheet as PDF or text, a device tree, a C file, an EDID, a modeline, a Raspberry Pi's config.txt, or a pin table.",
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
            var path = PanelArgument.Existing(parsed.GetRequiredValue(file));
            if (DatasheetDraft.Recognizes(path, parsed.GetValue(encoding)))
            {
                if (parsed.GetValue(node) is not null)
                {
                    throw new UsageException(
                        "--node is not for a datasheet: the draft has all of its modes and connectors."
                    );
                }

                var progress = new PageProgress(parsed.InvocationConfiguration.Error);
                var draft = DatasheetDraft.Read(path, parsed.GetValue(model), parsed.GetValue(encoding), progress);
                return DraftPage.Write(draft, output, parsed);
            }

            var imported = ImportedPanel.ReadWithEncoding(path, parsed.GetValue(encoding), parsed.GetValue(node));
            return output.WriteText(parsed, imported.ToSpec(parsed.GetValue(model)), imported.Notes);
        });
    }

    public static Option<string> Node() =>
        new("--node") { Description = "Which of a file's panels or timings to take.", HelpName = "NAME" };
}
