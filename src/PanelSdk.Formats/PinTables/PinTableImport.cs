using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace PanelSdk.Formats;

/// <summary>Reads a pin table that a spreadsheet saved as CSV.</summary>
internal sealed partial class PinTableImport(InputFile file, char separator)
{
    private const int MostRowsAboveHeader = 50;
    private const int MostColumns = 256;
    private const int MostRows = 20_000;
    private const int MostPins = 10_000;

    private readonly PanelDraft _panel = new();
    private readonly Dictionary<(string Connector, int Pin), long> _lineOfPin = [];
    private readonly List<long> _skippedLines = [];
    private readonly List<long> _filledLines = [];
    private string? _connector;

    public static bool Recognizes(InputFile file) =>
        Path.GetExtension(file.Path).ToUpperInvariant() is ".CSV" or ".TSV" or ".XLSX" or ".XLS" or ".ODS"
        || Separator(file) is not null;

    public static PanelDraft Read(InputFile file) =>
        Separator(file) is { } separator
            ? new PinTableImport(file, separator).Read()
            : throw file.Error(
                null,
                file.Text.Contains('\0')
                    ? "This is a workbook or other binary data, not text. Save the sheet as CSV."
                    : $"None of the first {MostRowsAboveHeader} rows is a pin table's header. Name one column 'Pin' and another 'Name', and separate them by commas, semicolons or tabs."
            );

    private static char? Separator(InputFile file) =>
        ",;\t"
            .Select(separator => (char?)separator)
            .FirstOrDefault(separator =>
            {
                try
                {
                    return Rows(file, separator!.Value)
                        .Take(MostRowsAboveHeader)
                        .Any(row => row.Cells.Length <= MostColumns && PinTableHeader.From(row.Cells) is not null);
                }
                catch (InputFileException)
                {
                    // It is no table with this separator.
                    return false;
                }
            });

