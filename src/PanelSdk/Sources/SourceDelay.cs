namespace PanelSdk;

/// <summary>The moments of a power sequence that a driver's settings speak of.</summary>
public enum PowerMoment
{
    /// <summary>The panel's supply is switched on.</summary>
    SupplyOn = 0,

    /// <summary>The video starts.</summary>
    VideoOn = 1,

    /// <summary>The backlight is switched on.</summary>
    BacklightOn = 2,

    /// <summary>The backlight is switched off.</summary>
    BacklightOff = 3,

    /// <summary>The video stops.</summary>
    VideoOff = 4,

    /// <summary>The panel's supply is switched off.</summary>
    SupplyOff = 5,
}

/// <summary>The time that a source leaves between two moments of its power sequence.</summary>
/// <param name="From">The earlier moment. From <see cref="PowerMoment.SupplyOff"/>, the time runs to the next power-on.</param>
/// <param name="To">The later moment.</param>
/// <param name="Milliseconds">One value; a range where the file leaves it open; a minimum alone where it may last longer.</param>
public sealed record SourceDelay(PowerMoment From, PowerMoment To, SourceRange Milliseconds)
{
    /// <summary>What the file calls it.</summary>
    public string? Name { get; init; }
}
