namespace PanelSdk.Datasheets;

/// <summary>Takes rows of cells one by one, and knows which header they stand under, also on the next page.</summary>
internal sealed class GridTables(Sheet sheet)
{
    // In points. A table's next part has the same edges, though facing pages may have other margins.
    private const double EdgeSlack = 3;
    private const double MostShift = 45;
    private const int MostSubtitleWords = 6;

    private OpenTable? _table;
    private GridRow? _previous;
    private bool _isInterrupted;

    public bool IsOpen => _table is not null;

    public Header? Header => _table?.Header;

    public void Close() => _table = null;

    public void StartPage() => (_previous, _isInterrupted) = (null, true);

    /// <summary>Adds a row that was read in another way to the open table of ranges.</summary>
    public void Add(RangeRow row, Place place) => _table!.Add(row, place);

    /// <summary>True if the row is part of a table.</summary>
    /// <param name="row">The row.</param>
    /// <param name="next">The row below, which may have the rest of a header.</param>
    /// <param name="place">Where it stands.</param>
    public bool Take(GridRow row, GridRow? next, Place place)
    {
        var above = _previous is { } previous && row.Top - previous.Bottom <= EdgeSlack ? previous : null;
        _previous = row;
        if (TakeHeader(row, above, place))
        {
            return true;
        }

        if (_table is null && StartsPinsWithoutHeader(row, next) is { } assumed)
        {
            (_table, _isInterrupted) = (new(sheet, assumed, titles: [null], place), false);
        }

        var isUpperHeader =
            row.Cells.Count(cell => Header.IsTitle(cell.Text)) >= 2
            && next is not null
            && HeaderIn(next, row) is not null;
        if (isUpperHeader || _table is null)
        {
            return isUpperHeader;
        }

        if (_isInterrupted && !Resume(row, _table))
        {
            return false;
        }

        return _table.Take(row, place) || TakeSubtitle(row, _table);
    }

    private static Header? HeaderIn(GridRow row, GridRow? above)
    {
        string TitleOf(GridCell cell) => cell.Text.Length > 0 ? cell.Text : above?.At(cell.Centre)?.Text ?? "";

        if (!row.Cells.Exists(cell => Header.IsTitle(cell.Text)))
        {
            return null;
        }

        // The margin between a table and its page's frame is a cell too, which starts far above.
        var top = row.Cells.Where(cell => Header.IsTitle(cell.Text)).Min(cell => cell.Top);
        var own = row.Cells.Where(cell =>
            cell.Top >= top - EdgeSlack || (cell != row.Cells[0] && cell != row.Cells[^1])
        );
        return Header.Of([.. own.Select(cell => new Word(TitleOf(cell), cell.Left, cell.Right, Baseline: 0, Size: 1))]);
    }

    /// <summary>Under a heading about pins, rows that count 1, 2 need no titles: number, name and description come in that order.</summary>
    private Header? StartsPinsWithoutHeader(GridRow row, GridRow? next)
    {
        var cells = row.Cells.FindAll(cell => cell.Text.Length > 0);
        if (
            sheet.Section.Kind != SectionKind.Pins
            || cells is not [{ Text: "1" } number, _, _]
            || next?.At(number.Centre)?.Text != "2"
        )
        {
            return null;
        }

        string[] lists = ["pin-number", "pin-name", "pin-description"];
        return Header.Of([
            .. lists.Zip(cells, (list, cell) =>
                new Word(Vocabulary.Of($"columns.{list}").All.First(), cell.Left, cell.Right, Baseline: 0, Size: 1)
            ),
        ]);
    }

    private bool TakeHeader(GridRow row, GridRow? above, Place place)
    {
        if (HeaderIn(row, above) is not { } header)
        {
            return false;
        }

        string? TitleOver(List<Column> group) => header.Groups.Count > 1 ? above?.At(group[0].Centre)?.Text : null;

        _table = new(sheet, header, [.. header.Groups.Select(TitleOver)], place);
        _isInterrupted = false;
        return true;
    }

    /// <summary>After other text or a new page, only a row with the header's own edges and with values goes on with the table.</summary>
    private bool Resume(GridRow row, OpenTable table)
    {
        var key = table.Header.Groups[0];
        double[] wanted = table.Header.IsOfPins
            ? [key[0].Left, key[0].Right, key[1].Right]
            : [key[0].Left, key[^1].Right, table.Header.Columns[0].Left];
        List<double> edges = [.. row.Cells.SelectMany(cell => new[] { cell.Left, cell.Right })];
        var shifts = edges
            .Select(edge => edge - wanted[0])
            .Where(shift => Math.Abs(shift) <= MostShift)
            .OrderBy(Math.Abs);
        foreach (
            var shift in shifts.Where(shift =>
                wanted.All(x => edges.Exists(edge => Math.Abs(edge - shift - x) <= EdgeSlack))
            )
        )
        {
            if (table.HasValuesIn(row, shift))
            {
                (table.Shift, _isInterrupted) = (shift, false);
                return true;
            }
        }

        return false;
    }

    /// <summary>A row of a few words across the table, such as <c>Horizontal</c>, names the rows below it.</summary>
    private bool TakeSubtitle(GridRow row, OpenTable table)
    {
        var cell = row.At(table.Header.Groups[0][0].Centre + table.Shift);
        var isSubtitle =
            cell is { Lines: [var line] }
            && line.Text.Split(' ').Length <= MostSubtitleWords
            && !Outline.LooksNumbered(line.Text);
        table.Subtitle = isSubtitle ? cell!.Text : null;
        _isInterrupted = true;
        return false;
    }
}