    /// <summary>Each row with its first line, and without the empty cells at its end.</summary>
    private static IEnumerable<(string[] Cells, long Line)> Rows(InputFile file, char separator)
    {
        var lines = new InputLines(new MemoryStream(file.Bytes), file.Path);
        return CsvRows
            .Read(lines, separator)
            .Select(cells =>
                (
                    cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)],
                    lines.Number - cells.Sum(cell => cell.AsSpan().Count('\n'))
                )
            );
    }

    private static string Clean(string cell) =>
        string.Join(
            ' ',
            string.Concat(cell.Where(letter => !PastedText.IsInvisible(letter)))
                .Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)
        );

    private static string Listed<T>(IEnumerable<T> items) =>
        string.Join(", ", items.Take(12)) + (items.Skip(12).Any() ? " and more" : "");

    private PanelDraft Read()
    {
        var (header, title, count) = (default(PinTableHeader), default(string), 0);
        foreach (var (raw, line) in Rows(file, separator))
        {
            if (++count > MostRows || raw.Length > MostColumns)
            {
                throw file.Error(
                    line,
                    $"The table is past the limit of {MostRows} rows or {MostColumns} columns. Save the pin table alone."
                );
            }

            if (Array.Exists(raw, cell => SwallowedRow().Matches(cell).Any(row => row.Value[^1] == separator)))
            {
                throw file.Error(line, "A cell opens a quote that takes in the rows below. Close the quote.");
            }

            var cells = Array.ConvertAll(raw, Clean);
            if (PinTableHeader.From(cells) is { } found)
            {
                (header, _connector, title) = (found, title ?? _connector, null);
                Note(found.Unread.Select(UserText.Quote), columns => $"Columns that are not read: {columns}.");
            }
            else if (header is null || !ReadRow(header, cells, line))
            {
                title = ConnectorInTitle().Match(string.Join(' ', cells)) is { Success: true } named
                    ? named.Value
                    : title;
                _skippedLines.AddRange(header is null ? [] : [line]);
            }
        }

        return Finish();
    }

    /// <summary>False for a title or a footnote.</summary>
    private bool ReadRow(PinTableHeader header, string[] cells, long line)
    {
        string Cell(int? column) => column < cells.Length ? cells[column.Value] : "";
        var hasPins = false;
        foreach (var table in header.Tables)
        {
            var (pins, name, description) = (
                Cell(table.Pin),
                PastedText.PlainDashes(Cell(table.Name)),
                Cell(table.Description)
            );
            if (
                pins.StartsWith("note", StringComparison.OrdinalIgnoreCase)
                || (name.Length == 0 && !StartsWithNumber().IsMatch(pins))
            )
            {
                continue;
            }

            // Text that is alone on its row is a title or a footnote, wherever it stands.
            if (!StartsWithNumber().IsMatch(pins) && cells.Count(cell => cell.Length > 0) == 1 && name.Contains(' '))
            {
                continue;
            }

            if (pins.Length == 0)
            {
                throw file.Error(
                    line,
                    $"{UserText.Quote(name)} has no pin number. If the cell was merged, unmerge it and give each row its pin."
                );
            }

            var ranges = PinNumbers.Read(pins, reason => file.Error(line, reason));
            if (Fault(header, cells, pins, name) is { } fault)
            {
                throw file.Error(line, fault);
            }

            if (header.Connector is not null)
            {
                _filledLines.AddRange(Cell(header.Connector).Length == 0 && _connector is not null ? [line] : []);
                _connector = Cell(header.Connector) is { Length: > 0 } given ? given : _connector;
            }

            if (_connector is null)
            {
                _connector = "CN1";
                _panel.Notes.Add("The table names no connector, so it is called CN1.");
            }

            ranges.ForEach(range =>
                Add(new(_connector, range.First, range.Last, name, description.Length > 0 ? description : null, line))
            );
            hasPins = true;
        }

        return hasPins;
    }

    private string? Fault(PinTableHeader header, string[] cells, string pins, string name) =>
        name switch
        {
            "" =>
                $"Pin {UserText.Quote(pins)} has no name. If the cell was merged with the one above, repeat the name or write the pins as a range. Write NC for a pin that is not connected.",
            "#NAME?" or "#REF!" or "#VALUE!" =>
                $"The name of pin {UserText.Quote(pins)} is a spreadsheet's error, {name}. A name that starts with + or - is taken for a formula: format the column as text and type it again.",
            _ when cells.Length > header.Cells.Length =>
                $"The row has {cells.Length} cells and the header {header.Cells.Length}. Put a cell that has {(separator == '\t' ? "a tab" : $"'{separator}'")} in quotes, or name the extra column.",
            _ => null,
        };

    private void Add(StatedPins pins)
    {
        for (var pin = pins.First; pin <= pins.Last; pin++)
        {
            if (!_lineOfPin.TryAdd((pins.Connector, pin), pins.Line))
            {
                throw file.Error(
                    pins.Line,
                    $"Pin {pin} of {UserText.Quote(pins.Connector)} is given twice, first on line {_lineOfPin[(pins.Connector, pin)]}. Give each pin once, or tell connectors apart in a 'Connector' column."
                );
            }
        }

        _panel.Pins.Add(
            _lineOfPin.Count <= MostPins
                ? pins
                : throw file.Error(
                    pins.Line,
                    $"The table has more than the limit of {MostPins} pins. Save one panel's pins alone."
                )
        );
    }

    private PanelDraft Finish()
    {
        var connectors = _panel.Pins.Select(pins => pins.Connector).Distinct().ToList();
        _panel.Pins.RemoveAll(pins => file.Node is not null && !Lookup.Same(pins.Connector, file.Node));
        if (_panel.Pins.Count == 0)
        {
            throw file.Error(
                null,
                connectors.Count == 0
                    ? "The table has a header and no pins. Add a row for each pin."
                    : $"The table has no connector {UserText.Quote(file.Node!)}. Give one of: {Listed(connectors.Select(UserText.Quote))}."
            );
        }

        foreach (var connector in _panel.Pins.GroupBy(pins => pins.Connector))
        {
            var missing = Enumerable
                .Range(1, connector.Max(pins => pins.Last))
                .Where(pin => !_lineOfPin.ContainsKey((connector.Key, pin)));
            Note(missing, pins => $"{UserText.Quote(connector.Key)} has no row for these pins: {pins}.");
        }

        Note(_skippedLines, lines => $"Lines with no pin, which are not read: {lines}.");
        Note(_filledLines.Distinct(), lines =>
            $"Lines with an empty connector cell, read as merged with the one above: {lines}."
        );
        if (!file.Bytes.Contains((byte)0) && !Utf8.IsValid(file.Bytes))
        {
            _panel.Notes.Add(
                "The file is not UTF-8, so it is read as Windows-1252. If names or descriptions look wrong, save it as 'CSV UTF-8'."
            );
        }

        return _panel;
    }

    private void Note<T>(IEnumerable<T> items, Func<string, string> sentence)
    {
        if (items.Any() && sentence(Listed(items)) is var note && !_panel.Notes.Contains(note))
        {
            _panel.Notes.Add(note);
        }
    }

    [GeneratedRegex(@"\b(?:CN[A-Z]{0,2}|CON|J)[0-9]{1,3}\b")]
    private static partial Regex ConnectorInTitle();

    [GeneratedRegex(@"^['=""]*\d(?!.*\p{L}{4})")]
    private static partial Regex StartsWithNumber();

    [GeneratedRegex(@"\n[0-9~-]{1,9}[,;\t](?=\S)")]
    private static partial Regex SwallowedRow();
}
