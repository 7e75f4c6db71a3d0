namespace PanelSdk;

/// <summary>A delay that ends at a step.</summary>
public sealed class PlannedWait
{
    internal PlannedWait(Limit limit, SignalEdge since, TimeSpan delay) =>
        (Limit, Since, Delay) = (limit, since, delay);

    /// <summary>The datasheet's limit. Its key is the delay's symbol.</summary>
    public Limit Limit { get; }

    /// <summary>The edge at which it starts.</summary>
    public SignalEdge Since { get; }

    /// <summary>How long the sequencer waits: at least, or for an awaited signal at most.</summary>
    public TimeSpan Delay { get; }

    /// <summary>Such as <c>T5 500 ms after Video on</c>.</summary>
    public override string ToString() => $"{Limit.Key} {Text(Delay)} after {Since}{Caveat}";

    private string Caveat => Limit.HasValue ? "" : " (the datasheet gives no value)";

    internal string AsTimeout() => $"{Limit.Key} up to {Text(Delay)} after {Since}";

    internal static string Text(TimeSpan delay) => Numbers.Text(DelayRules.Milliseconds(delay), PanelUnit.Milliseconds);
}
