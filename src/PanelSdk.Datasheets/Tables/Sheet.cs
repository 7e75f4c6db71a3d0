namespace PanelSdk.Datasheets;

/// <summary>What was found in a datasheet, before anything is made of it.</summary>
internal sealed class Sheet
{
    // Far above any datasheet.
    private const int MostRows = 20_000;

    private readonly Outline _outline = new();
    private int _rowCount;

    public List<SheetLine> Lines { get; } = [];

    public List<RangeTable> RangeTables { get; } = [];

    public List<PinTable> PinTables { get; } = [];

    public List<(Section Section, Place Place)> Pictures { get; } = [];

    /// <summary>A sentence for each page that could not be read.</summary>
    public List<string> UnreadPages { get; } = [];

    /// <summary>Whether the text was recognised from a scan, and so may have wrong digits.</summary>
    public bool IsRecognised { get; set; }

    public bool HasTables =>
        RangeTables.Exists(table => table.Rows.Count > 0) || PinTables.Exists(table => table.Rows.Count > 0);

    /// <summary>Whether rows were dropped, since there were too many.</summary>
    public bool IsCutShort => _rowCount > MostRows;

    public Section Section => _outline.Current;

    /// <summary>True if the line starts a section.</summary>
    public bool AddLine(string text, Place place, bool isInTable, bool isMarkedHeading = false)
    {
        var isHeading = !isInTable && _outline.Take(text, place, isMarkedHeading);
        Lines.Add(new(text, place, Section, isInTable));
        return isHeading;
    }

    public void AddPicture(Place place) => Pictures.Add((Section, place));

    public RangeTable StartRangeTable(Place place, string? title = null)
    {
        RangeTables.Add(new(Section, place, title));
        return RangeTables[^1];
    }

    public PinTable StartPinTable(Place place)
    {
        PinTables.Add(new(Section, place, Lines.Count));
        return PinTables[^1];
    }

    public void Add<TRow>(List<TRow> rows, TRow? row)
        where TRow : class
    {
        if (row is not null && ++_rowCount <= MostRows)
        {
            rows.Add(row);
        }
    }
}

/// <summary>A page of a PDF, counted from its first, or a line of a text.</summary>
internal readonly record struct Place(int Number, bool IsPage)
{
    public override string ToString() => $"{(IsPage ? "page" : "line")} {Numbers.Text(Number)}";
}

/// <summary>One line of text, whether or not it is part of a table.</summary>
internal sealed record SheetLine(string Text, Place Place, Section Section, bool IsInTable)
{
    /// <summary>The form in which the vocabulary is looked for.</summary>
    public string Spaced => field ??= Phrases.Spaced(Text);
}

/// <summary>A table with columns for the least, the typical and the greatest value.</summary>
/// <param name="Section">Where it stands.</param>
/// <param name="Place">Where it starts.</param>
/// <param name="Title">What stands over its columns, where a table has several sets of them.</param>
internal sealed record RangeTable(Section Section, Place Place, string? Title)
{
    public List<RangeRow> Rows { get; } = [];

    /// <summary>That of its section, unless it is a list of times named t1, t2 and so on. Those may stand under any heading.</summary>
    public SectionKind Kind
    {
        get
        {
            static bool IsDelay(RangeRow row) =>
                Phrases.Joined(row.Symbol.Length > 0 ? row.Symbol : row.Labels.FirstOrDefault() ?? "")
                    is ['t', >= '0' and <= '9', ..];

            var mayHoldDelays = Section.Kind is SectionKind.Unknown or SectionKind.Operating or SectionKind.Timing;
            var listsDelays =
                Rows.Count(row => IsDelay(row) && row.Unit is "ms" or "msec") * 2 > Rows.Count && Rows.Count > 2;
            return mayHoldDelays && listsDelays ? SectionKind.Power : Section.Kind;
        }
    }
}

/// <summary>A table of pins, or one page's part of it.</summary>
/// <param name="Section">Where it stands.</param>
/// <param name="Place">Where it starts.</param>
/// <param name="LineIndex">How many of the sheet's lines come before it.</param>
internal sealed record PinTable(Section Section, Place Place, int LineIndex)
{
    public List<PinRow> Rows { get; } = [];
}

/// <summary>One row of a pin table. It may be for several pins.</summary>
internal sealed record PinRow(List<int> Numbers, string Name, string Description, Place Place, string Printed);
