using System.CommandLine;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

internal static class SheetCommand
{
    public static Subcommand Create()
    {
        var name = PanelArgument.Create();
        var command = new Command("sheet", "Write the panel as one self-contained HTML page.") { name };
        var output = new OutputOptions(command);
        return new(command, parsed =>
            output.WriteText(parsed, PanelSheet.Render(PanelArgument.Resolve(parsed.GetRequiredValue(name))), [])
        );
    }
}
