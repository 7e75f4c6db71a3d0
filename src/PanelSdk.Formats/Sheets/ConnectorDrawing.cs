using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>A connector's pins in a row. It is drawn in strips, which join on a wide page and wrap on a narrow one.</summary>
internal static class ConnectorDrawing
{
    private const int PinsPerStrip = 17;
    private const int Pitch = 20;
    private const int NameTop = 64;
    private const int LongestName = 18;

    public static Markup Render(Connector connector)
    {
        var height = NameTop + 4 + (7 * connector.Pins.Select(pin => Label(pin).Length).DefaultIfEmpty().Max());
        var strips = connector
            .Pins.Chunk(PinsPerStrip)
            .Select(pins =>
                Html(
                    $"""
                    <svg width='{pins.Length * Pitch}' height='{height}' viewBox='0 0 {pins.Length
                        * Pitch} {height}' role='img' aria-label='{connector.Name}, pins {pins[0].Number} to {pins[
                        ^1
                    ].Number}'>
                    <rect class='housing' y='16' width='{pins.Length * Pitch}' height='26'/>
                    {pins.Select(Contact)}
                    </svg>
                    """
                )
            );
        return Html($"<div class='connector'>{strips}</div>");
    }

    private static Markup Contact(Pin pin, int place)
    {
        var role = RoleStyle.Of(pin.Role);
        var toPartner = pin.PairPin - pin.Number;
        var halfBracket = HtmlIf(toPartner is 1 or -1, $"<path class='bracket' d='M0 53v5h{toPartner * Pitch / 2}'/>");
        return Html(
            $"""
            <g class='pin {role.CssClass}' transform='translate({(place * Pitch)
                + (Pitch / 2)})'><title>{pin}: {role.Name}</title>
            <text class='number' y='11'>{pin.Number}</text><rect x='-7.5' y='22' width='15' height='30' rx='2.5'/><text class='mark' y='41'>{role.Mark}</text>
            {halfBracket}<text class='name' transform='translate(4 {NameTop}) rotate(-90)'>{Label(pin)}</text></g>
            """
        );
    }

    private static string Label(Pin pin) =>
        pin.PrintedName.Length > LongestName ? pin.PrintedName[..(LongestName - 1)] + "…" : pin.PrintedName;
}
