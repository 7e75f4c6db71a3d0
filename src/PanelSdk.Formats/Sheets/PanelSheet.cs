using PanelSdk.Formats.Sheets;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats;

/// <summary>A panel on one page: its connectors, legal timings, power sequences, tables and errata.</summary>
public static class PanelSheet
{
    private const string SmallPrint =
        "§ marks a section of the datasheet. "
        + "Check the pins against the vendor's current datasheet before you apply power.";

    /// <summary>Renders the page as one HTML document, which runs no script and loads nothing. Save it as UTF-8.</summary>
    /// <param name="panel">The panel to show.</param>
    public static string Render(PanelSpec panel)
    {
        ArgumentNullException.ThrowIfNull(panel);
        var sections = Sections(panel);
        var page = Html(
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
            <nav>{sections.Select(NavigationLink)}</nav>
            <main>
            {sections.Select(RenderSection)}
            </main>
            <footer>Made by PanelSdk from the spec of {panel.Model}. {Verbatim(SmallPrint)}</footer>
            </body>
            </html>

            """
        );
        return page.ToString().ReplaceLineEndings("\n");
    }

    private static List<Section> Sections(PanelSpec panel)
    {
        List<Section> all =
        [
            new("connectors", "Connectors", ConnectorSection.Render(panel)),
            new("timing", "Timing", ModeSection.Render(panel)),
            new("power", "Power", PowerSection.Render(panel.Power)),
            new("ratings", "Absolute maximum ratings", TableSection.Ratings(panel)),
            new("tables", "Tables", TableSection.Others(panel)),
            new("errata", "Errata and gaps", ErrataSection.Render(panel)),
        ];
        return all.FindAll(section => section.Body is not null);
    }

    private static Markup NavigationLink(Section section) => Html($"<a href='#{section.Id}'>{section.Title}</a>");

    private static Markup RenderSection(Section section) =>
        Html(
            $"""
            <section id='{section.Id}'>
            <h2>{section.Title}</h2>
            {section.Body}
            </section>
            """
        );

    private sealed record Section(string Id, string Title, Markup? Body);
}
