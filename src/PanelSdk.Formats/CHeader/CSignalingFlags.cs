namespace PanelSdk.Formats;

/// <summary>The sync mode, polarities and clock edge as flags, each named for what its 1 means.</summary>
internal static class CSignalingFlags
{
    /// <summary>What the spec does not state has no flag.</summary>
    public static IEnumerable<(string Name, bool IsSet)> Of(Signaling signaling)
    {
        if (signaling.Sync is { } sync)
        {
            yield return ("READS_DE", sync != SyncSignals.Sync);
            yield return ("READS_SYNC", sync != SyncSignals.De);
        }

        if (signaling.HSyncPolarity is { } hSync)
        {
            yield return ("H_SYNC_ACTIVE_HIGH", hSync == ActiveLevel.High);
        }

        if (signaling.VSyncPolarity is { } vSync)
        {
            yield return ("V_SYNC_ACTIVE_HIGH", vSync == ActiveLevel.High);
        }

        if (signaling.DePolarity is { } dataEnable)
        {
            yield return ("DE_ACTIVE_HIGH", dataEnable == ActiveLevel.High);
        }

        if (signaling.ClockEdge is { } edge)
        {
            yield return ("SAMPLES_ON_RISING_EDGE", edge == SamplingEdge.Rising);
        }
    }
}
