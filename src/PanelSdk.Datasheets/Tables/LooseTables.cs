using System.Text.RegularExpressions;

namespace PanelSdk.Datasheets;

/// <summary>Reads tables that have no upright lines, by where each word stands under the titles.</summary>
internal sealed partial class LooseTables(Sheet sheet)
{
    // As multiples of the font's size.
    private const double HeaderReach = 1.7;
    private const double LabelReach = 1.3;

    // A name that is within this multiple of its distance from another row too belongs to neither alone.
    private const double SharedLabelReach = 1.2;

    // So many lines in a row without a value end a table of ranges. A table of pins may go on after a page's head.
    private const int MostIdleLines = 5;

    private List<WordRow> _lines = [];
    private Header? _header;
    private List<RangeTable> _ranges = [];
    private PinTable? _pins;
    private int _idleLines;

    public void Close() => _header = null;

    public void StartPage(List<WordRow> lines)
    {
        _lines = lines;
        _header = _header is { IsOfPins: true } ? _header : null;
    }

    /// <summary>True if the line is a header or a row.</summary>
    public bool Take(int index, Place place)
    {
        var line = _lines[index];
        if (Header.MayBeIn(line) && HeaderAt(index) is { } header)
        {
            (_header, _idleLines) = (header, 0);
            _pins = header.IsOfPins ? sheet.StartPinTable(place) : null;
            _ranges = header.IsOfPins ? [] : header.Groups.ConvertAll(_ => sheet.StartRangeTable(place));
            return true;
        }

        if (_header is null)
        {
            return false;
        }

        if (_pins is not null)
        {
            return new LoosePinRow(_header, line).AddTo(sheet, _pins, place);
        }

        var row = new LooseRangeRow(_header, line);
        if (NoteStart().IsMatch(line.Text) || (!row.HasValues && ++_idleLines > MostIdleLines))
        {
            Close();
        }

        if (_header is null || !row.HasValues)
        {
            return false;
        }

        _idleLines = 0;
        for (var group = 0; group < _ranges.Count; group++)
        {
            sheet.Add(_ranges[group].Rows, row.Read(group, LabelLine(index, -1), LabelLine(index, 1), place));
        }

        return true;
    }

    /// <summary>Joins words into the longest titles that they make, since titles may stand as close as words do.</summary>
    private static List<Word> TitlesIn(WordRow line)
    {
        List<Word> titles = [];
        foreach (var word in line.Words)
        {
            var isClose = titles is [.., var last] && word.Left - last.Right < word.Size;
            if (
                isClose
                && (
                    Header.IsTitle($"{titles[^1].Text} {word.Text}")
                    || !(Header.IsTitle(word.Text) || Header.IsTitle(titles[^1].Text))
                )
            )
            {
                titles[^1] = titles[^1] with { Text = $"{titles[^1].Text} {word.Text}", Right = word.Right };
            }
            else
            {
                titles.Add(word);
            }
        }

        return titles;
    }

    private static bool AreTitles(List<Word> titles) =>
        titles.Count(title => Header.IsTitle(title.Text)) * 3 >= titles.Count * 2;

    private Header? HeaderAt(int index)
    {
        var line = _lines[index];
        var titles = TitlesIn(line);
        if (!AreTitles(titles))
        {
            return null;
        }

        // Titles that are centred beside two lines of others stand half a line off.
        var neighbours = _lines
            .Skip(Math.Max(0, index - 2))
            .Take(4)
            .Where(other => other != line && Math.Abs(other.Middle - line.Middle) <= HeaderReach * line.Size);
        foreach (var title in neighbours.Select(TitlesIn).Where(AreTitles).SelectMany(others => others))
        {
            if (
                !titles.Exists(own => own.Left < title.Right && title.Left < own.Right)
                && !Vocabulary.Of("columns.value").Has(title.Text)
            )
            {
                titles.Add(title);
            }
        }

        return Header.Of([.. titles.OrderBy(title => title.Left)]);
    }

    /// <summary>The line above or below a row, if it has only a name and is nearer to this row than to the next.</summary>
    private LooseRangeRow? LabelLine(int index, int direction)
    {
        var (own, other, beyond) = (
            _lines[index],
            _lines.ElementAtOrDefault(index + direction),
            _lines.ElementAtOrDefault(index + (2 * direction))
        );
        if (
            other is null
            || Header.MayBeIn(other)
            || NoteStart().IsMatch(other.Text)
            || Outline.LooksNumbered(other.Text)
        )
        {
            return null;
        }

        var distance = Math.Abs(other.Middle - own.Middle);
        var row = new LooseRangeRow(_header!, other);
        var isShared =
            beyond is not null
            && new LooseRangeRow(_header!, beyond).HasValues
            && Math.Abs(other.Middle - beyond.Middle) < distance * SharedLabelReach;
        return !row.HasValues && !isShared && distance <= LabelReach * own.Size ? row : null;
    }

    [GeneratedRegex(@"^[\[(*]?(?i:notes?)\b|^(?i:note)[0-9]")]
    private static partial Regex NoteStart();
}
