namespace PanelSdk.Formats;

/// <summary>Which signal a channel of a capture carries.</summary>
/// <param name="Channel">Its name in the file, in any letter case. A VCD name may have its scopes: <c>top.board.vcc</c>.</param>
/// <param name="Signal">The signal's name in the spec, in any letter case.</param>
/// <param name="ActiveLow">Whether low means on.</param>
/// <param name="Kind">How the channel shows that the signal is on.</param>
public sealed record ChannelMapping(
    string Channel,
    string Signal,
    bool ActiveLow = false,
    ChannelKind Kind = ChannelKind.Auto
)
{
    /// <summary>For a channel in volts. If null, they are chosen from the trace, and the report says which.</summary>
    public VoltageThresholds? Thresholds { get; init; }
}
