using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>Each connector, drawn and as a table.</summary>
internal static class ConnectorSection
{
    private const string Intro =
        "Pins are drawn in number order, and a bracket joins a pair. "
        + "See the datasheet for where pin 1 sits on the part.";

    public static Markup? Render(PanelSpec panel)
    {
        if (panel.Connectors.Count == 0)
        {
            return null;
        }

        return Html(
            $"""
            <p class='intro'>{Verbatim(Intro)}</p>
            {panel.Connectors.Select(Article)}
            """
        );
    }

    private static Markup Article(Connector connector)
    {
        var parts = Dotted(Listed("Fitted", connector.Parts), Listed("Mates with", connector.Mates));
        var roles = connector.Pins.Select(pin => pin.Role).Distinct().Order();
        return Html(
            $"""
            <article>
            <div class='whole'>
            {Heading(connector.Name, connector.Description, connector.Section)}{Detail(parts)}{Note(connector.Note)}
            {ConnectorDrawing.Render(connector)}
            <ul class='legend'>{roles.Select(LegendItem)}</ul>
            </div>
            <div class='halves'>{PinTable.Halves(connector)}</div>
            </article>
            """
        );
    }

    private static string? Listed(string label, ValueList<string> items) =>
        items.Count == 0 ? null : $"{label}: {string.Join(", ", items)}";

    private static Markup LegendItem(PinRole role)
    {
        var style = RoleStyle.Of(role);
        return Html($"<li>{style.Chip}{style.Name}</li>");
    }
}
