using System.CommandLine;
using PanelSdk.Formats;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

internal static class NewCommand
{
    public static Subcommand Create()
    {
        var model = new Argument<string>("MODEL") { Description = "As the vendor writes it." };
        var command = new Command("new", "Write a commented spec file that builds as it is.") { model };
        var output = new OutputOptions(command, "The file to write. Default: MODEL.panel.yaml.");
        return new(command, parsed =>
        {
            var name = parsed.GetRequiredValue(model).Trim();
            var text = SpecFor(name);
            if (SpecFile.Parse(text, name).Errors is [var error, ..])
            {
                throw new UsageException($"'{name}' cannot be a model. {error.Message}");
            }

            string[] notes = ["Its numbers are examples. Replace each with the datasheet's."];
            return output.WriteText(parsed, text, notes, FileNameFor(name));
        });
    }

    private static string SpecFor(string model)
    {
        using var reader = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream("NewPanel.yaml")!);
        var template = reader.ReadToEnd().ReplaceLineEndings("\n");
        return template.Replace("model: MODEL", "model: " + SpecWriter.Scalar(model), StringComparison.Ordinal);
    }

    private static string FileNameFor(string model)
    {
        var safeLetters = model.Select(letter => char.IsLetterOrDigit(letter) || letter == '-' ? letter : '_');
        return string.Concat(safeLetters) + ".panel.yaml";
    }
}
