namespace PanelSdk.Formats;

/// <summary>What a file says that a channel's values are.</summary>
internal enum ChannelUnit
{
    Logic,
    Volts,

    /// <summary>The values must show which it is.</summary>
    Unstated,
}
