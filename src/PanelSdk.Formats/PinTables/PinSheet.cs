namespace PanelSdk.Formats;

/// <summary>Rows that may hold pin tables: a CSV file, a sheet of a workbook, or a table of a Markdown file.</summary>
/// <param name="Rows">Those that are not empty.</param>
internal sealed record PinSheet(IEnumerable<PinTableRow> Rows)
{
    public const int MostRowsAboveHeader = 50;

    /// <summary>The sheet's name or the table's heading, by which the user can pick it.</summary>
    public string? Title { get; init; }

    /// <summary>The connector that the title, or the prose above the table, names.</summary>
    public string? Connector { get; init; }

    /// <summary>What a note calls the sheet if it is not read.</summary>
    public string Label { get; init; } = "";

    /// <summary>What goes before a message about a row, where the row's number alone does not find it.</summary>
    public string MessagePrefix { get; init; } = "";

    public bool IsHidden { get; init; }

    /// <summary>What separates cells in the text. Null for a workbook.</summary>
    public char? Separator { get; init; }

    /// <summary>What was lost on the way from the file to the rows.</summary>
    public string? Note { get; init; }

    public PinTableHeader? FindHeader() =>
        Rows.Take(MostRowsAboveHeader)
            .Where(row => row.Cells.Length <= PinTableReader.MostColumns)
            .Select(row => PinTableHeader.From(row.Cells))
            .FirstOrDefault(header => header is not null);
}
