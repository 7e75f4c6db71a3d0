namespace PanelSdk.Datasheets;

/// <summary>Finds the rows and cells that a page's lines enclose.</summary>
internal sealed class RuledRows
{
    // In points. Two rules this close are one, and a gap this small is no gap.
    private const double Slack = 2.5;
    private const double ShortestRule = 6;
    private const double LowestRow = 5;
    private const double NarrowestCell = 6;

    // More than this is a drawing, and no table.
    private const int MostRules = 1500;

    private readonly List<Rule> _verticals;
    private readonly List<Rule> _horizontals;
    private readonly List<Word> _words;
    private readonly Dictionary<(int, int, int, int), GridCell> _cells = [];

    private RuledRows(List<Rule> verticals, List<Rule> horizontals, List<Word> words)
    {
        _verticals = verticals;

        // An underline, or the bar over a signal's name, touches no upright line.
        _horizontals = horizontals.FindAll(rule =>
            verticals.Exists(upright => rule.Spans(upright.Position, Slack) && upright.Spans(rule.Position, Slack))
        );
        _words = [.. words.OrderBy(word => word.Middle)];
    }

    /// <summary>From top to bottom. Prose inside a page's frame shows as a row of one cell.</summary>
    public static List<GridRow> In(PageInk ink, List<Word> words)
    {
        var (verticals, horizontals) = (Merge(ink.Verticals), Merge(ink.Horizontals));
        return Math.Max(verticals.Count, horizontals.Count) > MostRules
            ? []
            : new RuledRows(verticals, horizontals, words).Rows();
    }

    /// <summary>Joins the pieces that a line is drawn in. The result is in the order of its positions.</summary>
    private static List<Rule> Merge(List<Rule> pieces)
    {
        pieces.Sort((left, right) => left.Position.CompareTo(right.Position));
        List<Rule> rules = [];
        for (int first = 0, end; first < pieces.Count; first = end)
        {
            for (end = first; end < pieces.Count && pieces[end].Position - pieces[first].Position <= Slack / 2; end++)
            { }

            var countBefore = rules.Count;
            foreach (var piece in pieces.GetRange(first, end - first).OrderBy(piece => piece.Start))
            {
                if (rules.Count > countBefore && piece.Start <= rules[^1].End + Slack)
                {
                    rules[^1] = rules[^1] with { End = Math.Max(rules[^1].End, piece.End) };
                }
                else
                {
                    rules.Add(piece with { Position = pieces[first].Position });
                }
            }
        }

        return rules.FindAll(rule => rule.Length >= ShortestRule);
    }

    private List<GridRow> Rows()
    {
        // A table that runs over a page may have no line at its end there.
        var ends = _verticals.SelectMany(rule => new[] { rule.Start, rule.End });
        var levels = _horizontals.Select(rule => rule.Position).Concat(ends).Order().ToList();
        List<GridRow> rows = [];
        for (var index = 1; index < levels.Count; index++)
        {
            if (
                levels[index] - levels[index - 1] >= LowestRow
                && RowBetween(levels[index - 1], levels[index]) is { } row
            )
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private GridRow? RowBetween(double top, double bottom)
    {
        var middle = (top + bottom) / 2;
        var uprights = _verticals.FindAll(rule => rule.Spans(middle));
        if (uprights.Count == 0)
        {
            return null;
        }

        // A table may be open at its sides.
        var crossing = _horizontals.FindAll(rule =>
            uprights.Exists(upright => rule.Spans(upright.Position, Slack) && upright.Spans(rule.Position, Slack))
        );
        List<double> edges = [.. uprights.Select(rule => rule.Position)];
        edges.Insert(0, crossing.Select(rule => rule.Start).Append(edges[0]).Min());
        edges.Add(crossing.Select(rule => rule.End).Append(edges[^1]).Max());

        List<GridCell> cells = [];
        for (var index = 1; index < edges.Count; index++)
        {
            if (edges[index] - edges[index - 1] >= NarrowestCell)
            {
                var beside = uprights.MinBy(rule =>
                    Math.Min(Math.Abs(rule.Position - edges[index - 1]), Math.Abs(rule.Position - edges[index]))
                );
                cells.Add(CellAt(edges[index - 1], edges[index], middle, beside));
            }
        }

        return new(cells, top, bottom);
    }

    private GridCell CellAt(double left, double right, double middle, Rule beside)
    {
        var (top, bottom) = (double.NegativeInfinity, double.PositiveInfinity);
        var inset = (right - left) / 4;
        foreach (var rule in _horizontals)
        {
            if (rule.Start <= left + inset && rule.End >= right - inset)
            {
                top = rule.Position < middle ? rule.Position : top;
                bottom = rule.Position > middle ? Math.Min(bottom, rule.Position) : bottom;
            }
        }

        (top, bottom) = (Math.Max(top, beside.Start), Math.Min(bottom, beside.End));
        var key = ((int)left, (int)right, (int)top, (int)bottom);
        if (!_cells.TryGetValue(key, out var cell))
        {
            var inside = _words.Where(word =>
                word.Middle > top && word.Middle < bottom && word.Centre > left && word.Centre < right
            );
            var lines = WordRow.Of(inside).ConvertAll(row => new CellLine(row.Text, row.Middle, row.Size));
            _cells[key] = cell = new(left, right, top, lines);
        }

        return cell;
    }
}
