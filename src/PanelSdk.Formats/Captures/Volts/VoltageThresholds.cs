namespace PanelSdk.Formats;

/// <summary>The voltages at which a channel changes its level. Between them, it keeps the level that it has.</summary>
/// <param name="LowVolts">The channel goes low below this.</param>
/// <param name="HighVolts">The channel goes high at this. For a negative supply, it is the more negative of the two.</param>
public sealed record VoltageThresholds(double LowVolts, double HighVolts)
{
    /// <summary>-1 for a negative supply, which is high when it is furthest below ground.</summary>
    internal int Direction => HighVolts < 0 && HighVolts <= LowVolts ? -1 : 1;

    internal bool AreInOrder =>
        double.IsFinite(LowVolts) && double.IsFinite(HighVolts) && LowVolts * Direction <= HighVolts * Direction;
}
