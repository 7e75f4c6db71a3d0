namespace PanelSdk.Formats;

/// <summary>Follows which connector the rows belong to: the one in their cell or title, or else the one before.</summary>
internal sealed class ConnectorChoice(List<PinSheet> sheets, PinEntries entries, List<string> notes)
{
    private readonly HashSet<string?> _takenNames = [.. sheets.Select(sheet => sheet.Connector)];
    private string? _current;

    // A title names the connector of the table whose header comes next.
    private string? _inTitle;

    // The sheet that has begun, for as long as nothing has said what its connector is.
    private PinSheet? _unnamedSheet;

    public bool HasOne => _current is not null;

    public void StartSheet(PinSheet sheet) => (_inTitle, _unnamedSheet) = (sheet.Connector, sheet);

    public void ReadTitle(PinTableRow row) =>
        _inTitle = ConnectorNames.FirstIn(string.Join(' ', row.Cells)) ?? _inTitle;

    public void StartTable()
    {
        if (_inTitle is not null)
        {
            (_current, _inTitle, _unnamedSheet) = (_inTitle, null, null);
        }
    }

    /// <summary>The connector of a row, from its connector cell, which may be empty, and its pins.</summary>
    public string Choose(string cell, List<PinRange> ranges)
    {
        if (cell.Length > 0)
        {
            _current = cell;
        }
        else if (_current is null || (_unnamedSheet is not null && entries.HasAny(_current, ranges)))
        {
            _current = FreeName();
            var table =
                sheets.Count > 1 ? $"No connector is named for {_unnamedSheet?.Label}" : "The table names no connector";
            notes.Add($"{table}, so it is called {_current}.");
        }
        else if (_unnamedSheet is not null)
        {
            notes.Add($"No connector is named for {_unnamedSheet.Label}, so it continues {UserText.Quote(_current)}.");
        }

        _unnamedSheet = null;
        _takenNames.Add(_current);
        return _current;
    }

    private string FreeName() =>
        Enumerable
            .Range(1, _takenNames.Count + 1)
            .Select(number => $"CN{number}")
            .First(name => !_takenNames.Contains(name));
}
