namespace PanelSdk.Formats;

/// <summary>A row of a spreadsheet that was saved as CSV.</summary>
/// <param name="Cells">Without the empty ones at its end.</param>
/// <param name="Line">The line on which it starts.</param>
internal sealed record PinTableRow(string[] Cells, long Line)
{
    public bool HasOneFilledCell => Cells.Count(cell => cell.Length > 0) == 1;

    public static IEnumerable<PinTableRow> ReadAll(InputFile file, char separator)
    {
        var lines = new InputLines(new MemoryStream(file.Bytes), file.Path);
        foreach (var cells in CsvRows.Read(lines, separator))
        {
            var lastFilled = Array.FindLastIndex(cells, cell => cell.Length > 0);
            var breaksInCells = cells.Sum(cell => cell.AsSpan().Count('\n'));
            yield return new PinTableRow(cells[..(lastFilled + 1)], lines.Number - breaksInCells);
        }
    }

    /// <summary>Empty where the table has no such column, or the row ends before it.</summary>
    public string Cell(int? column) => column < Cells.Length ? Cells[column.Value] : "";

    /// <summary>Without invisible characters, and with one space between words.</summary>
    public PinTableRow Cleaned() => this with { Cells = Array.ConvertAll(Cells, Clean) };

    private static string Clean(string cell)
    {
        var visible = string.Concat(cell.Where(letter => !PastedText.IsInvisible(letter)));
        var words = visible.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }
}
