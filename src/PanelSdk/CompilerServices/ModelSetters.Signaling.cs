namespace PanelSdk.CompilerServices;

public static partial class ModelSetters
{
    /// <summary>Sets <see cref="LinkSpec.Signaling"/>.</summary>
    /// <param name="link">The link.</param>
    /// <param name="signaling">The value.</param>
    public static LinkSpec WithSignaling(this LinkSpec link, Signaling signaling) =>
        link with
        {
            Signaling = signaling,
        };

    /// <summary>Sets <see cref="ModeSpec.Signaling"/>.</summary>
    /// <param name="mode">The mode.</param>
    /// <param name="signaling">The value.</param>
    public static ModeSpec WithSignaling(this ModeSpec mode, Signaling signaling) =>
        mode with
        {
            Signaling = signaling,
        };

    /// <summary>Sets every part of a <see cref="Signaling"/>.</summary>
    /// <param name="signaling">The record.</param>
    /// <param name="sync">The signals that the panel reads.</param>
    /// <param name="hSyncPolarity">HSYNC's active level.</param>
    /// <param name="vSyncPolarity">VSYNC's active level.</param>
    /// <param name="dePolarity">DE's active level.</param>
    /// <param name="clockEdge">The edge on which the panel samples.</param>
    public static Signaling WithParts(
        this Signaling signaling,
        SyncSignals? sync,
        ActiveLevel? hSyncPolarity,
        ActiveLevel? vSyncPolarity,
        ActiveLevel? dePolarity,
        SamplingEdge? clockEdge
    ) =>
        signaling with
        {
            Sync = sync,
            HSyncPolarity = hSyncPolarity,
            VSyncPolarity = vSyncPolarity,
            DePolarity = dePolarity,
            ClockEdge = clockEdge,
        };
}
