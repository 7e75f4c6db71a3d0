namespace PanelSdk;

/// <summary>One table of a datasheet, such as its electrical characteristics.</summary>
/// <param name="Kind">Which table this is.</param>
/// <param name="Section">The datasheet's section.</param>
/// <param name="Limits">The rows that are numbers.</param>
/// <param name="Facts">The rows that are text.</param>
/// <param name="Note">The errata and gaps that touch the table as a whole.</param>
public sealed record LimitTable(
    TableKind Kind,
    string? Section,
    ValueList<Limit> Limits,
    ValueList<PanelFact> Facts,
    string? Note = null
)
{
    /// <summary>The limit with this key (<c>vcc</c>) or name (<c>VccVolts</c>) in any letter case, or null.</summary>
    /// <param name="keyOrName">What to look for.</param>
    public Limit? Find(string keyOrName) =>
        Limits.FirstOrDefault(limit => Lookup.Same(limit.Key, keyOrName) || Lookup.Same(limit.Name, keyOrName));

    internal string? Fact(string key) => Facts.FirstOrDefault(fact => Lookup.Same(fact.Key, key))?.Text;
}

/// <summary>A row of a datasheet table that is text.</summary>
/// <param name="Key">Its key in the spec file.</param>
/// <param name="Text">What the sheet says.</param>
/// <param name="Note">The errata and gaps that touch it.</param>
public sealed record PanelFact(string Key, string Text, string? Note = null);

/// <summary>The tables that a spec can have.</summary>
public enum TableKind
{
    /// <summary>Size, resolution, colours and surface.</summary>
    General = 0,

    /// <summary>Ratings past which the panel is damaged. They are not operating limits.</summary>
    AbsoluteMaximum = 1,

    /// <summary>Recommended storage.</summary>
    Storage = 2,

    /// <summary>Supplies, currents and input levels in operation.</summary>
    Electrical = 3,

    /// <summary>Jitter, skew and spread spectrum of the link.</summary>
    Receiver = 4,

    /// <summary>Timings of the gate and data drivers.</summary>
    Drivers = 5,

    /// <summary>The LED strings, their converter and dimming.</summary>
    Backlight = 6,

    /// <summary>Luminance, contrast, colour and viewing angle.</summary>
    Optical = 7,

    /// <summary>Dimensions and weight.</summary>
    Mechanical = 8,

    /// <summary>Timing of the I2C bus.</summary>
    I2c = 9,

    /// <summary>Boxes and pallets.</summary>
    Packing = 10,
}
