using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads a sheet of pin tables from top to bottom: titles, headers, pins and footnotes.</summary>
internal sealed partial class PinSheetReader(
    PinSheet sheet,
    InputFile file,
    PinEntries entries,
    ConnectorChoice connectors
)
{
    private const int MostRows = 20_000;

    private readonly UnreadParts _unread = new(sheet);
    private readonly Dictionary<PinColumns, PinEntry> _entryAbove = [];
    private PinTableHeader? _header;

    public UnreadParts Read()
    {
        connectors.StartSheet(sheet);
        var rowCount = 0;
        foreach (var row in sheet.Rows)
        {
            rowCount++;
            CheckShape(row, rowCount);
            ReadRow(row.Cleaned());
        }

        return _unread;
    }

    // What was lost on the way may be the cause.
    private InputFileException Error(long line, string reason) =>
        file.Error(line, $"{sheet.MessagePrefix}{reason} {sheet.Note}".TrimEnd());

    private void CheckShape(PinTableRow row, int rowCount)
    {
        if (rowCount > MostRows || row.Cells.Length > PinTableReader.MostColumns)
        {
            throw Error(
                row.Line,
                $"The table is past the limit of {MostRows} rows or {PinTableReader.MostColumns} columns. Save the pin table alone."
            );
        }

        if (Array.Exists(row.Cells, HoldsFurtherRows))
        {
            throw Error(row.Line, "A cell opens a quote that takes in the rows below. Close the quote.");
        }
    }

    private bool HoldsFurtherRows(string cell) =>
        RowStart().Matches(cell).Any(start => start.Value[^1] == sheet.Separator);

    private void ReadRow(PinTableRow row)
    {
        // The second line of a tall header repeats the titles that are merged over both.
        var continuesHeader = _header is not null && row.MergedColumns.Contains(_header.Tables[0].Pin);
        if (!continuesHeader && PinTableHeader.From(row.Cells) is { } header)
        {
            StartTable(header);
            return;
        }

        var tablesWithPins = _header?.Tables.FindAll(table => HasPins(row, table)) ?? [];
        if (_header is null || tablesWithPins.Count == 0)
        {
            connectors.ReadTitle(row);
            _unread.LinesWithoutPin.Add(row.Line);
            _entryAbove.Clear();
            return;
        }

        foreach (var table in _header.Tables)
        {
            if (tablesWithPins.Contains(table))
            {
                ReadPins(row, table, _header);
            }
            else if ((row.Cell(table.Pin) + row.Cell(table.Name) + row.Cell(table.Description)).Length > 0)
            {
                _unread.PartlyReadLines.Add(row.Line);
            }
        }

        _unread.Columns.AddRange(
            _header.UntitledColumnsOf(row).Select(column => $"the untitled column {CellAddress.ColumnName(column)}")
        );
    }

    private void StartTable(PinTableHeader header)
    {
        _header = header;
        _entryAbove.Clear();
        connectors.StartTable();
        _unread.Columns.AddRange(header.Unread.Select(UserText.Quote));
    }

    /// <summary>False for a title or a footnote.</summary>
    private bool HasPins(PinTableRow row, PinColumns table)
    {
        var pins = row.Cell(table.Pin);
        if (row.MergedColumns.Contains(table.Pin))
        {
            return _entryAbove.ContainsKey(table);
        }

        if (TitleStart().IsMatch(pins))
        {
            return false;
        }

        if (StartsWithNumber().IsMatch(pins))
        {
            return true;
        }

        // Text that is alone on its row is a title or a footnote, wherever it stands.
        var name = row.Cell(table.Name);
        var isLoneText = row.HasOneFilledCell && name.Contains(' ');
        return name.Length > 0 && !isLoneText;
    }

    private void ReadPins(PinTableRow row, PinColumns table, PinTableHeader header)
    {
        var pins = row.Cell(table.Pin);
        var name = PastedText.PlainDashes(row.Cell(table.Name));
        var description = row.Cell(table.Description) is { Length: > 0 } text ? text : null;
        if (row.MergedColumns.Contains(table.Pin) && (name.Length == 0 || name == _entryAbove[table].Name))
        {
            Continue(_entryAbove[table], row.MergedColumns.Contains(table.Description ?? -1) ? null : description);
            return;
        }

        if (!PinNumbers.MayBePins(pins))
        {
            _unread.OddPins.Add($"{row.Line} ({UserText.Quote(pins)})");
            _entryAbove.Remove(table);
            return;
        }

        CheckPinCell(row, table, name);
        var ranges = PinNumbers.Read(pins, reason => Error(row.Line, reason));
        CheckName(name, pins, row.Line);
        CheckCellCount(row, header);

        var entry = new PinEntry(ReadConnector(row, header, ranges), ranges, name, row.Line)
        {
            Description = description,
        };
        if (entries.TryAdd(entry, sheet) is { } fault)
        {
            throw Error(row.Line, fault);
        }

        _entryAbove[table] = entry;
    }

    /// <summary>A pin that is merged over several rows has a line of its description on each.</summary>
    private static void Continue(PinEntry entry, string? description)
    {
        if (description is not null)
        {
            entry.Description = entry.Description is null ? description : $"{entry.Description}; {description}";
        }
    }

    private void CheckPinCell(PinTableRow row, PinColumns table, string name)
    {
        if (row.Cell(table.Pin).Length == 0 || row.MergedColumns.Contains(table.Pin))
        {
            throw Error(
                row.Line,
                $"{UserText.Quote(name)} has no pin number of its own. "
                    + "If the cell was merged, unmerge it and give each row its pin."
            );
        }
    }

    private void CheckName(string name, string pins, long line)
    {
        if (name.Length == 0)
        {
            throw Error(
                line,
                $"Pin {UserText.Quote(pins)} has no name. "
                    + "If the cell was merged with the one above, repeat the name or write the pins as a range. "
                    + "Write NC for a pin that is not connected."
            );
        }

        if (name is "#NAME?" or "#REF!" or "#VALUE!")
        {
            throw Error(
                line,
                $"The name of pin {UserText.Quote(pins)} is a spreadsheet's error, {name}. "
                    + "A name that starts with + or - is taken for a formula: "
                    + "format the column as text and type it again."
            );
        }
    }

    private void CheckCellCount(PinTableRow row, PinTableHeader header)
    {
        // A workbook has no separator that could have split a cell.
        if (row.Cells.Length <= header.Cells.Length || sheet.Separator is null)
        {
            return;
        }

        var mend = sheet.Separator switch
        {
            '|' => @"Write \| for a '|' in a cell",
            '\t' => "Put a cell that has a tab in quotes",
            _ => $"Put a cell that has '{sheet.Separator}' in quotes",
        };
        throw Error(
            row.Line,
            $"The row has {row.Cells.Length} cells and the header {header.Cells.Length}. {mend}, or name the extra column."
        );
    }

    private string ReadConnector(PinTableRow row, PinTableHeader header, List<PinRange> ranges)
    {
        var given = row.Cell(header.Connector);
        if (given.Length == 0 && header.Connector is not null && connectors.HasOne)
        {
            _unread.LinesWithoutConnector.Add(row.Line);
        }

        return connectors.Choose(given, ranges);
    }

    // A footnote, or a connector's name, which would pass for a lettered pin.
    [GeneratedRegex("^(?:note|(?:CN[A-Z]{0,2}|CON)[0-9]{1,3}$)", RegexOptions.IgnoreCase)]
    private static partial Regex TitleStart();

    [GeneratedRegex(@"^['=""]*\d(?!.*\p{L}{4})")]
    private static partial Regex StartsWithNumber();

    // A line break, a pin number and a separator.
    [GeneratedRegex(@"\n[0-9~-]{1,9}[,;\t](?=\S)")]
    private static partial Regex RowStart();
}
