namespace PanelSdk;

/// <summary>
/// What a datasheet prints in the cells of a row that are no plain numbers, such as <c>(10.2)</c>, <c>TBD</c> or
/// <c>0.7 DVDD</c>. A cell that is a plain number or empty is null.
/// </summary>
/// <param name="Min">The cell of the lower bound.</param>
/// <param name="Typ">The cell of the typical value.</param>
/// <param name="Max">The cell of the upper bound.</param>
/// <param name="IsProvisional">Whether a value stands in brackets, or was worked out from one that does.</param>
public sealed record PrintedLimit(string? Min, string? Typ, string? Max, bool IsProvisional);
