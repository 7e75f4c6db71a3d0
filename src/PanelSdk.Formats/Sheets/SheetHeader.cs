using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>The panel at a glance.</summary>
internal static class SheetHeader
{
    private const int ShownDecimals = 2;
    private const int MostListedRates = 2;

    public static Markup Render(PanelSpec panel)
    {
        var revision = panel.Revision is null ? null : $"Datasheet revision {panel.Revision}";
        var summary = panel.Summary;
        Markup[] tiles =
        [
            SizeTile(summary),
            ResolutionTile(summary),
            InterfaceTile(panel),
            SupplyTile(panel),
            FrameRateTile(panel),
            DatasheetTile(panel),
        ];
        return Html(
            $"""
            <header>
            <p class='vendor'>{Dotted(panel.Vendor, "Panel sheet", revision)}</p>
            <h1>{panel.Model}</h1>
            {HtmlIf(panel.Description is not null, $"<p class='lead'>{panel.Description}</p>")}
            <dl class='glance'>{tiles}</dl>
            </header>
            """
        );
    }

    private static Markup SizeTile(PanelSummary summary)
    {
        var area = summary is { ActiveWidthMillimeters: { } width, ActiveHeightMillimeters: { } height }
            ? $"{Numbers.Text(width)} × {Numbers.Text(height)} mm"
            : null;
        if (summary.DiagonalInches is not { } diagonal)
        {
            return Tile("Size", area);
        }

        var inches = Numbers.Text(Math.Round(diagonal, ShownDecimals), PanelUnit.Inches);
        return Tile("Size", inches, detail: area);
    }

    private static Markup ResolutionTile(PanelSummary summary)
    {
        if (summary is not { WidthPixels: { } width, HeightPixels: { } height })
        {
            return Empty;
        }

        return Tile("Resolution", $"{Numbers.Text(width)} × {Numbers.Text(height)}", detail: summary.Colors);
    }

    private static Markup InterfaceTile(PanelSpec panel)
    {
        var laneWord = panel.Interface == PanelInterface.Lvds ? "channel" : "lane";
        var lanes = panel.Link.Lanes is { } count ? Counted(count, laneWord, laneWord + "s") : null;
        var depth = panel.Link.BitsPerColor is { } bits ? $"{Numbers.Text(bits)}-bit" : null;
        if (panel.Link.UnusualBitsPerPixel is { } bitsPerPixel)
        {
            depth = $"{Numbers.Text(bitsPerPixel)} bits a pixel";
        }

        return Tile("Interface", NameOf(panel.Interface), detail: Dotted(lanes, depth));
    }

    private static Markup SupplyTile(PanelSpec panel)
    {
        if (panel.Table(TableKind.Electrical).Find("vcc") is not { } vcc)
        {
            return Empty;
        }

        if (vcc.Typ is not { } typical)
        {
            return Tile("Supply", LimitText.Range(vcc));
        }

        var range = vcc.Min == vcc.Max ? null : LimitText.Range(vcc);
        return Tile("Supply", Numbers.Text(typical, vcc.Unit), detail: range);
    }

    private static Markup FrameRateTile(PanelSpec panel)
    {
        if (panel.Modes.Count == 0)
        {
            return Empty;
        }

        var typicalRatesHz = panel.Modes.Select(mode => Math.Round(mode.Typical.FrameRateHz, ShownDecimals));
        List<string> rates = [.. typicalRatesHz.Distinct().Order().Select(Numbers.Text)];
        var listed = rates.Count > MostListedRates ? $"{rates[0]} to {rates[^1]}" : string.Join(", ", rates);
        var modes = Counted(panel.Modes.Count, "mode", "modes");
        return Tile("Frame rate", $"{listed} Hz", detail: $"typical, in {modes}");
    }

    private static Markup DatasheetTile(PanelSpec panel)
    {
        if (panel.Errata.Count == 0 && panel.Gaps.Count == 0)
        {
            return Empty;
        }

        var errata = Counted(panel.Errata.Count, "erratum", "errata");
        var gaps = Counted(panel.Gaps.Count, "gap", "gaps");
        return Tile("Datasheet", errata, detail: gaps);
    }

    private static Markup Tile(string name, string? value, string? detail = null) =>
        HtmlIf(value is not null, $"<div><dt>{name}</dt><dd>{value}{Detail(detail)}</dd></div>");

    private static string Counted(int count, string one, string many)
    {
        var noun = count == 1 ? one : many;
        return $"{Numbers.Text(count)} {noun}";
    }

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
            PanelInterface.Spi => "SPI",
            _ => null,
        };
}
