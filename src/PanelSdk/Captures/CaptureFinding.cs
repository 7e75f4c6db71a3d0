namespace PanelSdk;

/// <summary>What a capture shows about one delay, order or rule, over all its power cycles.</summary>
public sealed class CaptureFinding
{
    internal CaptureFinding(string name, string allowed) => (Name, Allowed) = (name, allowed);

    /// <summary>A delay's key, a rule's text, <c>Order</c> or <c>Commands</c>.</summary>
    public string Name { get; }

    /// <summary>The legal values in words, such as <c>at least 500 ms</c>.</summary>
    public string Allowed { get; }

    /// <summary>The edge at which the interval starts. Null for a rule, and for a delay without edges.</summary>
    public SignalEdge? From { get; internal init; }

    /// <summary>The edge at which it ends.</summary>
    public SignalEdge? To { get; internal init; }

    /// <summary>Pass, fail, or not judged.</summary>
    public CaptureVerdict Verdict { get; internal init; }

    /// <summary>The worst case: nearest to a bound, or furthest past it. Negative if the edges came in the wrong order.</summary>
    public TimeSpan? Measured { get; internal init; }

    /// <summary>How often it occurred.</summary>
    public long Count { get; internal init; }

    /// <summary>How many of those failed.</summary>
    public long FailureCount { get; internal init; }

    /// <summary>When it first failed, on the capture's clock.</summary>
    public TimeSpan? FirstFailureTime { get; internal init; }

    /// <summary>The first failure, or why it is not judged. Null for a pass.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The finding on one line.</summary>
    public override string ToString()
    {
        var edges = From is null ? "" : $" ({From} to {To})";
        return $"{Text(Verdict), -10}  {Name}{edges}: {MeasuredText()}allowed {Allowed}. {Reason}".TrimEnd();
    }

    internal static string Text(CaptureVerdict verdict) =>
        verdict switch
        {
            CaptureVerdict.Pass => "Pass",
            CaptureVerdict.Fail => "FAIL",
            _ => "Not judged",
        };

    private string MeasuredText()
    {
        if (Measured is not { } value)
        {
            return "";
        }

        var worstOf = Count > 1 ? $" (worst of {Count})" : "";
        return $"measured {PlannedWait.Text(value)}{worstOf}, ";
    }
}
