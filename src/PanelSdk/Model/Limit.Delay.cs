namespace PanelSdk;

/// <summary>Who takes the time that a power delay limits.</summary>
public enum DelayTaker
{
    /// <summary>The host, which must keep within the limit.</summary>
    Host = 0,

    /// <summary>The panel, so the host must allow it the maximum.</summary>
    Panel = 1,
}

// What only a power delay has.
public sealed partial record Limit
{
    /// <summary>For a power delay, who takes the time. Null where the spec does not say, which counts as the host.</summary>
    public DelayTaker? TakenBy { get; init; }

    /// <summary>
    /// For a power delay that the datasheet gives in frames, lines or clocks, the limit as printed. The times of this
    /// limit are then ours, worked out from the panel's modes.
    /// </summary>
    public Limit? PrintedCount { get; init; }

    /// <summary>What the host may wait: this limit or, if the panel takes the time, anything from its maximum up.</summary>
    internal Limit ForHost() =>
        TakenBy == DelayTaker.Panel && Max is { } longest
            ? this with
            {
                Min = longest,
                Typ = null,
                Max = null,
                MinIsExclusive = false,
                MaxIsExclusive = false,
                TakenBy = DelayTaker.Host,
            }
            : this;
}
