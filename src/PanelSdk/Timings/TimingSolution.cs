namespace PanelSdk;

/// <summary>The best legal timings for a frame rate, or why there is none.</summary>
public sealed class TimingSolution
{
    internal TimingSolution(IEnumerable<PanelTiming> timings, string? reason) =>
        (Timings, Reason) = (timings.ToValueList(), reason);

    /// <summary>Best first: those whose totals differ from the typical ones by the fewest clocks plus lines.</summary>
    public IReadOnlyList<PanelTiming> Timings { get; }

    /// <summary>Why there are no timings. Null if there are.</summary>
    public string? Reason { get; }
}
