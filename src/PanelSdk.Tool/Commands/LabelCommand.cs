using System.CommandLine;

namespace PanelSdk.Tool;

internal static class LabelCommand
{
    public static Subcommand Create()
    {
        var text = new Argument<string[]>("TEXT")
        {
            Description = "The serial, with the model and 'Rev. XX' if you have them.",
            Arity = ArgumentArity.OneOrMore,
        };
        var name = new Option<string>("--panel")
        {
            Description = "A built-in model or a spec file, where the text has no model.",
            HelpName = "PANEL",
        };
        return new(new("label", "Decode a serial label.") { text, name }, parsed =>
        {
            var panel = parsed.GetValue(name) is { } typed ? PanelArgument.Resolve(typed) : null;
            var labelText = string.Join(' ', parsed.GetRequiredValue(text));
            if (!SerialLabel.TryDecode(labelText, out var label, out var error, panel))
            {
                throw new UsageException(error);
            }

            return new(Passed: true, new LabelJson(label), screen => screen.Line(label.ToString()));
        });
    }
}
