namespace PanelSdk;

// What the panel's link adds to each of its modes.
public sealed partial record ModeSpec
{
    /// <summary>The clocks that carry one pixel: above 1 only for serial RGB.</summary>
    public int ClocksPerPixel { get; init; } = 1;

    /// <summary>What the link's lanes can carry. Null where the spec gives no lane rate.</summary>
    public LaneBudget? LaneBudget { get; init; }

    internal PixelPacking Packing => new(PixelsPerClock, ClocksPerPixel);

    /// <summary>The fastest clock that the lanes keep up with, unless the clock's own limit is as strict.</summary>
    internal decimal? MostClockByLanesHz =>
        LaneBudget?.MostClockHz(PixelsPerClock) is { } mostHz && !(ClockHz.Max <= mostHz) ? mostHz : null;

    /// <summary>The clock's limit, narrowed to what the lanes keep up with.</summary>
    internal Limit UsableClockHz => MostClockByLanesHz is { } mostHz ? ClockHz with { Max = mostHz } : ClockHz;
}
