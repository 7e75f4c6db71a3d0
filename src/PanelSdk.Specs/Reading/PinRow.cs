namespace PanelSdk.Specs;

/// <summary>What one entry of a pin table says of a pin. Null stands for what it leaves out.</summary>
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

    /// <summary>Such as <c>A1</c>. Null for a pin that has only a number.</summary>
    public string? Designator { get; init; }

    /// <summary>The pin's own name, where <see cref="Name"/> is that of a whole bus.</summary>
    public string? NameInBus { get; init; }
}
