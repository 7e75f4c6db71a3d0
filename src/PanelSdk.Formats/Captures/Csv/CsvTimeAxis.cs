namespace PanelSdk.Formats;

/// <summary>Where a table's times stand, and how they count.</summary>
/// <param name="Column">Null if the rows themselves are counted.</param>
/// <param name="UnitsPerSecond">How many of the column's units, or of the rows, make a second.</param>
/// <param name="StartSeconds">The time that a count of zero stands for.</param>
/// <param name="IsUnitAssumed">Whether the file gives no unit, so that we take seconds.</param>
internal sealed record CsvTimeAxis(
    int? Column,
    decimal UnitsPerSecond,
    decimal StartSeconds = 0,
    bool IsUnitAssumed = false
);
