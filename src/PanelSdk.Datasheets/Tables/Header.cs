using System.Text.RegularExpressions;

namespace PanelSdk.Datasheets;

/// <summary>What a column holds.</summary>
internal enum ColumnRole
{
    Other,
    Label,
    Symbol,
    Min,
    Typ,
    Max,

    /// <summary>The one column of values in a table that does not say which they are.</summary>
    Value,
    Unit,
    Condition,
    By,
    PinNumber,
    PinName,
    PinDescription,
}

/// <summary>A column, by its title's place.</summary>
/// <param name="Role">What it holds.</param>
/// <param name="Left">The left edge of its title or of the title's cell.</param>
/// <param name="Right">The right edge.</param>
/// <param name="Unit">A unit that the title gives, as in <c>Min. (ms)</c>.</param>
internal sealed record Column(ColumnRole Role, double Left, double Right, string Unit)
{
    public double Centre => (Left + Right) / 2;

    public bool HoldsValues => Role is ColumnRole.Min or ColumnRole.Typ or ColumnRole.Max or ColumnRole.Value;
}

/// <summary>The titles of a table of ranges or of pins.</summary>
internal sealed partial class Header
{
    private const int LongestTitleWord = 14;

    private static readonly (string Key, ColumnRole Role)[] RangeTitles =
    [
        ("min", ColumnRole.Min),
        ("typ", ColumnRole.Typ),
        ("max", ColumnRole.Max),
        ("value", ColumnRole.Value),
        ("unit", ColumnRole.Unit),
        ("symbol", ColumnRole.Symbol),
        ("condition", ColumnRole.Condition),
        ("by", ColumnRole.By),
        ("note", ColumnRole.Other),
        ("pin-number", ColumnRole.Other),
    ];

    private static readonly (string Key, ColumnRole Role)[] PinTitles =
    [
        ("pin-number", ColumnRole.PinNumber),
        ("pin-name", ColumnRole.PinName),
        ("pin-description", ColumnRole.PinDescription),
    ];

    private static readonly Phrases AllTitles = new(Vocabulary.Under("columns").SelectMany(list => list.Words.All));

    private Header(List<Column> columns, List<List<Column>> groups)
    {
        Columns = columns;
        Groups = groups;
    }

    public List<Column> Columns { get; }

    /// <summary>Each set of value columns, or each of the pin tables that stand side by side.</summary>
    public List<List<Column>> Groups { get; }

    public bool IsOfPins => Groups[0].Exists(column => column.Role == ColumnRole.PinNumber);

    /// <summary>Null if these are not the titles of such a table.</summary>
    public static Header? Of(IReadOnlyList<Word> titles) => OfRanges(titles) ?? OfPins(titles);

    public static bool IsTitle(string text) => AllTitles.Has(WithoutUnit(text).Title);

    /// <summary>A quick test, which saves looking for a table on most pages.</summary>
    public static bool MayBeIn(WordRow line) =>
        line.Words.Count(word => word.Text.Length <= LongestTitleWord && IsTitle(word.Text)) >= 2;

    public Column? Find(ColumnRole role) => Columns.Find(column => column.Role == role);

    private static (string Title, string Unit) WithoutUnit(string text) =>
        UnitInTitle().Match(text) is { Success: true } match
            ? (match.Groups[1].Value, Printed.IsUnit(match.Groups[2].Value) ? match.Groups[2].Value : "")
            : (text, "");

    private static List<Column> Name(
        IReadOnlyList<Word> titles,
        (string Key, ColumnRole Role)[] known,
        ColumnRole otherwise
    )
    {
        List<Column> columns = [];
        foreach (var word in titles)
        {
            var (title, unit) = WithoutUnit(word.Text);
            var match = Array.Find(known, each => Vocabulary.Of($"columns.{each.Key}").Has(title));
            columns.Add(new(match.Key is null ? otherwise : match.Role, word.Left, word.Right, unit));
        }

        return columns;
    }

    private static Header? OfRanges(IReadOnlyList<Word> titles)
    {
        var columns = Name(titles, RangeTitles, otherwise: ColumnRole.Label);
        bool Has(ColumnRole role) => columns.Exists(column => column.Role == role);

        var bounds = new[] { ColumnRole.Min, ColumnRole.Typ, ColumnRole.Max }.Count(Has);
        var hasOneColumn = Has(ColumnRole.Unit) && columns.Count(column => column.HoldsValues) == 1;
        if ((bounds < 2 && !hasOneColumn) || (bounds >= 2 && !Has(ColumnRole.Min) && !Has(ColumnRole.Max)))
        {
            return null;
        }

        columns = columns.ConvertAll(column =>
            bounds >= 2 && column.Role == ColumnRole.Value ? column with { Role = ColumnRole.Other } : column
        );

        // Where a column without a title follows "Symbol", that title stands over the names, and the symbols are beside it.
        var symbol = columns.FindIndex(column => column.Role == ColumnRole.Symbol);
        if (
            symbol >= 0
            && columns.ElementAtOrDefault(symbol + 2)?.HoldsValues == true
            && titles[symbol + 1].Text.Length == 0
        )
        {
            columns[symbol] = columns[symbol] with { Role = ColumnRole.Label };
            columns[symbol + 1] = columns[symbol + 1] with { Role = ColumnRole.Symbol };
        }

        List<List<Column>> groups =
        [
            [],
        ];
        foreach (var column in columns.Where(column => column.HoldsValues))
        {
            if (groups[^1].Exists(earlier => earlier.Role == column.Role))
            {
                groups.Add([]);
            }

            groups[^1].Add(column);
        }

        return new(columns, groups);
    }

    private static Header? OfPins(IReadOnlyList<Word> titles)
    {
        var columns = Name(titles, PinTitles, otherwise: ColumnRole.Other);
        List<List<Column>> groups =
        [
            [],
        ];
        foreach (var column in columns.Where(column => column.Role != ColumnRole.Other))
        {
            if (
                column.Role == ColumnRole.PinNumber
                && groups[^1].Exists(earlier => earlier.Role == ColumnRole.PinNumber)
            )
            {
                groups.Add([]);
            }

            groups[^1].Add(column);
        }

        groups.RemoveAll(group =>
            !group.Exists(column => column.Role == ColumnRole.PinNumber)
            || !group.Exists(column => column.Role == ColumnRole.PinName)
        );
        return groups.Count == 0 ? null : new(columns, groups);
    }

    [GeneratedRegex(@"^(.+?) ?[\[(]([^()\[\]]*)[\])]$")]
    private static partial Regex UnitInTitle();
}
