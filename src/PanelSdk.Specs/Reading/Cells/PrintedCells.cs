namespace PanelSdk.Specs;

/// <summary>Keeps those cells of a row that are no plain numbers, and says in words what was made of them.</summary>
internal sealed class PrintedCells
{
    private const string NoValue = "The datasheet gives no value, so this limits nothing.";

    private readonly Dictionary<Column, string> _texts = [];
    private readonly List<string> _bracketed = [];
    private readonly List<string> _sentences = [];
    private bool _isProvisional;

    /// <param name="column">The cell's column. Null for a tolerance or a forbidden band.</param>
    /// <param name="label">What a sentence calls the cell: <c>min</c>, or <c>value</c> for a row's only one.</param>
    /// <param name="cell">The cell.</param>
    /// <param name="working">What came of its formula, if it is one.</param>
    public void Add(Column? column, string label, Cell cell, Working? working)
    {
        var isToBeDecided = cell.IsAbsent && cell.Printed.Any(char.IsLetter) && cell.Printed != "null";
        var isPlain = !isToBeDecided && !cell.IsProvisional && working is null;
        if (!isPlain && column is { } known)
        {
            _texts[known] = cell.Printed;
        }

        _isProvisional |= cell.IsProvisional || working?.IsProvisional == true;
        if (cell.IsProvisional)
        {
            _bracketed.Add($"{label} {cell.Printed}");
        }

        if (isToBeDecided)
        {
            _sentences.Add($"The {label} is printed as {cell.Printed}.");
        }
        else if (working is not null)
        {
            _sentences.Add($"The {label} is printed as {cell.Printed}; {Outcome(working)}.");
        }
    }

    /// <summary>The limit with its printed cells, and with the sentences about them at the start of its note.</summary>
    public Limit Mark(Limit limit)
    {
        if (_texts.Count == 0 && !_isProvisional && limit.HasValue)
        {
            return limit;
        }

        string?[] sentences =
        [
            limit.HasValue ? null : NoValue,
            _bracketed.Count > 0
                ? $"Provisional: the datasheet prints {string.Join(", ", _bracketed.Distinct())}."
                : null,
            .. _sentences.Distinct(),
            limit.Note,
        ];
        return limit with
        {
            Printed = new PrintedLimit(TextIn(Column.Min), TextIn(Column.Typ), TextIn(Column.Max), _isProvisional),
            Note = string.Join(" ", sentences.OfType<string>()),
        };
    }

    private static string Outcome(Working working)
    {
        if (working.Value is not { Unit: { } unit, Number: var number })
        {
            return $"it is left open, since {working.Basis}";
        }

        var caveat = working.IsProvisional ? ", which is provisional" : "";
        return $"PanelSdk worked out {Numbers.Text(number, unit)} from {working.Basis}{caveat}";
    }

    private string? TextIn(Column column) => _texts.TryGetValue(column, out var text) ? text : null;
}
