using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>The datasheet's tables, the link and the labels.</summary>
internal static class TableSection
{
    /// <summary>The absolute maximum ratings stand alone, so that nobody reads them as operating limits.</summary>
    public static Markup? Ratings(PanelSpec panel)
    {
        var ratings = panel.Tables.FirstOrDefault(table => table.Kind == TableKind.AbsoluteMaximum);
        if (ratings is null)
        {
            return null;
        }

        var warning = Verbatim("<b>Not operating limits.</b> The panel can be damaged past these values.");
        var citation = Citation(ratings.Section);
        return Html($"<div class='ratings'><p class='warning'>{warning}{citation}</p>{Body(ratings)}</div>");
    }

    public static Markup? Others(PanelSpec panel)
    {
        var tables = panel.Tables.Where(table => table.Kind != TableKind.AbsoluteMaximum);
        List<Markup> articles = [.. tables.Select(TableArticle)];
        if (LinkArticle(panel.Link) is { } link)
        {
            articles.Add(link);
        }

        articles.AddRange(panel.Labels.Select(LabelArticle));
        return articles.Count == 0 ? null : Html($"<div class='flow'>{articles}</div>");
    }

    private static Markup TableArticle(LimitTable table)
    {
        var title = table.Kind == TableKind.I2c ? "I²C" : table.Kind.ToString();
        return Html($"<article>{Heading(title, about: null, table.Section)}{Body(table)}</article>");
    }

    private static Markup Body(LimitTable table)
    {
        var rows = table.Limits.Select(limit => new LimitRow(limit.Description ?? LabelOfKey(limit.Key), limit));
        var facts = table.Facts.Select(fact => fact with { Key = LabelOfKey(fact.Key) });
        return Html(
            $"""
            {Note(table.Note)}{LimitGrid.Render([.. rows], table.Section)}
            {FactTable.Render([.. facts])}
            """
        );
    }

    private static Markup? LinkArticle(LinkSpec link)
    {
        var facts = LinkFacts(link);
        if (facts.Count == 0 && link.Note is null)
        {
            return null;
        }

        var heading = Heading("Link", about: null, link.Section);
        return Html($"<article class='whole'>{heading}{Note(link.Note)}{FactTable.Render(facts)}</article>");
    }

    private static List<PanelFact> LinkFacts(LinkSpec link)
    {
        PanelFact?[] facts =
        [
            CountFact("Lanes or channels", link.Lanes),
            CountFact("Bits a colour", link.BitsPerColor),
            CountFact("Bits a pixel", link.BitsPerPixel),
            CountFact("Bytes a pixel", link.ByteMode),
            link.Areas > 1 ? CountFact("Screen areas", link.Areas) : null,
            MappingsFact(link),
            .. SignalingKey.Facts(link.Signaling),
            .. link.EyeMask.Select(CornerFact),
        ];
        return [.. facts.OfType<PanelFact>()];
    }

    private static PanelFact? CountFact(string name, int? count) =>
        count is { } known ? new PanelFact(name, Numbers.Text(known)) : null;

    private static PanelFact? MappingsFact(LinkSpec link)
    {
        var names = string.Join(", ", link.Mappings).ToUpperInvariant();
        return link.Mappings.Count == 0 ? null : new PanelFact("Bit mappings", names);
    }

    private static PanelFact CornerFact(EyeMaskCorner corner)
    {
        var time = Numbers.Text(corner.UnitIntervals, PanelUnit.UnitIntervals);
        var voltage = Numbers.Text(corner.Millivolts, PanelUnit.Millivolts);
        return new PanelFact($"Eye mask, corner {corner.Name}", $"{time}, {voltage}");
    }

    private static Markup LabelArticle(LabelSpec label)
    {
        List<PanelFact> facts = [new("Layout", string.Join(" or ", label.AllSerials()))];
        if (label.StartsWith is { } start)
        {
            facts.Add(new("Starts with", start));
        }

        if (label.HasDate)
        {
            facts.Add(new("First year", Numbers.Text(label.FirstYear)));
            facts.Add(new("Months", label.Months));
            facts.Add(new("Days", label.Days));
        }

        return Html(
            $"""
            <article class='whole'>{Heading("Serial label", label.Name, label.Section)}{Note(label.Note)}
            {FactTable.Render(facts)}
            <small>Y year, M month, D day, L line, R revision, N running number, X anything</small></article>
            """
        );
    }
}
