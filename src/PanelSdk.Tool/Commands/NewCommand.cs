using System.CommandLine;
using PanelSdk.Formats;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

internal static class NewCommand
{
    public static Subcommand Create()
    {
        var model = new Argument<string>("MODEL") { Description = "As the vendor writes it." };
        var controller = new Option<bool>("--controller")
        {
            Description = "Write a controller's file, and not a panel's.",
        };
        var command = new Command("new", "Write a commented spec file that builds as it is.") { model, controller };
        var output = new OutputOptions(
            command,
            "The file to write. Default: MODEL.panel.yaml, or MODEL.controller.yaml."
        );
        return new(command, parsed =>
        {
            var name = parsed.GetRequiredValue(model).Trim();
            var isController =
                parsed.GetValue(controller) || ControllerReader.IsControllerPath(output.PathIn(parsed) ?? "");
            var text = Fill(isController ? "NewController.yaml" : "NewPanel.yaml", name);
            var errors = isController ? ControllerFile.Parse(text, name).Errors : SpecFile.Parse(text, name).Errors;
            if (errors is [var error, ..])
            {
                throw new UsageException($"'{name}' cannot be a model. {error.Message}");
            }

            string[] notes = ["Its numbers are examples. Replace each with the datasheet's."];
            return output.WriteText(
                parsed,
                text,
                notes,
                SafeName(name) + (isController ? ".controller.yaml" : ".panel.yaml")
            );
        });
    }

    private static string Fill(string templateName, string model)
    {
        using var reader = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream(templateName)!);
        var template = reader.ReadToEnd().ReplaceLineEndings("\n");
        return template.Replace("model: MODEL", "model: " + SpecWriter.Scalar(model), StringComparison.Ordinal);
    }

    private static string SafeName(string model) =>
        string.Concat(model.Select(letter => char.IsLetterOrDigit(letter) || letter == '-' ? letter : '_'));
}
