namespace PanelSdk;

/// <summary>How a panel reads its sync signals and its clock. What the spec does not give is null.</summary>
public sealed record Signaling
{
    /// <summary>The signals by which the panel finds lines and frames.</summary>
    public SyncSignals? Sync { get; init; }

    /// <summary>The level of HSYNC during its pulse.</summary>
    public ActiveLevel? HSyncPolarity { get; init; }

    /// <summary>The level of VSYNC during its pulse.</summary>
    public ActiveLevel? VSyncPolarity { get; init; }

    /// <summary>The level of DE while pixels are valid.</summary>
    public ActiveLevel? DePolarity { get; init; }

    /// <summary>The edge on which the panel samples. A controller changes the data on the other one.</summary>
    public SamplingEdge? ClockEdge { get; init; }

    internal static Signaling Unstated { get; } = new();
}

/// <summary>The signals by which a panel finds lines and frames.</summary>
public enum SyncSignals
{
    /// <summary>DE alone.</summary>
    De = 0,

    /// <summary>HSYNC and VSYNC, without DE.</summary>
    Sync = 1,

    /// <summary>DE together with HSYNC and VSYNC.</summary>
    Both = 2,
}

/// <summary>The level at which a signal is active.</summary>
public enum ActiveLevel
{
    /// <summary>Active low, or negative.</summary>
    Low = 0,

    /// <summary>Active high, or positive.</summary>
    High = 1,
}

/// <summary>The edge of the clock on which a panel samples its inputs.</summary>
public enum SamplingEdge
{
    /// <summary>From high to low.</summary>
    Falling = 0,

    /// <summary>From low to high.</summary>
    Rising = 1,
}
