using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>Where the datasheet is wrong, and what it lacks.</summary>
internal static class ErrataSection
{
    public static Markup? Render(PanelSpec panel)
    {
        if (panel.Errata.Count == 0 && panel.Gaps.Count == 0)
        {
            return null;
        }

        List<Markup> errata = [.. panel.Errata.Select(ErratumItem)];
        List<Markup> gaps = [.. panel.Gaps.Select(GapItem)];
        return Html(
            $"""
            <div class='halves'>
            {Article("Errata", "where the datasheet is wrong", errata)}
            {Article("Gaps", "what the datasheet lacks", gaps)}
            </div>
            """
        );
    }

    private static Markup ErratumItem(Erratum erratum)
    {
        var printed = Html($"<dt>Printed</dt><dd>{erratum.Printed}</dd>");
        var used = Html($"<dt>Used</dt><dd><b>{erratum.Used}</b></dd>");
        var reason = Html($"<dt>Why</dt><dd>{erratum.Reason}</dd>");
        return Html($"<li>{Place(erratum.At, erratum.Section)}<dl>{printed}{used}{reason}</dl></li>");
    }

    private static Markup GapItem(Gap gap) => Html($"<li>{Place(gap.At, gap.Section)}{gap.Missing}</li>");

    private static Markup Place(ValueList<string> paths, string? section) =>
        Html($"<small><code>{string.Join(", ", paths)}</code>{Citation(section)}</small>");

    private static Markup Article(string title, string about, List<Markup> items)
    {
        var heading = Heading(title, about, section: null);
        return HtmlIf(items.Count > 0, $"<article>{heading}<ul class='errata'>{items}</ul></article>");
    }
}
