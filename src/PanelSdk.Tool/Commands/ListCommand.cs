using PanelSdk.Specs;

namespace PanelSdk.Tool;

internal static class ListCommand
{
    public static Subcommand Create() => new(new("list", "List the built-in panels."), _ =>
        {
            var panels = PanelCatalog
                .All.Select(panel => new
                {
                    panel.Model,
                    panel.Vendor,
                    panel.Description,
                    panel.Interface,
                    panel.Summary,
                    Modes = panel.Modes.Select(mode => mode.Name),
                    Connectors = panel.Connectors.Select(connector => connector.Name),
                })
                .ToList();
            return new(Passed: true, panels, screen =>
                screen.Table(
                    ["Model", "Size", "Pixels", "Link", "Modes"],
                    panels.Select(panel =>
                        new[]
                        {
                            panel.Model,
                            $"{panel.Summary.DiagonalInches} in",
                            $"{panel.Summary.WidthPixels} × {panel.Summary.HeightPixels}",
                            LinkReader.NameOf(panel.Interface),
                            string.Join(", ", panel.Modes.DefaultIfEmpty("none")),
                        }
                    )
                )
            );
        });
}
