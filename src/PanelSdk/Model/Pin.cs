namespace PanelSdk;

/// <summary>A pin of a connector.</summary>
/// <param name="Number">Counted from 1. Pins with a <see cref="Designator"/> follow the numbered ones.</param>
/// <param name="Name">Its member in the connector's enum: <c>ORX0_N</c>.</param>
/// <param name="PrintedName">As the datasheet prints it: <c>ORX0-</c>.</param>
/// <param name="Role">What it is for.</param>
/// <param name="Direction">Seen from the panel.</param>
/// <param name="Description">Its meaning.</param>
/// <param name="PairPin">The number of the other half of its differential pair.</param>
/// <param name="Volts">The nominal voltage of a supply.</param>
/// <param name="Levels">What each level selects or means.</param>
/// <param name="Note">The errata and gaps that touch it.</param>
public sealed record Pin(
    int Number,
    string Name,
    string PrintedName,
    PinRole Role,
    PinDirection Direction,
    string? Description = null,
    int? PairPin = null,
    decimal? Volts = null,
    PinLevels? Levels = null,
    string? Note = null
)
{
    private readonly Uncompared<bool> _isRoleInferred;

    /// <summary>What is behind the pin inside the panel, where that matters to the host, such as a pull-up to 5 V.</summary>
    public string? Circuit { get; init; }

    /// <summary>What the datasheet prints in place of a number, such as <c>A1</c> or <c>MP1</c>. Null for a numbered pin.</summary>
    public string? Designator { get; init; }

    /// <summary>
    /// A second, hidden member of the connector's enum. A numbered pin of a bus has one, named after the whole bus:
    /// <c>R7_R0_28</c>.
    /// </summary>
    public string? Alias { get; init; }

    /// <summary>
    /// Whether the spec gives no role, and <see cref="Role"/> was taken from the pin's name, levels or voltage. Pins
    /// that differ only in this are equal.
    /// </summary>
    public bool IsRoleInferred
    {
        get => _isRoleInferred.Value;
        init => _isRoleInferred = new(value);
    }

    /// <summary>The designator, or else the number.</summary>
    internal string Place => Designator ?? Numbers.Text(Number);

    /// <summary>MP1 and its like hold the connector to the board, and are no contacts of the plug.</summary>
    internal bool IsMountingPad => Designator?.StartsWith("MP", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>The designator or number, and the printed name.</summary>
    public override string ToString() => $"{Place} {PrintedName}";
}

/// <summary>What the levels of a pin select or mean. One that the sheet does not explain is null.</summary>
/// <param name="High">When the pin is high.</param>
/// <param name="Low">When the pin is low.</param>
/// <param name="Open">When nothing drives it.</param>
public sealed record PinLevels(string? High, string? Low, string? Open);

/// <summary>What a pin is for.</summary>
public enum PinRole
{
    /// <summary>A logic signal.</summary>
    Signal = 0,

    /// <summary>A power supply.</summary>
    Supply = 1,

    /// <summary>Ground.</summary>
    Ground = 2,

    /// <summary>Not connected.</summary>
    NotConnected = 3,

    /// <summary>Used inside the panel. Leave it open.</summary>
    Reserved = 4,

    /// <summary>One half of a differential pair.</summary>
    Differential = 5,

    /// <summary>An input whose level selects an option.</summary>
    Strap = 6,

    /// <summary>The clock or the data of an I2C bus.</summary>
    I2c = 7,

    /// <summary>A reference voltage, such as gamma or Vcom.</summary>
    Analog = 8,

    /// <summary>The positive end of an LED string.</summary>
    LedAnode = 9,

    /// <summary>The negative end of an LED string.</summary>
    LedCathode = 10,
}

/// <summary>Which side drives a pin, seen from the panel.</summary>
public enum PinDirection
{
    /// <summary>The spec does not say.</summary>
    Unknown = 0,

    /// <summary>Neither side: ground, or not connected.</summary>
    None = 1,

    /// <summary>The host drives it.</summary>
    Input = 2,

    /// <summary>The panel drives it.</summary>
    Output = 3,

    /// <summary>The panel pulls it low or lets it go.</summary>
    OpenDrain = 4,

    /// <summary>Both sides drive it in turn.</summary>
    Bidirectional = 5,
}
