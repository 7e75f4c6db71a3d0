using System.Text.RegularExpressions;

namespace PanelSdk.Datasheets;

/// <summary>Reads plain or Markdown text into a <see cref="Sheet"/>.</summary>
/// <remarks>
/// A table has tabs or pipes between its cells, or is laid out with spaces, or is only a run of words, as recognised text is.
/// </remarks>
internal sealed partial class TextSheet
{
    private const int LongestLine = 2000;

    // A letter is 1 wide. With this size, one space joins two words and two spaces part them.
    private const double LetterSize = 1.8;
    private const double LinePitch = 2.2;

    private readonly Sheet _sheet = new();
    private readonly GridTables _delimited;
    private readonly LooseTables _laidOut;
    private readonly WordRunTables _wordRuns;

    private TextSheet()
    {
        _delimited = new(_sheet);
        _laidOut = new(_sheet);
        _wordRuns = new(_sheet);
    }

    public static Sheet Read(string text, CancellationToken cancellation)
    {
        var reader = new TextSheet();
        var lines = LinesOf(text);
        var isLaidOut = lines.Count(line => ColumnGaps().IsMatch(line.Text)) * 12 > lines.Count;
        reader._laidOut.StartPage(isLaidOut ? [.. lines.Select((line, index) => Positioned(line.Text, index))] : []);
        var hasPipeTables = lines.Exists(line => PipeRule().IsMatch(line.Text));
        for (var index = 0; index < lines.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            reader.Take(lines, index, isLaidOut, hasPipeTables);
        }

        return reader._sheet;
    }

    /// <summary>Without empty lines. A text with form feeds, as pdftotext writes it, has pages.</summary>
    private static List<(string Text, Place Place)> LinesOf(string text)
    {
        var hasPages = text.Contains('\f', StringComparison.Ordinal);
        List<(string Text, Place Place)> lines = [];
        var (page, number) = (1, 0);
        foreach (var line in text.Split('\n'))
        {
            page += line.Count(letter => letter == '\f');
            number++;
            var plain = SheetMarkup.Remove(
                line[..Math.Min(line.Length, LongestLine)].Replace("\f", "", StringComparison.Ordinal)
            );
            if (Printed.Tidy(plain).Length > 0)
            {
                lines.Add((plain, new(hasPages ? page : number, hasPages)));
            }
        }

        return lines;
    }

    private static WordRow Positioned(string line, int index)
    {
        var words = NonSpace()
            .Matches(line)
            .Select(word => new Word(
                Printed.Tidy(word.Value),
                word.Index,
                word.Index + word.Length,
                index * LinePitch,
                LetterSize
            ));
        return WordRow.Of(words)[0];
    }

    private static string[]? CellsOf(string line, bool hasPipeTables)
    {
        if (line.Contains('\t', StringComparison.Ordinal))
        {
            return [.. line.Split('\t').Select(Printed.Tidy)];
        }

        var trimmed = line.Trim();
        var isPipeRow = hasPipeTables && trimmed.Count(letter => letter == '|') >= (trimmed.StartsWith('|') ? 2 : 1);
        return isPipeRow
            ?
            [
                .. CellBreak()
                    .Split(OuterPipes().Replace(trimmed, ""))
                    .Select(cell => Printed.Tidy(cell.Replace("\\|", "|", StringComparison.Ordinal))),
            ]
            : null;
    }

    private void Take(List<(string Text, Place Place)> lines, int index, bool isLaidOut, bool hasPipeTables)
    {
        var (line, place) = lines[index];
        if (PipeRule().IsMatch(line))
        {
            return;
        }

        bool isInTable;
        if (CellsOf(line, hasPipeTables) is { } cells)
        {
            var next = lines.Skip(index + 1).Take(2).FirstOrDefault(other => !PipeRule().IsMatch(other.Text)).Text;
            TakeCells(cells, next is null ? null : CellsOf(next, hasPipeTables), place);
            (line, isInTable) = (string.Join(' ', cells), cells.Count(cell => cell.Length > 0) > 1);
        }
        else
        {
            isInTable = isLaidOut ? _laidOut.Take(index, place) : _wordRuns.Take(Printed.Tidy(line), place);
        }

        var isMarkedHeading = line.StartsWith('#');
        var chapter = _sheet.Section.Chapter;
        if (_sheet.AddLine(Printed.Tidy(line.TrimStart('#')), place, isInTable && !isMarkedHeading, isMarkedHeading))
        {
            _laidOut.Close();
            _wordRuns.Close();

            // Converters lose the header of a table, so the last one serves the rest of a chapter of timings.
            if (
                _sheet.Section.Chapter != chapter
                || _sheet.Section.Kind != SectionKind.Timing
                || _delimited.Header is { IsOfPins: true }
            )
            {
                _delimited.Close();
            }
        }
    }

    private void TakeCells(string[] cells, string[]? next, Place place)
    {
        // A merged cell shifts the rest of its row, so the unit is a surer guide than the cell's place.
        if (_delimited.Header is { IsOfPins: false } header && ValueRun.ReadCells(cells, header, place) is { } row)
        {
            _delimited.Add(row, place);
            return;
        }

        _delimited.Take(GridRow.Delimited(cells), next is null ? null : GridRow.Delimited(next), place);
    }

    [GeneratedRegex(@"\S {3,}\S.* {3}\S")]
    private static partial Regex ColumnGaps();

    [GeneratedRegex(@"^(?=.*\|)(?=.*---)[\s|:-]+$")]
    private static partial Regex PipeRule();

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex CellBreak();

    [GeneratedRegex(@"^\||\|$")]
    private static partial Regex OuterPipes();

    [GeneratedRegex(@"\S+")]
    private static partial Regex NonSpace();
}
