using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace PanelSdk.Formats;

/// <summary>Reads a sheet of pin tables from top to bottom: titles, headers, pins and footnotes.</summary>
internal sealed partial class PinTableReader(InputFile file, char separator)
{
    public const int MostColumns = 256;

    private const int MostRows = 20_000;
    private const int MostPins = 10_000;
    private const int MostListed = 12;
    private const string DefaultConnector = "CN1";

    private readonly PanelDraft _draft = new();
    private readonly Dictionary<ConnectorPin, long> _lineOfPin = [];
    private readonly List<long> _linesWithoutPin = [];
    private readonly List<long> _linesWithoutConnector = [];
    private PinTableHeader? _header;
    private string? _connector;

    // A title names the connector of the table whose header comes next.
    private string? _connectorInTitle;

    public PanelDraft Read()
    {
        var rowCount = 0;
        foreach (var row in PinTableRow.ReadAll(file, separator))
        {
            rowCount++;
            CheckShape(row, rowCount);
            ReadRow(row.Cleaned());
        }

        KeepChosenConnector();
        NoteMissingPins();
        NoteList("Lines with no pin, which are not read", _linesWithoutPin);
        NoteList(
            "Lines with an empty connector cell, read as merged with the one above",
            _linesWithoutConnector.Distinct()
        );
        NoteEncoding();
        return _draft;
    }

    private void CheckShape(PinTableRow row, int rowCount)
    {
        if (rowCount > MostRows || row.Cells.Length > MostColumns)
        {
            throw file.Error(
                row.Line,
                $"The table is past the limit of {MostRows} rows or {MostColumns} columns. Save the pin table alone."
            );
        }

        if (Array.Exists(row.Cells, HoldsFurtherRows))
        {
            throw file.Error(row.Line, "A cell opens a quote that takes in the rows below. Close the quote.");
        }
    }

    private bool HoldsFurtherRows(string cell) => RowStart().Matches(cell).Any(start => start.Value[^1] == separator);

    private void ReadRow(PinTableRow row)
    {
        if (PinTableHeader.From(row.Cells) is { } header)
        {
            StartTable(header);
            return;
        }

        if (_header is null)
        {
            ReadTitle(row);
            return;
        }

        var tablesWithPins = _header.Tables.FindAll(table => HasPins(row, table));
        if (tablesWithPins.Count == 0)
        {
            ReadTitle(row);
            _linesWithoutPin.Add(row.Line);
            return;
        }

        foreach (var table in tablesWithPins)
        {
            ReadPins(row, table, _header);
        }
    }

    private void StartTable(PinTableHeader header)
    {
        _header = header;
        _connector = _connectorInTitle ?? _connector;
        _connectorInTitle = null;
        NoteList("Columns that are not read", header.Unread.Select(UserText.Quote));
    }

    private void ReadTitle(PinTableRow row)
    {
        var connector = ConnectorName().Match(string.Join(' ', row.Cells));
        if (connector.Success)
        {
            _connectorInTitle = connector.Value;
        }
    }

    /// <summary>False for a title or a footnote.</summary>
    private static bool HasPins(PinTableRow row, PinColumns table)
    {
        var pins = row.Cell(table.Pin);
        if (pins.StartsWith("note", StringComparison.OrdinalIgnoreCase))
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
        if (pins.Length == 0)
        {
            throw file.Error(
                row.Line,
                $"{UserText.Quote(name)} has no pin number. "
                    + "If the cell was merged, unmerge it and give each row its pin."
            );
        }

        var ranges = PinNumbers.Read(pins, file, row.Line);
        CheckName(name, pins, row.Line);
        CheckCellCount(row, header);

        var connector = ReadConnector(row, header);
        var description = row.Cell(table.Description) is { Length: > 0 } text ? text : null;
        foreach (var range in ranges)
        {
            Add(new StatedPins(connector, range.First, range.Last, name, description, row.Line));
        }
    }

    private void CheckName(string name, string pins, long line)
    {
        if (name.Length == 0)
        {
            throw file.Error(
                line,
                $"Pin {UserText.Quote(pins)} has no name. "
                    + "If the cell was merged with the one above, repeat the name or write the pins as a range. "
                    + "Write NC for a pin that is not connected."
            );
        }

        if (name is "#NAME?" or "#REF!" or "#VALUE!")
        {
            throw file.Error(
                line,
                $"The name of pin {UserText.Quote(pins)} is a spreadsheet's error, {name}. "
                    + "A name that starts with + or - is taken for a formula: "
                    + "format the column as text and type it again."
            );
        }
    }

