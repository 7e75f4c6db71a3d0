using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>A connector's pins in a row, in strips that join on a wide page and wrap on a narrow one.</summary>
internal static class ConnectorDrawing
{
    private const int PinsPerStrip = 17;
    private const int Pitch = 20;
    private const int NameTop = 64;
    private const int BottomMargin = 4;
    private const int LetterWidth = 7;
    private const int LongestName = 18;

    public static Markup Render(Connector connector)
    {
        // The names run downwards, so the longest sets the height.
        var mostLetters = connector.Pins.Select(pin => Label(pin).Length).DefaultIfEmpty().Max();
        var height = NameTop + (mostLetters * LetterWidth) + BottomMargin;
        var strips = connector.Pins.Chunk(PinsPerStrip).Select(pins => Strip(connector.Name, pins, height));
        return Html($"<div class='connector'>{strips}</div>");
    }

    private static Markup Strip(string connectorName, Pin[] pins, int height)
    {
        var width = pins.Length * Pitch;
        var label = Html($"{connectorName}, pins {pins[0].Place} to {pins[^1].Place}");
        return Html(
            $"""
            <svg width='{width}' height='{height}' viewBox='0 0 {width} {height}' role='img' aria-label='{label}'>
            <rect class='housing' y='16' width='{width}' height='26'/>
            {pins.Select(Contact)}
            </svg>
            """
        );
    }

    private static Markup Contact(Pin pin, int place)
    {
        var role = RoleStyle.Of(pin.Role);
        var middle = (place * Pitch) + (Pitch / 2);
        var pad = Html(
            $"<rect x='-7.5' y='22' width='15' height='30' rx='2.5'/><text class='mark' y='41'>{role.Mark}</text>"
        );
        return Html(
            $"""
            <g class='pin {role.CssClass}' transform='translate({middle})'><title>{pin}: {role.Name}</title>
            <text class='number' y='11'>{pin.Place}</text>{pad}
            {HalfBracket(pin)}<text class='name' transform='translate(4 {NameTop}) rotate(-90)'>{Label(pin)}</text></g>
            """
        );
    }

    /// <summary>Each pin of a pair draws its own half, so that a bracket can span two strips.</summary>
    private static Markup HalfBracket(Pin pin)
    {
        var pinsToPartner = pin.PairPin - pin.Number;
        var isBesidePartner = pinsToPartner is 1 or -1;
        return HtmlIf(isBesidePartner, $"<path class='bracket' d='M0 53v5h{pinsToPartner * Pitch / 2}'/>");
    }

    private static string Label(Pin pin) =>
        pin.PrintedName.Length > LongestName ? pin.PrintedName[..(LongestName - 1)] + "…" : pin.PrintedName;
}
