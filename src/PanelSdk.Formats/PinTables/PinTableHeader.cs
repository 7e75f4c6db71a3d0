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

    // Without a column of names, the function names the signal; or else "Pin" does, beside a column of numbers.
    private static readonly string[] SignalOrFunctionNames = [.. SignalNames, "function", "pinfunction"];
    private static readonly string[] NumberNames = ["no", "number", "nr", "#"];

    /// <summary>The titles of the columns that mean nothing to us.</summary>
    public IEnumerable<string> Unread => Cells.Where((title, column) => title.Length > 0 && !IsRead(column));

    /// <summary>Null if the row is no header.</summary>
    public static PinTableHeader? From(string[] cells)
    {
        var keys = Array.ConvertAll(cells, KeyOf);
        if (FindColumn(keys, PinNames, Range.All) is not { } firstPin)
        {
            return null;
        }

        var tables = FindTables(keys, firstPin);
        if (tables.Count == 0)
        {
            return null;
        }

        return new PinTableHeader(cells, tables, Connector: FindColumn(keys, ConnectorNames, Range.All));
    }

    /// <summary>Turns "Pin No. (note 1)" into "pinno".</summary>
    private static string KeyOf(string title)
    {
        var beforeRemark = title.Split('(')[0];
        var letters = beforeRemark.Where(letter => char.IsLetterOrDigit(letter) || letter == '#');
        return string.Concat(letters).ToLowerInvariant();
    }

    private static List<PinColumns> FindTables(string[] keys, int firstPin)
    {
        var pinColumns = Enumerable.Range(0, keys.Length).Where(column => keys[column] == keys[firstPin]).ToList();

        // Each further table starts as far before its pin column as the first one does.
        var lead = FindColumn(keys, SignalNames, ..firstPin) is { } name ? firstPin - name : 0;
        var tables = new List<PinColumns>();
        for (var index = 0; index < pinColumns.Count; index++)
        {
            var start = index == 0 ? 0 : pinColumns[index] - lead;
            var end = index == pinColumns.Count - 1 ? keys.Length : pinColumns[index + 1] - lead;
            if (FindTable(keys, pinColumns[index], start..end) is { } table)
            {
                tables.Add(table);
            }
        }

        return tables;
    }

    private static PinColumns? FindTable(string[] keys, int pin, Range columns)
    {
        var pinMayBeTheName = keys[pin] == "pin" && FindColumn(keys, SignalNames, columns) is null;
        if (pinMayBeTheName && FindColumn(keys, NumberNames, columns) is { } number)
        {
            return new PinColumns(Pin: number, Name: pin, Description: FindColumn(keys, DescriptionNames, columns));
        }

        if (FindColumn(keys, SignalOrFunctionNames, columns) is not { } name)
        {
            return null;
        }

        var otherNames = DescriptionNames.Where(other => other != keys[name]);
        return new PinColumns(pin, name, Description: FindColumn(keys, otherNames, columns));
    }

    /// <summary>The column that has the surest of the names.</summary>
    private static int? FindColumn(string[] keys, IEnumerable<string> names, Range columns)
    {
        var (start, count) = columns.GetOffsetAndLength(keys.Length);
        foreach (var name in names)
        {
            var column = Array.IndexOf(keys, name, start, count);
            if (column >= 0)
            {
                return column;
            }
        }

        return null;
    }

    private bool IsRead(int column) =>
        column == Connector
        || Tables.Exists(table => column == table.Pin || column == table.Name || column == table.Description);
}
