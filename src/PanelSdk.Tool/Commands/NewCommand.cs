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
            using var template = new StreamReader(
                typeof(NewCommand).Assembly.GetManifestResourceStream("NewPanel.yaml")!
            );
            var text = template
                .ReadToEnd()
                .ReplaceLineEndings("\n")
                .Replace("model: MODEL", "model: " + SpecWriter.Scalar(name), StringComparison.Ordinal);
            return SpecFile.Parse(text, name).Errors is [var error, ..]
                ? throw new UsageException($"'{name}' cannot be a model. {error.Message}")
                : output.WriteText(
                    parsed,
                    text,
                    ["Its numbers are examples. Replace each with the datasheet's."],
                    string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) || letter == '-' ? letter : '_'))
                        + ".panel.yaml"
                );
        });
    }
}
