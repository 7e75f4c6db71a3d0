namespace PanelSdk.Datasheets;

/// <summary>A cell of a table. One that is merged down several rows is the same object in each.</summary>
internal sealed class GridCell(double left, double right, double top, IReadOnlyList<CellLine> lines)
{
    public double Left { get; } = left;

    public double Right { get; } = right;

    public double Top { get; } = top;

    public IReadOnlyList<CellLine> Lines { get; } = lines;

    public string Text { get; } = string.Join(' ', lines.Select(line => line.Text));

    public double Centre => (Left + Right) / 2;

    public bool Covers(double x) => Left <= x && x < Right;
}

/// <summary>One line of a cell's text, and the height of its middle.</summary>
internal sealed record CellLine(string Text, double Middle, double Size);

/// <summary>The cells between two lines of a table, from left to right.</summary>
internal sealed record GridRow(List<GridCell> Cells, double Top, double Bottom)
{
    // Far wider than any slack between two edges.
    private const double DelimitedCellWidth = 100;

    public string Text => string.Join(" | ", Cells.Select(cell => cell.Text).Where(text => text.Length > 0));

    /// <summary>A row of a text file, whose cells are all as wide.</summary>
    public static GridRow Delimited(IEnumerable<string> texts)
    {
        var cells = texts.Select(
            (text, index) =>
                new GridCell(
                    index * DelimitedCellWidth,
                    (index + 1) * DelimitedCellWidth,
                    top: 0,
                    text.Length == 0 ? [] : [new(text, Middle: 0, Size: 1)]
                )
        );
        return new([.. cells], Top: 0, Bottom: 0);
    }

    public GridCell? At(double x) => Cells.Find(cell => cell.Covers(x));

    /// <summary>One row for each of these lines, where a table has no rules between them. A cell of one line serves them all.</summary>
    public IEnumerable<GridRow> SplitAt(IReadOnlyList<CellLine> anchors, Func<GridCell, bool> mustAlign)
    {
        foreach (var anchor in anchors)
        {
            bool IsBeside(CellLine line) => Math.Abs(line.Middle - anchor.Middle) < anchor.Size / 2;

            GridCell Part(GridCell cell) =>
                cell.Lines.Count <= 1 && !mustAlign(cell)
                    ? cell
                    : new(cell.Left, cell.Right, cell.Top, [.. cell.Lines.Where(IsBeside)]);

            yield return this with
            {
                Cells = Cells.ConvertAll(Part),
            };
        }
    }
}
