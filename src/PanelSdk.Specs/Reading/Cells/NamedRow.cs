namespace PanelSdk.Specs;

/// <summary>A row that a formula can name. It is looked at without reporting, since its own reader does that.</summary>
/// <param name="group">The path of its table, mode or list of delays.</param>
/// <param name="key">Its key.</param>
/// <param name="node">Its value.</param>
internal sealed class NamedRow(string group, string key, YamlNode node)
{
    private static readonly Column[] Columns = [Column.Min, Column.Typ, Column.Max];

    public string Group { get; } = group;

    public string Key { get; } = key;

    public string Path => $"{Group}.{Key}";

    public string? Symbol => Text("symbol");

    /// <summary>Whether it is an absolute maximum rating, and so no value at which the panel runs.</summary>
    public bool IsRating { get; init; }

    /// <summary>For a row of a mode, how many clocks a pixel of that mode takes. Null for any other row.</summary>
    public (decimal Clocks, decimal Pixels)? ClocksPerPixel { get; init; }

    /// <summary>The unit of a row that counts and need not name one.</summary>
    public PanelUnit? CountedUnit { get; init; }

    public bool HasValue => Columns.Any(column => !CellIn(column).IsAbsent);

    public bool IsInMode => ClocksPerPixel is not null;

    /// <summary>The unit of its plain numbers: the first one that the row names.</summary>
    public PanelUnit? Unit
    {
        get
        {
            if (Text("unit") is { } typed)
            {
                return UnitNames.Find(typed, out _, CountedUnit);
            }

            var ownUnits = Columns.Select(column => CellIn(column, CountedUnit).Value?.Unit);
            return ownUnits.FirstOrDefault(unit => unit is not null) ?? CountedUnit;
        }
    }

    public Cell CellIn(Column column) => CellIn(column, Unit);

    private Cell CellIn(Column column, PanelUnit? unit)
    {
        var text = (node, column) switch
        {
            (YamlScalar single, _) => PastedText.PlainDashes(single.Text),
            (_, Column.Min) => Text("min") ?? Text("above"),
            (_, Column.Max) => Text("max") ?? Text("below"),
            _ => Text("typ"),
        };
        return text?.Length > FileLimits.NameLength
            ? new Cell("") { Problem = "It is too long." }
            : CellParser.Parse(text ?? "", unit);
    }

    private string? Text(string name) =>
        node.Child(name) is YamlScalar { IsEmpty: false } scalar ? PastedText.PlainDashes(scalar.Text) : null;
}
