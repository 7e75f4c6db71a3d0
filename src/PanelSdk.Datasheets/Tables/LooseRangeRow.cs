namespace PanelSdk.Datasheets;

/// <summary>One line under the titles of a table of ranges that has no upright lines.</summary>
internal sealed class LooseRangeRow
{
    // Of the distance between two columns. A value further from its title's centre is between them.
    private const double MostOffset = 0.36;

    private readonly Header _header;
    private readonly WordRow _line;
    private readonly ILookup<Column, Word> _phrases;

    public LooseRangeRow(Header header, WordRow line)
    {
        _header = header;
        _line = line;
        _phrases = line.Phrases().SelectMany(SplitValues).ToLookup(NearestColumn);
        var values = _phrases.Where(column => column.Key.HoldsValues).SelectMany(phrases => phrases).ToList();
        var crossesIntoNames = values.Exists(phrase => phrase.Left < header.Groups[0][0].Left - Spacing);
        HasValues = !crossesIntoNames && values.Exists(phrase => IsPlainValue(phrase.Text)) && _phrases.Count > 1;
    }

    public bool HasValues { get; }

    private double Spacing =>
        _header.Groups[0] is [var first, var second, ..] ? second.Centre - first.Centre : 6 * _line.Size;

    private List<string> Labels =>
        [
            .. _phrases
                .Where(column => column.Key.Role == ColumnRole.Label && column.Key.Left < _header.Groups[0][0].Left)
                .SelectMany(phrases => phrases)
                .Select(phrase => phrase.Text),
        ];

    public RangeRow Read(int groupIndex, LooseRangeRow? above, LooseRangeRow? below, Place place)
    {
        var group = _header.Groups[groupIndex];
        var outer = string.Join(' ', (above?.Labels ?? []).Concat(below?.Labels ?? []));
        var unit = Printed.Unit(TextOf(ColumnRole.Unit)) is { Length: > 0 } own ? own : group[0].Unit;
        var row = new RangeRow(
            outer.Length == 0 ? Labels : [outer, .. Labels],
            TextOf(ColumnRole.Symbol),
            unit,
            place,
            _line.Text
        )
        {
            Condition = TextOf(ColumnRole.Condition),
            By = TextOf(ColumnRole.By),
        };

        var values = group
            .SelectMany(column => _phrases[column].Select(phrase => (Column: column, Phrase: phrase)))
            .ToList();

        // With one value for every column, their order settles it wherever they stand.
        var isFull = group.TrueForAll(column => _phrases[column].Count() == 1);
        foreach (var (column, phrase) in values)
        {
            var isClear = isFull || (_phrases[column].Count() == 1 && IsUnder(column, phrase));
            row = row.With(isClear ? column.Role : ColumnRole.Value, phrase.Text);
        }

        // Half of a formula may stand on the line above or below.
        var isWrapped = new[] { above, below }.Any(other =>
            other is not null && group.Exists(column => other._phrases[column].Any())
        );
        return isWrapped ? row with { Doubt = "a value runs over two lines" } : row;
    }

    private static bool IsPlainValue(string text) =>
        Printed.IsValue(Printed.Value(text))
        && (text.Any(char.IsAsciiDigit) || !text.Contains(' ', StringComparison.Ordinal));

    /// <summary>Centred under its title, or flush with one of its edges.</summary>
    private bool IsUnder(Column column, Word phrase)
    {
        var offsets = new[] { phrase.Centre - column.Centre, phrase.Left - column.Left, phrase.Right - column.Right };
        return offsets.Min(Math.Abs) <= MostOffset * Spacing && Math.Abs(offsets[0]) < Spacing * 0.45;
    }

    /// <summary>Numbers in narrow columns are only a space apart.</summary>
    private IEnumerable<Word> SplitValues(Word phrase)
    {
        var words = _line.Words.FindAll(word => word.Left >= phrase.Left && word.Right <= phrase.Right);
        var areNumbers = words.TrueForAll(word => Printed.IsNumber(word.Text) || Printed.IsDash(word.Text));
        return areNumbers && words.Select(NearestColumn).Distinct().Count() == words.Count ? words : [phrase];
    }

    private string TextOf(ColumnRole role) =>
        _header.Find(role) is { } column
            ? string.Join(' ', _phrases[column].Select(phrase => phrase.Text).Where(text => !Printed.IsDash(text)))
            : "";

    /// <summary>The column whose title a phrase overlaps most, or is closest to.</summary>
    private Column NearestColumn(Word phrase) =>
        _header.Columns.MaxBy(column => Math.Min(column.Right, phrase.Right) - Math.Max(column.Left, phrase.Left))!;
}
