using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>The panel at a glance.</summary>
internal static class SheetHeader
{
    public static Markup Render(PanelSpec panel)
    {
        var facts = Facts(panel)
            .Where(fact => fact.Value is not null)
            .Select(fact => Html($"<div><dt>{fact.Name}</dt><dd>{fact.Value}{Detail(fact.Detail)}</dd></div>"));
        return Html(
            $"""
            <header>
            <p class='vendor'>{Dotted(
                panel.Vendor,
                "Panel sheet",
                panel.Revision is null ? null : $"Datasheet revision {panel.Revision}"
            )}</p>
            <h1>{panel.Model}</h1>
            {HtmlIf(panel.Description is not null, $"<p class='lead'>{panel.Description}</p>")}
            <dl class='glance'>{facts}</dl>
            </header>
            """
        );
    }

    private static IEnumerable<(string Name, string? Value, string? Detail)> Facts(PanelSpec panel)
    {
        var summary = panel.Summary;
        var area = summary is { ActiveWidthMillimeters: { } wide, ActiveHeightMillimeters: { } high }
            ? $"{Numbers.Text(wide)} × {Numbers.Text(high)} mm"
            : null;
        yield return summary.DiagonalInches is { } diagonal
            ? ("Size", Numbers.Text(Math.Round(diagonal, 2), PanelUnit.Inches), area)
            : ("Size", area, null);
        if (summary is { WidthPixels: { } width, HeightPixels: { } height })
        {
            yield return ("Resolution", $"{Numbers.Text(width)} × {Numbers.Text(height)}", summary.Colors);
        }

        var lane = panel.Interface == PanelInterface.Lvds ? "channel" : "lane";
        yield return (
            "Interface",
            NameOf(panel.Interface),
            Dotted(
                panel.Link.Lanes is { } lanes ? Counted(lanes, lane, lane + "s") : null,
                panel.Link.BitsPerColor is { } bits ? $"{Numbers.Text(bits)}-bit" : null
            )
        );
        if (panel.Table(TableKind.Electrical).Find("vcc") is { } vcc)
        {
            yield return vcc.Typ is { } typical
                ? ("Supply", Numbers.Text(typical, vcc.Unit), vcc.Min == vcc.Max ? null : LimitText.Range(vcc))
                : ("Supply", LimitText.Range(vcc), null);
        }

        var rates = panel
            .Modes.Select(mode => Math.Round(mode.Typical.FrameRateHz, 2))
            .Distinct()
            .Order()
            .Select(rate => Numbers.Text(rate))
            .ToList();
        if (rates.Count > 0)
        {
            yield return (
                "Frame rate",
                (rates.Count > 2 ? $"{rates[0]} to {rates[^1]}" : string.Join(", ", rates)) + " Hz",
                "typical, in " + Counted(panel.Modes.Count, "mode", "modes")
            );
        }

        if (panel.Errata.Count + panel.Gaps.Count > 0)
        {
            yield return (
                "Datasheet",
                Counted(panel.Errata.Count, "erratum", "errata"),
                Counted(panel.Gaps.Count, "gap", "gaps")
            );
        }
    }

    private static string Counted(int count, string one, string many) =>
        $"{Numbers.Text(count)} {(count == 1 ? one : many)}";

    private static string? NameOf(PanelInterface kind) =>
        kind switch
        {
            PanelInterface.Lvds => "LVDS",
            PanelInterface.VByOne => "V-by-One",
            PanelInterface.UsiT => "USI-T",
            PanelInterface.MiniLvds => "mini-LVDS",
            PanelInterface.Edp => "eDP",
            PanelInterface.MipiDsi => "MIPI DSI",
            PanelInterface.Rgb => "RGB",
            _ => null,
        };
}
