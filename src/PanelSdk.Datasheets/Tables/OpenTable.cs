namespace PanelSdk.Datasheets;

/// <summary>Reads the rows under one header.</summary>
internal sealed class OpenTable
{
    // In points, past the last column of values.
    private const double UnitReach = 8;

    private readonly Sheet _sheet;
    private readonly List<string?> _titles;
    private readonly PinTable? _pins;
    private List<RangeTable> _ranges = [];

    // A merged cell shows in each of its rows, and is read once.
    private readonly HashSet<GridCell> _readPinCells = [];
    private List<GridCell?> _lastValueCells = [];

    public OpenTable(Sheet sheet, Header header, List<string?> titles, Place place)
    {
        _sheet = sheet;
        _titles = titles;
        Header = header;
        _pins = header.IsOfPins ? sheet.StartPinTable(place) : null;
    }

    public Header Header { get; }

    /// <summary>How far this page has the table to the right of the header.</summary>
    public double Shift { get; set; }

    public string? Subtitle { get; set; }

    /// <summary>False if the row does not have this table's columns.</summary>
    public bool Take(GridRow row, Place place) => _pins is null ? TakeRanges(row, place) : TakePins(row, _pins, place);

    /// <summary>Whether a row would have a pin's number, or values and a name, if the table stood so far to the right.</summary>
    public bool HasValuesIn(GridRow row, double shift)
    {
        List<string> LinesUnder(IEnumerable<Column> columns) =>
            [.. columns.SelectMany(column => row.At(column.Centre + shift)?.Lines ?? []).Select(line => line.Text)];

        if (Header.IsOfPins)
        {
            return LinesUnder(Header.Columns.Where(column => column.Role == ColumnRole.PinNumber))
                .Exists(text => PinNumberCell.In(text) is not null);
        }

        var values = LinesUnder(Header.Groups[0]).ConvertAll(Printed.Value);
        var hasUnit =
            Header.Find(ColumnRole.Unit) is not { } unit
            || LinesUnder([unit]).Exists(text => Printed.IsUnit(Printed.Unit(text)));
        var hasNumberEach =
            values.Count == Header.Groups[0].Count
            && values.TrueForAll(value => value.Length == 0 || Printed.IsNumber(value));
        var areValues = values.TrueForAll(value =>
            value.Length == 0 || Printed.IsValue(value) || Printed.Span(value) is not null
        );
        return areValues && values.Exists(value => value.Any(char.IsAsciiDigit)) && (hasUnit || hasNumberEach);
    }

    public void Add(RangeRow row, Place place, int group = 0)
    {
        // A text may go on under a new heading without repeating its header.
        if (_ranges.Count == 0 || (_ranges[0].Section != _sheet.Section && _sheet.Section.IsNumbered))
        {
            _ranges = _titles.ConvertAll(title => _sheet.StartRangeTable(place, title));
        }

        _sheet.Add(_ranges[group].Rows, row.IsEmpty && !Printed.IsUnit(row.Unit) ? null : row);
    }

    private GridCell? CellUnder(GridRow row, Column? column) => column is null ? null : row.At(column.Centre + Shift);

    /// <summary>"Symbol" may stand over a name and its symbol. The symbol has the narrower cell.</summary>
    private GridCell? SymbolCell(GridRow row)
    {
        var column = Header.Find(ColumnRole.Symbol);
        var inside = row.Cells.Where(cell => cell.Centre > column?.Left + Shift && cell.Centre < column?.Right + Shift);
        return inside.MinBy(cell => cell.Right - cell.Left) ?? CellUnder(row, column);
    }

    private bool TakePins(GridRow row, PinTable table, Place place)
    {
        var hasColumns = false;
        foreach (var group in Header.Groups)
        {
            GridCell? Cell(GridRow part, ColumnRole role) => CellUnder(part, group.Find(column => column.Role == role));

            if (Cell(row, ColumnRole.PinNumber) is not { } numberCell || numberCell == Cell(row, ColumnRole.PinName))
            {
                continue;
            }

            hasColumns = true;
            if (!_readPinCells.Add(numberCell))
            {
                continue;
            }

            var isStacked = PinNumberCell.In(numberCell.Text) is null && numberCell.Lines.Count > 1;
            foreach (var part in isStacked ? row.SplitAt(numberCell.Lines, mustAlign: _ => false) : [row])
            {
                if (PinNumberCell.In(Cell(part, ColumnRole.PinNumber)!.Text) is { } numbers)
                {
                    var (name, description) = (
                        Cell(part, ColumnRole.PinName)?.Text ?? "",
                        Cell(part, ColumnRole.PinDescription)?.Text ?? ""
                    );
                    _sheet.Add(table.Rows, new PinRow(numbers, name, description, place, part.Text));
                }
            }
        }

        return hasColumns;
    }

