namespace PanelSdk.Formats;

/// <summary>A row of a pin table.</summary>
internal sealed record StatedPins(string Connector, int First, int Last, string Name, string? Description, long Line);
