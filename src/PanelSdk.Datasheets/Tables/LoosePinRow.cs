namespace PanelSdk.Datasheets;

/// <summary>One line under the titles of a pin table that has no upright lines.</summary>
internal sealed class LoosePinRow(Header header, WordRow line)
{
    // A number further on than this is a page's, or a note's.
    private const int LongestStep = 3;

    /// <summary>True if the line has a pin.</summary>
    public bool AddTo(Sheet sheet, PinTable table, Place place)
    {
        var hasPin = false;
        var phrases = line.Phrases().SelectMany(SplitOffNumber).ToList();
        foreach (var group in header.Groups)
        {
            Column? Find(ColumnRole role) => group.Find(column => column.Role == role);

            var index = phrases.FindIndex(phrase => NearestColumn(phrase) == Find(ColumnRole.PinNumber));
            if (index < 0 || PinNumberCell.In(phrases[index].Text) is not { } numbers || !Continues(table, numbers))
            {
                continue;
            }

            var name = phrases
                .Skip(index + 1)
                .Where(phrase => NearestColumn(phrase) == Find(ColumnRole.PinName))
                .Take(1)
                .ToList();
            var description = phrases
                .Skip(index + 1)
                .Except(name)
                .Where(phrase => NearestColumn(phrase) == Find(ColumnRole.PinDescription));
            if (name.Count > 0 || description.Any())
            {
                sheet.Add(
                    table.Rows,
                    new PinRow(
                        numbers,
                        name.FirstOrDefault().Text ?? "",
                        description.FirstOrDefault().Text ?? "",
                        place,
                        line.Text
                    )
                );
                hasPin = true;
            }
        }

        return hasPin;
    }

    private bool Continues(PinTable table, List<int> numbers) =>
        !table.Rows.Exists(row => row.Numbers.Contains(numbers[0]))
        && (
            table.Rows.Count < header.Groups.Count
            || table.Rows.Exists(row => row.Numbers.Exists(number => Math.Abs(numbers.Min() - number) <= LongestStep))
        );

    /// <summary>In a narrow table, a pin's name is only a space away from its number.</summary>
    private IEnumerable<Word> SplitOffNumber(Word phrase)
    {
        var first = line.Words.Find(word => word.Left == phrase.Left);
        var second = line.Words.Find(word => word.Left > phrase.Left);
        var startsWithNumber =
            first.Text != phrase.Text
            && PinNumberCell.In(phrase.Text) is null
            && PinNumberCell.In(first.Text) is not null;
        return
            startsWithNumber
            && NearestColumn(first).Role == ColumnRole.PinNumber
            && NearestColumn(second).Role == ColumnRole.PinName
            ? [first, phrase with { Text = phrase.Text[(first.Text.Length + 1)..], Left = second.Left }]
            : [phrase];
    }

    /// <summary>The column whose title a phrase overlaps most, or is closest to.</summary>
    private Column NearestColumn(Word phrase) =>
        header.Columns.MaxBy(column => Math.Min(column.Right, phrase.Right) - Math.Max(column.Left, phrase.Left))!;
}