    private bool TakeRanges(GridRow row, Place place)
    {
        var valueCells = Header.Groups.SelectMany(group => group).Select(column => CellUnder(row, column)).ToList();
        if (
            valueCells[0] is null
            || (!Header.Columns[0].HoldsValues && valueCells[0] == CellUnder(row, Header.Columns[0]))
        )
        {
            return false;
        }

        // A row that only a note's cell divides is still one row. One that has a name of its own is another.
        var ownCells = valueCells.Concat(LabelCells(row)).Append(SymbolCell(row)).ToList();
        if (ownCells.SequenceEqual(_lastValueCells))
        {
            return true;
        }

        _lastValueCells = ownCells;
        var stacked = valueCells.OfType<GridCell>().Where(IsStack).MaxBy(cell => cell.Lines.Count);
        var parts = stacked is null ? [row] : row.SplitAt(stacked.Lines, mustAlign: valueCells.Contains).ToList();
        foreach (var part in parts)
        {
            for (var group = 0; group < Header.Groups.Count; group++)
            {
                var read = ReadRange(part, Header.Groups[group], place);
                var isLost =
                    stacked is not null && valueCells.Exists(cell => cell is not null && !IsAligned(cell, stacked));
                Add(
                    isLost ? read with { Doubt = "its cells hold several values that do not line up" } : read,
                    place,
                    group
                );
            }
        }

        return true;
    }

    private static bool IsStack(GridCell cell) =>
        cell.Lines.Count > 1
        && cell.Lines.All(line => Printed.IsNumber(line.Text) || Printed.IsDash(line.Text))
        && cell.Lines[^1].Text.StartsWith('(') == cell.Lines[0].Text.StartsWith('(');

    private static bool IsAligned(GridCell cell, GridCell anchors) =>
        cell.Lines.All(line =>
            Printed.IsDash(line.Text)
            || anchors.Lines.Any(anchor => Math.Abs(anchor.Middle - line.Middle) < anchor.Size / 2)
        );

    /// <summary>All that stands left of the values, and under no title of another kind.</summary>
    private IEnumerable<GridCell> LabelCells(GridRow row)
    {
        var (left, right) = (Header.Columns[0].Left + Shift, Header.Groups[0][0].Left + Shift);
        var others = Header.Columns.Where(column => column.Role is not (ColumnRole.Label or ColumnRole.Symbol));
        var taken = others.Select(column => CellUnder(row, column)).Append(SymbolCell(row)).ToList();
        var labels = Header
            .Columns.Where(column => column.Role == ColumnRole.Label)
            .Select(column => column.Centre + Shift)
            .ToList();
        return row.Cells.Where(cell =>
            cell.Centre > left && cell.Centre < right && (!taken.Contains(cell) || labels.Exists(cell.Covers))
        );
    }

    private RangeRow ReadRange(GridRow row, List<Column> group, Place place)
    {
        var labelCells = LabelCells(row).ToList();
        string TextOf(GridCell? cell) =>
            cell is null || labelCells.Contains(cell) || Printed.IsDash(cell.Text) ? "" : cell.Text;
        string TextUnder(ColumnRole role) => TextOf(CellUnder(row, Header.Find(role)));

        var labels = labelCells
            .Select(cell => cell.Text)
            .Prepend(Subtitle ?? "")
            .Where(text => text.Length > 0 && !Printed.IsDash(text));
        var unit = Printed.Unit(TextUnder(ColumnRole.Unit)) is { Length: > 0 } own ? own : group[0].Unit;
        if (
            unit.Length == 0
            && Header.Find(ColumnRole.Unit) is null
            && row.At(Header.Groups[^1][^1].Right + Shift + UnitReach) is { } after
        )
        {
            // The title of the unit's column may be missing or misspelt.
            unit = Printed.IsUnit(Printed.Unit(after.Text)) ? Printed.Unit(after.Text) : "";
        }

        var read = new RangeRow([.. labels], TextOf(SymbolCell(row)), unit, place, row.Text)
        {
            Condition = TextUnder(ColumnRole.Condition),
            By = TextUnder(ColumnRole.By),
        };

        var (left, right) = (group[0].Left + Shift, group[^1].Right + Shift);
        foreach (var cell in row.Cells.Where(cell => cell.Text.Length > 0))
        {
            var columns = group.FindAll(column => cell.Covers(column.Centre + Shift));
            var isAmongValues = columns.Count > 0 || (cell.Centre > left && cell.Centre < right);
            read = columns switch
            {
                _ when !isAmongValues => read,
                [var only] when cell != CellUnder(row, Header.Find(ColumnRole.Unit)) => read.With(only.Role, cell.Text),
                [_, _, _] => read.WithMerged(cell.Text),
                _ => read.With(ColumnRole.Value, cell.Text),
            };
        }

        return read;
    }
}
