using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>Limits as a datasheet prints them: min, typ, max and unit.</summary>
internal static class LimitGrid
{
    /// <param name="rows">Each limit with its label.</param>
    /// <param name="section">The section that the heading names, which the rows do not repeat.</param>
    public static Markup Render(IReadOnlyList<(string Label, Limit Limit)> rows, string? section)
    {
        var sharedCondition =
            rows.Count > 1 && rows.All(row => row.Limit.Condition == rows[0].Limit.Condition)
                ? rows[0].Limit.Condition
                : null;
        var body = rows.Select(
            (row, index) =>
                Html(
                    $"""
                    <tbody>{Row(
                        row.Label,
                        sharedCondition is null ? row.Limit : row.Limit with { Condition = null },
                        section
                    )}{NoteRow(row.Limit.Note, index > 0 ? rows[index - 1].Limit.Note : null, 5)}</tbody>
                    """
                )
        );
        return HtmlIf(
            rows.Count > 0,
            $"""
            {HtmlIf(sharedCondition is not null, $"<small>Condition: {sharedCondition}</small>")}
            <table class='limits'><thead><tr><th>Parameter</th><th>Min</th><th>Typ</th><th>Max</th><th>Unit</th></tr></thead>
            {body}
            </table>
            """
        );
    }

    public static Markup Rules(IEnumerable<LimitRule> rules) =>
        Html($"{rules.Select(rule => Html($"<p class='rule'>Must also hold: <code>{rule.Text}</code></p>"))}");

    private static Markup Row(string label, Limit limit, string? section)
    {
        var shown = limit.In(Numbers.Readable(Math.Abs(limit.Max ?? limit.Typ ?? limit.Min ?? 0), limit.Unit));
        var band = limit.Forbidden is { } forbidden
            ? $"Nothing between {Numbers.Text(forbidden.Above, limit.Unit)} and {Numbers.Text(forbidden.Below, limit.Unit)}"
            : null;
        var symbol = HtmlIf(limit.Symbol is not null && limit.Symbol != label, $" <var>{limit.Symbol}</var>");
        return Html(
            $"""
            <tr><th scope='row'>{label}{symbol}{Source(limit.Section == section ? null : limit.Section)}{Detail(
                Dotted(limit.Description == label ? null : limit.Description, limit.Condition)
            )}{HtmlIf(band is not null, $"<strong>{band}</strong>")}</th>
            {Values(shown)}<td>{shown.Unit.Symbol()}</td></tr>
            """
        );
    }

    private static Markup Values(Limit limit) =>
        limit.Min is { } only && only == limit.Max
            ? Html($"<td colspan='3' class='only'>{Number(only)}</td>")
            : Html(
                $"{Cell(limit.Min, limit.MinIsExclusive ? "> " : "")}{Cell(limit.Typ, "")}{Cell(limit.Max, limit.MaxIsExclusive ? "< " : "")}"
            );

    private static string Number(decimal value) => Numbers.Text(value).Replace('-', '−');

    private static Markup Cell(decimal? value, string relation) =>
        value is { } known ? Html($"<td>{relation}{Number(known)}</td>") : Html($"<td class='absent'>–</td>");
}
