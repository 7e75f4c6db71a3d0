using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>Where the datasheet is wrong, and what it lacks.</summary>
internal static class ErrataSection
{
    public static Markup? Render(PanelSpec panel) =>
        panel.Errata.Count + panel.Gaps.Count == 0
            ? null
            : Html(
                $"""
                <div class='halves'>
                {List("Errata", "where the datasheet is wrong", [.. panel.Errata.Select(Item)])}
                {List(
                    "Gaps",
                    "what the datasheet lacks",
                    [.. panel.Gaps.Select(gap => Html($"<li>{Place(gap.At, gap.Section)}{gap.Missing}</li>"))]
                )}
                </div>
                """
            );

    private static Markup List(string title, string about, List<Markup> items) =>
        HtmlIf(items.Count > 0, $"<article>{Heading(title, about, null)}<ul class='errata'>{items}</ul></article>");

    private static Markup Item(Erratum erratum) =>
        Html(
            $"""
            <li>{Place(
                erratum.At,
                erratum.Section
            )}<dl><dt>Printed</dt><dd>{erratum.Printed}</dd><dt>Used</dt><dd><b>{erratum.Used}</b></dd><dt>Why</dt><dd>{erratum.Reason}</dd></dl></li>
            """
        );

    private static Markup Place(ValueList<string> paths, string? section) =>
        Html($"<small><code>{string.Join(", ", paths)}</code>{Source(section)}</small>");
}