    private void CheckCellCount(PinTableRow row, PinTableHeader header)
    {
        if (row.Cells.Length <= header.Cells.Length)
        {
            return;
        }

        var separatorName = separator == '\t' ? "a tab" : $"'{separator}'";
        throw file.Error(
            row.Line,
            $"The row has {row.Cells.Length} cells and the header {header.Cells.Length}. "
                + $"Put a cell that has {separatorName} in quotes, or name the extra column."
        );
    }

    private string ReadConnector(PinTableRow row, PinTableHeader header)
    {
        var given = row.Cell(header.Connector);
        if (given.Length > 0)
        {
            _connector = given;
        }
        else if (_connector is null)
        {
            _connector = DefaultConnector;
            _draft.Notes.Add($"The table names no connector, so it is called {DefaultConnector}.");
        }
        else if (header.Connector is not null)
        {
            _linesWithoutConnector.Add(row.Line);
        }

        return _connector;
    }

    private void Add(StatedPins pins)
    {
        for (var number = pins.First; number <= pins.Last; number++)
        {
            var pin = new ConnectorPin(pins.Connector, number);
            if (!_lineOfPin.TryAdd(pin, pins.Line))
            {
                throw file.Error(
                    pins.Line,
                    $"Pin {number} of {UserText.Quote(pins.Connector)} is given twice, "
                        + $"first on line {_lineOfPin[pin]}. "
                        + "Give each pin once, or tell connectors apart in a 'Connector' column."
                );
            }
        }

        if (_lineOfPin.Count > MostPins)
        {
            throw file.Error(
                pins.Line,
                $"The table has more than the limit of {MostPins} pins. Save one panel's pins alone."
            );
        }

        _draft.Pins.Add(pins);
    }

    private void KeepChosenConnector()
    {
        if (_draft.Pins.Count == 0)
        {
            throw file.Error(line: null, "The table has a header and no pins. Add a row for each pin.");
        }

        if (file.Node is not { } wanted)
        {
            return;
        }

        var connectors = _draft.Pins.Select(pins => pins.Connector).Distinct().ToList();
        _draft.Pins.RemoveAll(pins => !Lookup.Same(pins.Connector, wanted));
        if (_draft.Pins.Count == 0)
        {
            var names = Listed(connectors.Select(UserText.Quote));
            throw file.Error(line: null, $"The table has no connector {UserText.Quote(wanted)}. Give one of: {names}.");
        }
    }

    private void NoteMissingPins()
    {
        foreach (var connector in _draft.Pins.GroupBy(pins => pins.Connector))
        {
            var numbers = Enumerable.Range(1, connector.Max(pins => pins.Last));
            var missing = numbers.Where(number => !_lineOfPin.ContainsKey(new ConnectorPin(connector.Key, number)));
            NoteList($"{UserText.Quote(connector.Key)} has no row for these pins", missing);
        }
    }

    private void NoteEncoding()
    {
        var isWideText = file.Bytes.Contains((byte)0);
        if (!isWideText && !Utf8.IsValid(file.Bytes))
        {
            _draft.Notes.Add(
                "The file is not UTF-8, so it is read as Windows-1252. "
                    + "If names or descriptions look wrong, save it as 'CSV UTF-8'."
            );
        }
    }

    private void NoteList<T>(string subject, IEnumerable<T> items)
    {
        if (!items.Any())
        {
            return;
        }

        var note = $"{subject}: {Listed(items)}.";
        if (!_draft.Notes.Contains(note))
        {
            _draft.Notes.Add(note);
        }
    }

    private static string Listed<T>(IEnumerable<T> items)
    {
        var listed = string.Join(", ", items.Take(MostListed));
        return items.Skip(MostListed).Any() ? $"{listed} and more" : listed;
    }

    [GeneratedRegex(@"\b(?:CN[A-Z]{0,2}|CON|J)[0-9]{1,3}\b")]
    private static partial Regex ConnectorName();

    [GeneratedRegex(@"^['=""]*\d(?!.*\p{L}{4})")]
    private static partial Regex StartsWithNumber();

    // A line break, a pin number and a separator.
    [GeneratedRegex(@"\n[0-9~-]{1,9}[,;\t](?=\S)")]
    private static partial Regex RowStart();

    private readonly record struct ConnectorPin(string Connector, int Number);
}
