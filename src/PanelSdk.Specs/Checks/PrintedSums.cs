namespace PanelSdk.Specs;

/// <summary>Adds up an axis's rows as they are printed, before any is rounded to whole clocks.</summary>
/// <param name="Rows">The rows.</param>
/// <param name="Active">The active clocks or lines.</param>
/// <param name="Packing">How the rows that are in pixels convert.</param>
/// <param name="SyncIsInBackPorch">Whether the back porch holds the sync pulse.</param>
internal sealed record PrintedSums(AxisRows Rows, int Active, PixelPacking Packing, bool SyncIsInBackPorch)
{
    public const string Typical = "typ";

    // The typical column first, since sheets are more careful with it.
    private static readonly string[] Columns = [Typical, "min", "max"];

    /// <summary>The first column that has a total and a blanking.</summary>
    public string? ComparedColumn => Array.Find(Columns, column => Shortfall(column) is not null);

    public bool AddsUp => ComparedColumn is { } column && Shortfall(column) == 0;

    /// <summary>The typical porches together, rounded down to clocks or lines.</summary>
    public decimal? TypicalPorchSum => PorchSum(Typical) is { } sum ? Math.Floor(sum / Packing.PixelsPerClock) : null;

    /// <summary>What the total has beyond active plus blanking, in the unit of <see cref="Value"/>.</summary>
    public decimal? Shortfall(string column)
    {
        var blanking = Value(Rows.Blank, column) ?? (column == Typical ? PorchSum(column) : null);
        return Value(Rows.Total, column) - (Active * Packing.PixelsPerClock) - blanking;
    }

    /// <summary>A cell in pixels or in clocks, whichever is smaller, so that it is a whole number.</summary>
    public decimal? Value(Limit? row, string column)
    {
        var cell = column switch
        {
            "min" => row?.Min,
            "max" => row?.Max,
            _ => row?.Typ,
        };
        return cell * (row?.Unit == PanelUnit.Pixels ? Packing.ClocksPerPixel : Packing.PixelsPerClock);
    }

    /// <summary>The column in which the rows do not add up, unless an erratum explains that.</summary>
    public string? FindFaultyColumn(string modePath, ReadContext context)
    {
        if (ComparedColumn is not { } column || AddsUp)
        {
            return null;
        }

        var path = $"{modePath}.{Rows.Total!.Key}.{column}";
        return context.Notes.Explains(ExplainedCheck.BlankSum, path) ? null : column;
    }

    private decimal? PorchSum(string column) =>
        Value(Rows.Front, column) + Value(Rows.Back, column) + (SyncIsInBackPorch ? 0 : Value(Rows.Sync, column));
}
