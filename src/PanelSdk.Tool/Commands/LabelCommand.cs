using System.CommandLine;
using System.Globalization;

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

            var dates = label.Dates.Select(date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
            var json = new
            {
                label.Model,
                label.Revision,
                label.Kind,
                label.Serial,
                Dates = dates,
                label.Line,
                label.Number,
                label.Doubt,
            };
            return new(Passed: true, json, screen => screen.Line(label.ToString()));
        });
    }
}
