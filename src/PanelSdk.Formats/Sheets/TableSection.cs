using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>The datasheet's tables, the link and the labels.</summary>
internal static class TableSection
{
    /// <summary>The absolute maximum ratings stand alone, so that nobody reads them as operating limits.</summary>
    public static Markup? Ratings(PanelSpec panel) =>
        panel.Tables.FirstOrDefault(table => table.Kind == TableKind.AbsoluteMaximum) is { } ratings
            ? Html(
                $"<div class='ratings'><p class='warning'><b>Not operating limits.</b> The panel can be damaged past these values.{Source(ratings.Section)}</p>{Body(ratings)}</div>"
            )
            : null;

    public static Markup? Others(PanelSpec panel)
    {
        List<Markup> articles =
        [
            .. panel
                .Tables.Where(table => table.Kind != TableKind.AbsoluteMaximum)
                .Select(table =>
                    Html(
                        $"<article>{Heading(table.Kind == TableKind.I2c ? "I²C" : table.Kind.ToString(), null, table.Section)}{Body(table)}</article>"
                    )
                ),
            .. Link(panel.Link),
            .. panel.Labels.Select(Label),
        ];
        return articles.Count == 0 ? null : Html($"<div class='flow'>{articles}</div>");
    }

    public static Markup Facts(IReadOnlyList<PanelFact> facts) =>
        HtmlIf(
            facts.Count > 0,
            $"""
            <table class='facts'>{facts.Select(fact =>
                Html(
                    $"<tbody><tr><th scope='row'>{fact.Key}</th><td>{fact.Text}</td></tr>{NoteRow(fact.Note, null, 2)}</tbody>"
                )
            )}</table>
            """
        );

    private static Markup Body(LimitTable table) =>
        Html(
            $"""
            {Note(table.Note)}{LimitGrid.Render(
                [.. table.Limits.Select(limit => (limit.Description ?? Words(limit.Key), limit))],
                table.Section
            )}
            {Facts([.. table.Facts.Select(fact => fact with { Key = Words(fact.Key) })])}
            """
        );

    private static IEnumerable<Markup> Link(LinkSpec link)
    {
        (string Name, int? Count)[] counts =
        [
            ("Lanes or channels", link.Lanes),
            ("Bits a colour", link.BitsPerColor),
            ("Bytes a pixel", link.ByteMode),
            ("Screen areas", link.Areas > 1 ? link.Areas : null),
        ];
        List<PanelFact> facts =
        [
            .. counts
                .Where(row => row.Count is not null)
                .Select(row => new PanelFact(row.Name, Numbers.Text(row.Count!.Value))),
            .. link.Mappings.Count > 0
                ? [new("Bit mappings", string.Join(", ", link.Mappings).ToUpperInvariant())]
                : Array.Empty<PanelFact>(),
            .. link.EyeMask.Select(corner => new PanelFact(
                $"Eye mask, corner {corner.Name}",
                $"{Numbers.Text(corner.UnitIntervals, PanelUnit.UnitIntervals)}, {Numbers.Text(corner.Millivolts, PanelUnit.Millivolts)}"
            )),
        ];
        if (facts.Count > 0 || link.Note is not null)
        {
            yield return Html(
                $"<article class='whole'>{Heading("Link", null, link.Section)}{Note(link.Note)}{Facts(facts)}</article>"
            );
        }
    }

    private static Markup Label(LabelSpec label) =>
        Html(
            $"""
            <article class='whole'>{Heading("Serial label", label.Name, label.Section)}{Note(label.Note)}
            {Facts([
                new("Layout", label.Serial),
                new("First year", Numbers.Text(label.FirstYear)),
                new("Months", label.Months),
                new("Days", label.Days),
            ])}
            <small>Y year, M month, D day, L line, R revision, N running number, X anything</small></article>
            """
        );
}
