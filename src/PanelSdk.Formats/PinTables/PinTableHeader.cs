namespace PanelSdk.Formats;

/// <summary>The columns of one pin table. A header row has several where tables stand side by side.</summary>
internal sealed record PinColumns(int Pin, int Name, int? Description);

/// <summary>What the header row of a pin table says about its columns.</summary>
internal sealed record PinTableHeader(string[] Cells, List<PinColumns> Tables, int? Connector)
{
    // Each list has the surest name first.
    private static readonly string[] PinNames =
    [
        "pinno",
        "pinnumber",
        "pinnum",
        "pinnr",
        "pin#",
        "pin",
        "pins",
        "terminalno",
        "terminal",
        "no",
        "number",
        "nr",
        "#",
    ];
    private static readonly string[] SignalNames =
    [
        "symbol",
        "pinname",
        "signalname",
        "name",
        "signal",
        "pinsymbol",
        "netname",
        "net",
        "pinassignment",
        "assignment",
    ];
    private static readonly string[] DescriptionNames =
    [
        "description",
        "pindescription",
        "signaldescription",
        "desc",
        "function",
        "functions",
        "pinfunction",
        "meaning",
    ];
    private static readonly string[] ConnectorNames = ["connector", "connectorname", "conn", "cn"];

    public IEnumerable<string> Unread =>
        Cells.Where(
            (cell, column) =>
                cell.Length > 0
                && column != Connector
                && !Tables.Exists(table => column == table.Pin || column == table.Name || column == table.Description)
        );

    /// <summary>Null if the row is no header.</summary>
    public static PinTableHeader? From(string[] cells)
    {
        var keys = Array.ConvertAll(cells, cell =>
            string.Concat(cell.Split('(')[0].Where(letter => char.IsLetterOrDigit(letter) || letter == '#'))
                .ToLowerInvariant()
        );
        int? Column(IEnumerable<string> names, int start, int end) =>
            names
                .Select(name => (int?)Array.IndexOf(keys, name, start, end - start))
                .FirstOrDefault(column => column >= 0);

        if (Column(PinNames, 0, keys.Length) is not { } first)
        {
            return null;
        }

        // Each further table starts as far before its pin column as the first one does.
        var pins = Enumerable.Range(0, keys.Length).Where(column => keys[column] == keys[first]).ToList();
        var lead = Column(SignalNames, 0, first) is { } before ? first - before : 0;
        List<PinColumns> tables = [];
        for (var index = 0; index < pins.Count; index++)
        {
            var (pin, start, end) = (
                pins[index],
                index == 0 ? 0 : pins[index] - lead,
                index + 1 < pins.Count ? pins[index + 1] - lead : keys.Length
            );
            if (
                Column(SignalNames, start, end) is null
                && keys[pin] == "pin"
                && Column(["no", "number", "nr", "#"], start, end) is { } number
            )
            {
                tables.Add(new(number, pin, Column(DescriptionNames, start, end)));
            }
            else if (Column([.. SignalNames, "function", "pinfunction"], start, end) is { } name)
            {
                tables.Add(new(pin, name, Column(DescriptionNames.Where(other => other != keys[name]), start, end)));
            }
        }

        return tables.Count > 0 ? new(cells, tables, Column(ConnectorNames, 0, keys.Length)) : null;
    }
}
