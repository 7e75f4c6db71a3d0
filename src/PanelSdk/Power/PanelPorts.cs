namespace PanelSdk;

/// <summary>The user's functions through which one call of a sequencer reaches the panel.</summary>
internal sealed record PanelPorts(
    Func<SignalEdge, CancellationToken, Task> SwitchSignal,
    Func<string, bool?>? ReadSignal,
    Func<byte[], CancellationToken, Task>? SendCommand
)
{
    /// <summary>Switches the signal, or sends the command.</summary>
    public Task DriveAsync(SignalEdge edge, CancellationToken cancellation) =>
        edge.Command is { } command ? SendCommand!([.. command], cancellation) : SwitchSignal(edge, cancellation);

    /// <summary>What the user must add before this step can run. Null if nothing.</summary>
    public string? MissingFor(PlannedStep step) =>
        step switch
        {
            { IsAwaited: true } when ReadSignal is null =>
                $"has the step 'await {step.Edge}', and this sequencer cannot read a signal. Set its ReadSignal.",
            { Edge.IsCommand: true } when SendCommand is null =>
                $"has the step '{step.Edge}', and this sequencer cannot send a command. Set its SendCommand.",
            _ => null,
        };
}
