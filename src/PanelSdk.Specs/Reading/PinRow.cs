namespace PanelSdk.Specs;

/// <summary>What one entry of a pin table says. Null stands for what it leaves out.</summary>
internal sealed record PinRow(
    Field Entry,
    string? Name,
    string? Description = null,
    PinRole? Role = null,
    PinDirection? Direction = null,
    decimal? Volts = null,
    PinLevels? Levels = null
)
{
    public string? Circuit { get; init; }
}
