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
);

/// <summary>How a channel shows that its signal is on.</summary>
public enum ChannelKind
{
    /// <summary>A PWM if the spec calls the signal one; a clock, once it toggles, if the spec speaks of a clock or lanes; else a level.</summary>
    Auto,

    /// <summary>On while it is active. Every edge counts.</summary>
    Level,

    /// <summary>On while it toggles or stays active, as at a duty of 100%.</summary>
    Pwm,

    /// <summary>On only while it toggles, wherever it rests.</summary>
    Clock,
}
