namespace PanelSdk;

/// <summary>One call of a sequencer: its steps, the power-down that may follow, and what to report.</summary>
internal sealed class SequenceRun(string model, SignalHistory history, PanelPorts ports)
{
    private static readonly TimeSpan ReadInterval = TimeSpan.FromMilliseconds(1);

    private readonly TimeSpan _start = history.Now;
    private readonly List<SignalEvent> _trace = [];
    private readonly List<Violation> _missedMaximums = [];
    private readonly List<(SignalEdge Edge, Exception Error)> _failures = [];

    public IReadOnlyList<string> Caveats { get; init; } = [];

    public SequenceReport Report => new(_trace, _missedMaximums) { Caveats = Caveats };

    /// <summary>Stops at the first failure. Returns what stopped it, which may be the cancellation.</summary>
    public async Task<Exception?> TryStepsAsync(IEnumerable<PlannedStep> steps, CancellationToken cancellation)
    {
        try
        {
            foreach (var step in steps)
            {
                await StepAsync(step, cancellation).ConfigureAwait(false);
            }

            return null;
        }
        catch (Exception error)
        {
            return error;
        }
    }

    /// <summary>Goes on past a failure and cannot be cancelled: every signal that can go off must.</summary>
    public async Task PowerDownAsync(IEnumerable<PlannedStep> steps)
    {
        foreach (var step in steps)
        {
            await TryStepsAsync([step], CancellationToken.None).ConfigureAwait(false);
        }
    }

    public void ThrowIfAnyFailed(string sequence, Exception? stoppedBy)
    {
        if (_failures.Count == 0)
        {
            return;
        }

        var stuck = _failures
            .Where(failure => !failure.Edge.On && history.IsOn(failure.Edge.Signal) != false)
            .Select(failure => failure.Edge.Signal)
            .Distinct()
            .ToList();
        var outcome =
            stuck.Count == 0
                ? "It was powered down."
                : $"It was powered down, but this may still be on: {string.Join(", ", stuck)}.";
        var (edge, error) = _failures[0];
        throw new PowerSequenceException(
            $"{model} {sequence} failed at '{edge}': {Erratum.Sentence(error.Message)} {outcome}",
            stoppedBy ?? error,
            _failures.Select(failure => failure.Edge),
            Report
        );
    }

    private async Task StepAsync(PlannedStep step, CancellationToken cancellation)
    {
        if (history.IsOn(step.Edge.Signal) == step.Edge.On)
        {
            return;
        }

        var due = step
            .Waits.Select(wait => EndOf(wait, step.IsAwaited ? LeastTimeOfPanel(wait) : wait.Delay))
            .Append(TimeSpan.Zero)
            .Max();
        await history.WaitUntilAsync(due, cancellation).ConfigureAwait(false);
        cancellation.ThrowIfCancellationRequested();
        await ActAsync(step, cancellation).ConfigureAwait(false);

        var switched = history.Now;
        _missedMaximums.AddRange(step.Waits.Select(wait => MissedMaximum(wait, switched)).OfType<Violation>());
        try
        {
            await history.WaitUntilAsync(PowerPlan.Later(switched, step.Ramp), cancellation).ConfigureAwait(false);
        }
        finally
        {
            // Only a signal that the host drives stays as it was left.
            var settled = history.Note(step.Edge, isCertain: step.IsSwitch);
            _trace.Add(new(settled, step.Edge));
        }
    }

    /// <summary>Before its minimum has passed, the level of an awaited signal means nothing.</summary>
    private static TimeSpan LeastTimeOfPanel(PlannedWait wait) =>
        DelayRules.FromMilliseconds(wait.Limit.In(PanelUnit.Milliseconds).Min ?? 0);

    private TimeSpan EndOf(PlannedWait wait, TimeSpan delay)
    {
        // An edge that the sequencer never saw may be recent: an off edge as recent as its making, an on edge as this call.
        var ifNeverSeen = wait.Since.On ? _start : TimeSpan.Zero;
        return PowerPlan.Later(history.TimeOf(wait.Since) ?? ifNeverSeen, delay);
    }

    private async Task ActAsync(PlannedStep step, CancellationToken cancellation)
    {
        var edge = step.Edge;
        try
        {
            var action = step.IsAwaited ? AwaitSignalAsync(step, cancellation) : ports.DriveAsync(edge, cancellation);
            await action.ConfigureAwait(false);
        }
        catch (Exception error)
        {
            history.Note(edge, isCertain: false);
            var wasCancelled = error is OperationCanceledException && cancellation.IsCancellationRequested;
            if (!wasCancelled)
            {
                _failures.Add((edge, error));
            }

            throw;
        }
    }

    private async Task AwaitSignalAsync(PlannedStep step, CancellationToken cancellation)
    {
        var deadline = step.Waits.Select(wait => EndOf(wait, wait.Delay)).Append(TimeSpan.Zero).Max();
        while (true)
        {
            // The clock is asked first, so that a host that was held up reads once more before it gives up.
            var isLastReading = history.Now >= deadline;
            var isOn = ports.ReadSignal!(step.Edge.Signal);
            if (isOn == step.Edge.On || (isOn is null && isLastReading))
            {
                return;
            }

            if (isLastReading)
            {
                var allowed = string.Join(", ", step.Waits.Select(wait => wait.AsTimeout()));
                throw new TimeoutException($"The panel did not give it in time ({allowed}).");
            }

            var nextReading = PowerPlan.Later(history.Now, ReadInterval);
            var wakeAt = isOn is null || nextReading > deadline ? deadline : nextReading;
            await history.WaitUntilAsync(wakeAt, cancellation).ConfigureAwait(false);
        }
    }

    private Violation? MissedMaximum(PlannedWait wait, TimeSpan switched)
    {
        var limit = wait.Limit.ForHost().In(PanelUnit.Milliseconds) with { Name = wait.Limit.Key };
        var beganInThisRun = _trace.Exists(item => item.Edge == wait.Since);
        var took = beganInThisRun ? switched - history.TimeOf(wait.Since)!.Value : TimeSpan.Zero;
        var tookMilliseconds = Numbers.ToDouble(DelayRules.Milliseconds(took));
        if (!limit.IsAbove(tookMilliseconds))
        {
            return null;
        }

        return RangeRule.Check(model, limit, tookMilliseconds, DelayRules.ParameterOf(limit));
    }
}
