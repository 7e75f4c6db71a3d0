using System.CommandLine;
using PanelSdk.Controllers;

namespace PanelSdk.Tool;

internal static class ListCommand
{
    public static Subcommand Create()
    {
        var controllers = new Option<bool>("--controllers")
        {
            Description = "List only the controllers, also as JSON.",
        };
        var command = new Command("list", "List the built-in panels and controllers.") { controllers };
        return new(command, parsed =>
            parsed.GetValue(controllers)
                ? new(
                    Passed: true,
                    () => ControllerCatalog.All.Select(controller => new ControllerJson(controller)).ToList(),
                    ControllerPage.PrintList
                )
                : new(Passed: true, () => PanelCatalog.All.Select(panel => new ListedPanelJson(panel)).ToList(), Print)
        );
    }

    private static void Print(Screen screen)
    {
        screen.Table(["Model", "Size", "Pixels", "Link", "Modes"], PanelCatalog.All.Select(Row));
        screen.Line();
        ControllerPage.PrintList(screen);
    }

    private static string[] Row(PanelSpec panel)
    {
        var summary = panel.Summary;
        var modeNames = panel.Modes.Select(mode => mode.Name).DefaultIfEmpty("none");
        return
        [
            panel.Model,
            $"{summary.DiagonalInches} in",
            $"{summary.WidthPixels} × {summary.HeightPixels}",
            InterfaceNames.Of(panel.Interface),
            string.Join(", ", modeNames),
        ];
    }
}
