using System.Text;

namespace PanelSdk.Formats;

/// <summary>A row of a table.</summary>
/// <param name="Cells">Without the empty ones at its end.</param>
/// <param name="Line">The line on which it starts.</param>
internal sealed record PinTableRow(string[] Cells, long Line)
{
    /// <summary>The columns whose cell is merged with the one above, and repeats its text.</summary>
    public IReadOnlyList<int> MergedColumns { get; init; } = [];

    public bool HasOneFilledCell => Cells.Count(cell => cell.Length > 0) == 1;

    public static PinTableRow Of(string[] cells, long line) =>
        new(cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)], line);

    public static IEnumerable<PinTableRow> ReadAll(InputFile file, char separator)
    {
        var lines = new InputLines(new MemoryStream(Encoding.UTF8.GetBytes(file.Text)), file.Path);
        foreach (var cells in CsvRows.Read(lines, separator))
        {
            var breaksInCells = cells.Sum(cell => cell.AsSpan().Count('\n'));
            yield return Of(cells, lines.Number - breaksInCells);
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
