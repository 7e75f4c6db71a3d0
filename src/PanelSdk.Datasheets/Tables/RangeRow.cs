namespace PanelSdk.Datasheets;

/// <summary>One row of a <see cref="RangeTable"/>. A cell that is empty or has a dash is an empty text.</summary>
/// <param name="Labels">Its names, the most general first.</param>
/// <param name="Symbol">Its symbol.</param>
/// <param name="Unit">Its unit, as printed.</param>
/// <param name="Place">Where it stands.</param>
/// <param name="Text">All of it, as printed.</param>
internal sealed record RangeRow(List<string> Labels, string Symbol, string Unit, Place Place, string Text)
{
    public const string NoColumn = "its position does not say which column the value is in";

    /// <summary>A subscript that stands a little apart is still part of its symbol.</summary>
    public string Symbol { get; init; } = Symbol is [_, ' ', _, ..] ? Symbol.Remove(1, 1) : Symbol;

    public string Min { get; init; } = "";

    public string Typ { get; init; } = "";

    public string Max { get; init; } = "";

    /// <summary>A value that stands in no one column.</summary>
    public string Lone { get; init; } = "";

    /// <summary>Whether <see cref="Typ"/> is one cell that is merged across all the columns.</summary>
    public bool IsMergedAcross { get; init; }

    /// <summary>The last word of a name that may start with scraps of the cells beside it. Null for a name in a cell of its own.</summary>
    public string? LastWord { get; init; }

    public string Condition { get; init; } = "";

    /// <summary>Who takes a delay.</summary>
    public string By { get; init; } = "";

    /// <summary>Why it cannot be trusted. Null if it can.</summary>
    public string? Doubt { get; init; }

    /// <summary>What a draft says beside the row's page.</summary>
    public string? Remark => IsMergedAcross ? "one cell across min, typ and max" : null;

    public string[] Values => [Min, Typ, Max];

    public bool IsEmpty => Doubt is null && Lone.Length == 0 && Array.TrueForAll(Values, value => value.Length == 0);

    /// <summary>Puts a cell's text in its column, or doubts the row.</summary>
    public RangeRow With(ColumnRole column, string cell)
    {
        var value = Printed.Value(cell);
        if (value.Length > 0 && !Printed.IsValue(value) && column != ColumnRole.Value)
        {
            return this with { Doubt = Doubt ?? $"'{cell}' is not one value" };
        }

        return column switch
        {
            ColumnRole.Min => this with { Min = value },
            ColumnRole.Typ => this with { Typ = value },
            ColumnRole.Max => this with { Max = value },
            _ when value.Length == 0 => this,
            _ when Printed.Span(value) is var (min, max) => this with { Min = min, Max = max },
            _ => this with { Lone = value, Doubt = Doubt ?? NoColumn },
        };
    }

    /// <summary>For a cell that is merged across the columns of all three values.</summary>
    public RangeRow WithMerged(string cell) =>
        Printed.Span(Printed.Value(cell)) is null
            ? With(ColumnRole.Typ, cell) with
            {
                IsMergedAcross = true,
            }
            : With(ColumnRole.Value, cell);
}
