namespace PanelSdk.Formats;

/// <summary>How a channel shows that its signal is on.</summary>
public enum ChannelKind
{
    /// <summary>
    /// A PWM if the spec calls the signal one; a clock, once it toggles, if the spec speaks of a clock or lanes; else a level.
    /// </summary>
    Auto,

    /// <summary>On while it is active. Every edge counts.</summary>
    Level,

    /// <summary>On while it toggles or stays active, as at a duty of 100%.</summary>
    Pwm,

    /// <summary>On only while it toggles, wherever it rests.</summary>
    Clock,
}
