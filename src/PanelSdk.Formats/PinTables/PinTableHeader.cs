namespace PanelSdk.Formats;

/// <summary>The columns of one pin table. A header row has several where tables stand side by side.</summary>
internal sealed record PinColumns(int Pin, int Name, int? Description);

/// <summary>What the header row of a pin table says about its columns.</summary>
internal sealed record PinTableHeader(string[] Cells, List<PinColumns> Tables, int? Connector)
{
    // Each list has the surest name first.
    private static readonly string[] SurePinNames =
    [
        .. Words("pinno pinnumber pinnum pinnr pin# pin pins terminalno terminal"),
        .. Words("引脚号 引脚序号 引脚编号 管脚号 引脚 管脚 脚位 腳位 ピン番号 端子番号 ピンno 端子no ピン 핀번호 핀"),
        .. Words("номервывода номерконтакта вывода контакта вывод контакт"),
    ];
    private static readonly string[] NumberNames = Words("no number nr # 序号 编号 番号 번호 № номер");
    private static readonly string[] PinNames = [.. SurePinNames, .. NumberNames];
    private static readonly string[] PlainNames = Words("name 名称 名稱 이름 명칭 имя название наименование");
    private static readonly string[] SignalNames =
    [
        .. Words("symbol pinname signalname name signal pinsymbol netname net pinassignment assignment"),
        .. Words(
            "符号 符號 引脚名称 管脚名称 信号名称 信号名 信号 記号 端子名 ピン名 기호 신호명 신호 핀이름 обозначение сигнал цепь"
        ),
        .. PlainNames,
    ];
    private static readonly string[] DescriptionNames =
    [
        .. Words("description pindescription signaldescription desc function functions pinfunction meaning"),
        .. Words("描述 说明 說明 功能描述 功能说明 功能 説明 機能 설명 기능 описание назначение функция"),
    ];
    private static readonly string[] LimitAndPartNames = Words("min max typ qty quantity");
    private static readonly string[] ConnectorTitles = ["connector", "connectorname", "conn", "cn"];

    // Without a column of names, the function names the signal; or else "Pin" does, beside a column of numbers.
    private static readonly string[] SignalOrFunctionNames = [.. SignalNames, "function", "pinfunction"];

    /// <summary>False for a header that a list of parts, limits or revisions could have too.</summary>
    public bool IsSurelyOfPins
    {
        get
        {
            var keys = Array.ConvertAll(Cells, KeyOf);
            if (keys.Any(SurePinNames.Contains))
            {
                return true;
            }

            var hasPlainName = PlainNames.Contains(keys[Tables[0].Name]);
            return !hasPlainName && !keys.Any(LimitAndPartNames.Contains);
        }
    }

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

        return new PinTableHeader(cells, tables, Connector: FindColumn(keys, ConnectorTitles, Range.All));
    }

    /// <summary>The columns in which a row has text and the header has none.</summary>
    public IEnumerable<int> UntitledColumnsOf(PinTableRow row) =>
        Enumerable
            .Range(0, row.Cells.Length)
            .Where(column => row.Cells[column].Length > 0 && string.IsNullOrEmpty(Cells.ElementAtOrDefault(column)));

    private static string[] Words(string list) => list.Split(' ');

    /// <summary>Turns "Pin No. (note 1)" into "pinno".</summary>
    private static string KeyOf(string title)
    {
        var beforeRemark = title.Split('(', '（')[0];
        if (beforeRemark.Trim() == "№")
        {
            return "№";
        }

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
