namespace PanelSdk;

/// <summary>How pixels reach the panel. What the sheet does not give is null or empty.</summary>
/// <param name="Section">The datasheet's section.</param>
/// <param name="BitsPerColor">Bits of each colour on the wire.</param>
/// <param name="Lanes">The LVDS channels or V-by-One lanes that the panel has. A mode may use fewer.</param>
/// <param name="Areas">The screen is this many equal strips, left to right, each with an equal share of the lanes.</param>
/// <param name="ByteMode">Bytes a pixel on a V-by-One lane.</param>
/// <param name="Mappings">The LVDS bit mappings that the panel accepts.</param>
/// <param name="EyeMask">The corners of the area that a lane's eye must keep clear.</param>
/// <param name="Note">The errata and gaps that touch the link.</param>
public sealed partial record LinkSpec(
    string? Section,
    int? BitsPerColor,
    int? Lanes,
    int Areas,
    int? ByteMode,
    ValueList<LvdsMapping> Mappings,
    ValueList<EyeMaskCorner> EyeMask,
    string? Note = null
)
{
    /// <summary>The sync mode, polarities and clock edge. A mode may override them: see <see cref="ModeSpec.Signaling"/>.</summary>
    public Signaling Signaling { get; init; } = Signaling.Unstated;
}

/// <summary>A corner of an eye mask.</summary>
/// <param name="Name">As the datasheet names it.</param>
/// <param name="UnitIntervals">Its time, as a share of one bit.</param>
/// <param name="Millivolts">Its differential voltage.</param>
public sealed record EyeMaskCorner(string Name, decimal UnitIntervals, decimal Millivolts);

/// <summary>The order of a pixel's bits on LVDS pairs.</summary>
public enum LvdsMapping
{
    /// <summary>The fourth pair carries the two highest bits of each colour.</summary>
    Vesa = 0,

    /// <summary>The fourth pair carries the two lowest bits of each colour.</summary>
    Jeida = 1,
}

/// <summary>The kind of link that a panel has.</summary>
public enum PanelInterface
{
    /// <summary>Another kind, or the spec does not say.</summary>
    Other = 0,

    /// <summary>LVDS.</summary>
    Lvds = 1,

    /// <summary>V-by-One HS.</summary>
    VByOne = 2,

    /// <summary>USI-T, straight to the data drivers.</summary>
    UsiT = 3,

    /// <summary>mini-LVDS, straight to the data drivers.</summary>
    MiniLvds = 4,

    /// <summary>Embedded DisplayPort.</summary>
    Edp = 5,

    /// <summary>MIPI DSI.</summary>
    MipiDsi = 6,

    /// <summary>Parallel RGB.</summary>
    Rgb = 7,

    /// <summary>SPI, to a controller on the panel. Such a panel may have no timing mode.</summary>
    Spi = 8,
}
