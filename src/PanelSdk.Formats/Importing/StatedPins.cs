namespace PanelSdk.Formats;

/// <summary>An entry of a pin table. Its key is a spec's: <c>5</c>, <c>A1-A4</c> or <c>1-9,11-19</c>.</summary>
internal sealed record StatedPins(string Connector, string Key, string Name, string? Description, long Line)
{
    /// <summary>Named like half of a pair, whose other half the table lacks.</summary>
    public bool IsLoneHalf { get; init; }
}
