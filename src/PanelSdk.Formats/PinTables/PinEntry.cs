namespace PanelSdk.Formats;

/// <summary>What a row of a pin table says.</summary>
internal sealed record PinEntry(string Connector, List<PinRange> Ranges, string Name, long Line)
{
    public string? Description { get; set; }

    public int PinCount => Ranges.Sum(range => range.Count);
}
