namespace PanelSdk;

/// <summary>An edge of a signal, and when it happened.</summary>
/// <param name="Time">From the start of the trace or the capture.</param>
/// <param name="Edge">What changed.</param>
public readonly record struct SignalEvent(TimeSpan Time, SignalEdge Edge)
{
    /// <summary>The time in milliseconds, and the edge.</summary>
    public override string ToString() =>
        $"{Numbers.Text(DelayRules.Milliseconds(Time), PanelUnit.Milliseconds)}: {Edge}";
}
