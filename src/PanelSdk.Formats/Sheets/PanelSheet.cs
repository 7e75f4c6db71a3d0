using PanelSdk.Formats.Sheets;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats;

/// <summary>A panel on one page: its connectors, legal timings, power sequences, tables and errata.</summary>
public static class PanelSheet
{
    /// <summary>Renders the page as one HTML document, which runs no script and loads nothing. Save it as UTF-8.</summary>
    /// <param name="panel">The panel to show.</param>
    public static string Render(PanelSpec panel)
    {
        ArgumentNullException.ThrowIfNull(panel);
        (string Id, string Title, Markup? Body)[] all =
        [
            ("connectors", "Connectors", ConnectorSection.Render(panel)),
            ("timing", "Timing", ModeSection.Render(panel)),
            ("power", "Power", PowerSection.Render(panel.Power)),
            ("ratings", "Absolute maximum ratings", TableSection.Ratings(panel)),
            ("tables", "Tables", TableSection.Others(panel)),
            ("errata", "Errata and gaps", ErrataSection.Render(panel)),
        ];
        var sections = all.Where(section => section.Body is not null).ToList();
        return Html(
                $"""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>{panel.Model} panel sheet</title>
                <style>
                {SheetStyle.Css}
                </style>
                </head>
                <body>
                {SheetHeader.Render(panel)}
                <nav>{sections.Select(section => Html($"<a href='#{section.Id}'>{section.Title}</a>"))}</nav>
                <main>
                {sections.Select(section =>
                    Html($"<section id='{section.Id}'>\n<h2>{section.Title}</h2>\n{section.Body}\n</section>")
                )}
                </main>
                <footer>Made by PanelSdk from the spec of {panel.Model}. § marks a section of the datasheet. Check the pins against the vendor's current datasheet before you apply power.</footer>
                </body>
                </html>

                """
            )
            .ToString()
            .ReplaceLineEndings("\n");
    }
}
