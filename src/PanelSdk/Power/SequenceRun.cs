namespace PanelSdk;

/// <summary>One call of a sequencer: its steps, the power-down that may follow, and what to report.</summary>
internal sealed class SequenceRun(
    string model,
    SignalHistory history,
    Func<SignalEdge, CancellationToken, Task> switchSignal
)
{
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

        var due = step.Waits.Select(EndOf).Append(TimeSpan.Zero).Max();
        await history.WaitUntilAsync(due, cancellation).ConfigureAwait(false);
        cancellation.ThrowIfCancellationRequested();
        await SwitchAsync(step.Edge, cancellation).ConfigureAwait(false);

        var switched = history.Now;
        _missedMaximums.AddRange(step.Waits.Select(wait => MissedMaximum(wait, switched)).OfType<Violation>());
        try
        {
            await history.WaitUntilAsync(PowerPlan.Later(switched, step.Ramp), cancellation).ConfigureAwait(false);
        }
        finally
        {
            var settled = history.Note(step.Edge, isCertain: true);
            _trace.Add(new(settled, step.Edge));
        }
    }

    private TimeSpan EndOf(PlannedWait wait)
    {
        // An edge that the sequencer never saw may be recent: an off edge as recent as its making, an on edge as this call.
        var ifNeverSeen = wait.Since.On ? _start : TimeSpan.Zero;
        return PowerPlan.Later(history.TimeOf(wait.Since) ?? ifNeverSeen, wait.Delay);
    }

    private async Task SwitchAsync(SignalEdge edge, CancellationToken cancellation)
    {
        try
        {
            await switchSignal(edge, cancellation).ConfigureAwait(false);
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

    private Violation? MissedMaximum(PlannedWait wait, TimeSpan switched)
    {
        var limit = wait.Limit.In(PanelUnit.Milliseconds) with { Name = wait.Limit.Key };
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
