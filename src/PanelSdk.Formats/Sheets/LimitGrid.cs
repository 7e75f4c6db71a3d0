using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>A limit under the label that its row shows.</summary>
internal sealed record LimitRow(string Label, Limit Limit);

/// <summary>Limits as a datasheet prints them: min, typ, max and unit.</summary>
internal static class LimitGrid
{
    private const int ColumnCount = 5;

    /// <param name="rows">Each limit with its label.</param>
    /// <param name="section">The section that the heading names, which the rows do not repeat.</param>
    public static Markup Render(IReadOnlyList<LimitRow> rows, string? section)
    {
        if (rows.Count == 0)
        {
            return Empty;
        }

        var sharedCondition = SharedCondition(rows);
        List<Markup> bodies = [];
        string? noteAbove = null;
        foreach (var (label, limit) in rows)
        {
            var shown = sharedCondition is null ? limit : limit with { Condition = null };
            var note = NoteRow(limit.Note, noteAbove, ColumnCount);
            bodies.Add(Html($"<tbody>{Row(label, shown, section)}{note}</tbody>"));
            noteAbove = limit.Note;
        }

        return Html(
            $"""
            {HtmlIf(sharedCondition is not null, $"<small>Condition: {sharedCondition}</small>")}
            <table class='limits'><thead><tr><th>Parameter</th><th>Min</th><th>Typ</th><th>Max</th><th>Unit</th></tr></thead>
            {bodies}
            </table>
            """
        );
    }

    public static IEnumerable<Markup> Rules(IEnumerable<LimitRule> rules) =>
        rules.Select(rule => Html($"<p class='rule'>Must also hold: <code>{rule.Text}</code></p>"));

    /// <summary>A condition that every row has is said once, above the table.</summary>
    private static string? SharedCondition(IReadOnlyList<LimitRow> rows)
    {
        var first = rows[0].Limit.Condition;
        var isShared = rows.Count > 1 && rows.All(row => row.Limit.Condition == first);
        return isShared ? first : null;
    }

    private static Markup Row(string label, Limit limit, string? section)
    {
        var symbol = HtmlIf(limit.Symbol is not null && limit.Symbol != label, $" <var>{limit.Symbol}</var>");
        var ownSection = limit.Section == section ? null : limit.Section;
        var description = limit.Description == label ? null : limit.Description;
        var detail = Detail(Dotted(description, limit.Condition));
        var magnitude = Math.Abs(limit.Max ?? limit.Typ ?? limit.Min ?? 0);
        var readable = limit.In(Numbers.Readable(magnitude, limit.Unit));
        return Html(
            $"""
            <tr><th scope='row'>{label}{symbol}{Citation(ownSection)}{detail}{BandWarning(limit)}</th>
            {ValueCells(readable)}<td>{readable.Unit.Symbol()}</td></tr>
            """
        );
    }

    private static Markup BandWarning(Limit limit)
    {
        if (limit.Forbidden is not { } band)
        {
            return Empty;
        }

        var above = Numbers.Text(band.Above, limit.Unit);
        var below = Numbers.Text(band.Below, limit.Unit);
        return Html($"<strong>Nothing between {above} and {below}</strong>");
    }

    private static Markup ValueCells(Limit limit)
    {
        if (limit.Min is { } only && only == limit.Max)
        {
            return Html($"<td colspan='3' class='only'>{WithMinusSign(only)}</td>");
        }

        var min = Cell(limit.Min, relation: limit.MinIsExclusive ? "> " : "");
        var typ = Cell(limit.Typ, relation: "");
        var max = Cell(limit.Max, relation: limit.MaxIsExclusive ? "< " : "");
        return Html($"{min}{typ}{max}");
    }

    private static Markup Cell(decimal? value, string relation)
    {
        if (value is not { } known)
        {
            return Verbatim("<td class='absent'>–</td>");
        }

        return Html($"<td>{relation}{WithMinusSign(known)}</td>");
    }

    private static string WithMinusSign(decimal value) => Numbers.Text(value).Replace('-', '−');
}
