namespace PanelSdk;

/// <summary>One step of a <see cref="PowerPlan"/>.</summary>
public sealed class PlannedStep
{
    internal PlannedStep(SignalEdge edge, TimeSpan start, TimeSpan ramp, IReadOnlyList<PlannedWait> waits) =>
        (Edge, Start, Ramp, Waits) = (edge, start, ramp, waits);

    /// <summary>What it switches, awaits or sends.</summary>
    public SignalEdge Edge { get; }

    /// <summary>Whether the panel drives the edge. <see cref="Start"/> is then the latest time at which it may come.</summary>
    public bool IsAwaited { get; internal init; }

    /// <summary>When, counted from the plan's first step, if switching takes no time and earlier sequences are long past.</summary>
    public TimeSpan Start { get; }

    /// <summary>How long the signal gets to settle. Later delays count from the end of that.</summary>
    public TimeSpan Ramp { get; }

    /// <summary>The delays that must have passed first.</summary>
    public IReadOnlyList<PlannedWait> Waits { get; }

    internal bool IsSwitch => !IsAwaited && !Edge.IsCommand;

    /// <summary>The time, the edge and its delays.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            IsAwaited ? $"{PlannedWait.Text(Start)}: await {Edge}" : new SignalEvent(Start, Edge).ToString(),
            .. Waits.Select(wait => IsAwaited ? wait.AsTimeout() : wait.ToString()),
            Ramp > TimeSpan.Zero ? $"then {PlannedWait.Text(Ramp)} to settle" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
