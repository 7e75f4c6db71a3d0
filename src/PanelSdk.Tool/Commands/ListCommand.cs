using System.CommandLine;

namespace PanelSdk.Tool;

internal static class ListCommand
{
    public static Subcommand Create()
    {
        var command = new Command("list", "List the built-in panels.");
        return new(command, _ => new(Passed: true, () => PanelCatalog.All.Select(Json).ToList(), Print));
    }

    private static object Json(PanelSpec panel) =>
        new
        {
            panel.Model,
            panel.Vendor,
            panel.Description,
            panel.Interface,
            panel.Summary,
            Modes = panel.Modes.Select(mode => mode.Name),
            Connectors = panel.Connectors.Select(connector => connector.Name),
        };

    private static void Print(Screen screen) =>
        screen.Table(["Model", "Size", "Pixels", "Link", "Modes"], PanelCatalog.All.Select(Row));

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
