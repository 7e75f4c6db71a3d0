using System.Text.RegularExpressions;

namespace PanelSdk.Datasheets;

/// <summary>Reads tables of which only the words are left, one row a line, as in text that was recognised from a scan.</summary>
internal sealed partial class WordRunTables(Sheet sheet)
{
    // A number further on than this is not the next pin's.
    private const int LongestStep = 4;

    private Header? _header;
    private List<Word> _titlesAbove = [];
    private RangeTable? _ranges;
    private PinTable? _pins;

    public void Close() => _header = null;

    /// <summary>True if the line is a header or a row.</summary>
    public bool Take(string line, Place place)
    {
        if (TakeHeader(line, place))
        {
            return true;
        }

        if (_header is null || Outline.LooksNumbered(line))
        {
            return false;
        }

        if (NoteStart().IsMatch(line))
        {
            Close();
            return false;
        }

        if (_pins is not null)
        {
            return TakePin(line, _pins, place);
        }

        var row = ValueRun.ReadWords(line, _header, place);
        sheet.Add(_ranges!.Rows, row);
        return row is not null;
    }

    private static List<Word> TitlesIn(string line, int firstToJoin)
    {
        List<string> titles = [];
        foreach (var word in line.Split([' ', '|'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (titles.Count > firstToJoin && word.Any(char.IsAsciiLetter) && Header.IsTitle($"{titles[^1]} {word}"))
            {
                titles[^1] += $" {word}";
            }
            else
            {
                titles.Add(word);
            }
        }

        var areTitles = titles.Count(Header.IsTitle) * 3 >= titles.Count * 2;
        return areTitles
            ? [.. titles.Select((title, index) => new Word(title, index, index + 1, Baseline: 0, Size: 1))]
            : [];
    }

    private bool TakeHeader(string line, Place place)
    {
        var (above, titles) = (_titlesAbove, TitlesIn(line, firstToJoin: 0));
        _titlesAbove = titles;

        // "Pin Name" is one title or two.
        if ((Header.Of(titles) ?? Header.Of(TitlesIn(line, firstToJoin: 1))) is not { } header)
        {
            return false;
        }

        // "Min. Typ. Max." on a line of their own belong between the symbol and the unit of the line above.
        var unitIndex = above.FindIndex(title => Vocabulary.Of("columns.unit").Has(title.Text));
        if (header is { IsOfPins: false, Columns: [{ HoldsValues: true }, ..] } && unitIndex > 0)
        {
            var all = above[..unitIndex].Concat(titles).Concat(above[unitIndex..]);
            header = Header.Of([.. all.Select((title, index) => title with { Left = index, Right = index + 1 })])
                ?? header;
        }

        _header = header;
        _pins = header.IsOfPins ? sheet.StartPinTable(place) : null;
        _ranges = header.IsOfPins ? null : sheet.StartRangeTable(place);
        return true;
    }

    private bool TakePin(string line, PinTable table, Place place)
    {
        if (
            PinLine().Match(line) is not { Success: true } pin
            || PinNumberCell.In(pin.Groups["number"].Value) is not { } numbers
        )
        {
            return false;
        }

        var step = table.Rows is [.., var last] ? numbers[0] - last.Numbers[^1] : 1;
        if (step is < 1 or > LongestStep || _header!.Groups.Count > 1)
        {
            return false;
        }

        sheet.Add(table.Rows, new PinRow(numbers, pin.Groups["name"].Value, pin.Groups["rest"].Value, place, line));
        return true;
    }

    // A table's upright line is often recognised as a bar or a bracket.
    [GeneratedRegex(@"^\|? ?(?<number>[0-9][0-9~,-]*) [|\[ ]*(?<name>[^ |]+)[|\[ ]*(?<rest>.*)$")]
    private static partial Regex PinLine();

    [GeneratedRegex(@"^(?i:note)\b")]
    private static partial Regex NoteStart();
}
