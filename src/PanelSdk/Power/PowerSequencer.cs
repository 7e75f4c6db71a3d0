using System.Runtime.ExceptionServices;

namespace PanelSdk;

/// <summary>Runs a panel's power sequences. Use one for a panel, and keep it: it remembers when each signal last changed.</summary>
/// <remarks>Calls run one after another, in the order made. A step is skipped if the sequencer has already put its signal in that state.</remarks>
public sealed class PowerSequencer
{
    private readonly PanelDelays _delays;
    private readonly Func<SignalEdge, CancellationToken, Task> _switchSignal;
    private readonly SignalHistory _history;
    private Task _lastCall = Task.CompletedTask;

    /// <summary>Makes a sequencer. It switches nothing until it is asked to.</summary>
    /// <param name="delays">A panel's <c>PowerDelays</c>.</param>
    /// <param name="switchSignal">Switches one signal, and completes when it has. It must not wait for this sequencer.</param>
    /// <param name="time">The clock to wait on. Null for the system's.</param>
    public PowerSequencer(
        PanelDelays delays,
        Func<SignalEdge, CancellationToken, Task> switchSignal,
        TimeProvider? time = null
    )
    {
        _delays = delays ?? throw new ArgumentNullException(nameof(delays));
        _switchSignal = switchSignal ?? throw new ArgumentNullException(nameof(switchSignal));
        _history = new(time ?? TimeProvider.System);
    }

    /// <summary>Runs <c>power-on</c>. The least off time counts from the last power-off or, before any, from the making of the sequencer.</summary>
    /// <inheritdoc cref="RunAsync"/>
    public Task<SequenceReport> PowerOnAsync(CancellationToken cancellationToken = default) =>
        RunAsync(PowerPlan.PowerOn, cancellationToken);

    /// <summary>Runs <c>power-off</c>. It cannot be cancelled.</summary>
    /// <inheritdoc cref="RunAsync" path="/exception"/>
    public Task<SequenceReport> PowerOffAsync() => RunAsync(PowerPlan.PowerOff);

    /// <summary>Runs a sequence by its name, such as <c>backlight-on</c>. One whose name ends with <c>-off</c> always runs to its end.</summary>
    /// <param name="sequence">The sequence's name in the spec.</param>
    /// <param name="cancellationToken">Stops the sequence, and powers down.</param>
    /// <exception cref="NotSupportedException">The panel has no such sequence.</exception>
    /// <exception cref="InvalidOperationException">The sequence needs a signal that this sequencer has switched off. Nothing was switched.</exception>
    /// <exception cref="PowerSequenceException">A step failed, and the sequencer powered down.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled, and powered down if it had begun.</exception>
    public async Task<SequenceReport> RunAsync(string sequence, CancellationToken cancellationToken = default)
    {
        var plan = PowerPlan.Create(_delays, sequence);
        var isPowerDown = plan.Sequence.SwitchesOff;
        var thisCall = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        var earlierCalls = Interlocked.Exchange(ref _lastCall, thisCall.Task);
        try
        {
            await WaitAsync(earlierCalls, isPowerDown ? CancellationToken.None : cancellationToken)
                .ConfigureAwait(false);
            return await RunAloneAsync(plan, isPowerDown, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            // A call that is cancelled in the queue must not let the next one pass those before it.
            _ = earlierCalls.ContinueWith(
                _ => thisCall.SetResult(true),
                CancellationToken.None,
                TaskContinuationOptions.ExecuteSynchronously,
                TaskScheduler.Default
            );
        }
    }

    private static async Task WaitAsync(Task earlierCalls, CancellationToken cancellation)
    {
        var cancelled = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        using (cancellation.Register(() => cancelled.TrySetResult(true)))
        {
            await Task.WhenAny(earlierCalls, cancelled.Task).ConfigureAwait(false);
        }

        cancellation.ThrowIfCancellationRequested();
    }

    private async Task<SequenceReport> RunAloneAsync(PowerPlan plan, bool isPowerDown, CancellationToken cancellation)
    {
        RefuseIfUnpowered(plan);
        var caveats = SequenceNeeds.Check(_delays.Power.Model, plan.Sequence, _history);
        var run = new SequenceRun(_delays.Power.Model, _history, _switchSignal) { Caveats = caveats };
        Exception? stoppedBy = null;
        if (isPowerDown)
        {
            await run.PowerDownAsync(plan.Steps).ConfigureAwait(false);
        }
        else
        {
            stoppedBy = await run.TryStepsAsync(plan.Steps, cancellation).ConfigureAwait(false);
            if (stoppedBy is not null)
            {
                await run.PowerDownAsync(StepsThatUndo(plan)).ConfigureAwait(false);
            }
        }

        run.ThrowIfAnyFailed(plan.Sequence.Name, stoppedBy);
        if (stoppedBy is not null)
        {
            ExceptionDispatchInfo.Capture(stoppedBy).Throw();
        }

        return run.Report;
    }

    /// <summary>The plan's own off sequence, or else the panel's.</summary>
    /// <remarks>What that leaves on goes off before its last step, which cuts the supply.</remarks>
    private List<PlannedStep> StepsThatUndo(PowerPlan plan)
    {
        var opposite = plan.Sequence.SwitchesOn ? plan.Sequence.OffName : PowerPlan.PowerOff;
        List<PlannedStep> steps = PowerPlan.TryCreate(_delays, opposite, out var off, out _) ? [.. off.Steps] : [];
        var undone = steps.ConvertAll(step => step.Edge.Signal);
        var leftOn = SignalsSwitchedOn(plan.Sequence).Where(signal => !undone.Contains(signal));
        steps.InsertRange(Math.Max(0, steps.Count - 1), leftOn.Reverse().Select(SwitchOffAtOnce));
        return steps;
    }

    private static PlannedStep SwitchOffAtOnce(string signal) =>
        new(new SignalEdge(signal, On: false), start: TimeSpan.Zero, ramp: TimeSpan.Zero, waits: []);

    /// <summary>A signal may go on only while those that the on sequences put before it are not known to be off.</summary>
    private void RefuseIfUnpowered(PowerPlan plan)
    {
        var switchedOn = SignalsSwitchedOn(plan.Sequence);
        foreach (var signal in switchedOn)
        {
            var missing = SignalsBefore(signal)
                .FirstOrDefault(earlier => _history.IsOn(earlier) == false && !switchedOn.Contains(earlier));
            if (missing is not null)
            {
                throw new InvalidOperationException(
                    $"{_delays.Power.Model} {plan.Sequence.Name} switches {signal} on, and {missing} is off. Switch that on first."
                );
            }
        }
    }

    /// <summary>The signals that some on sequence switches on before this one.</summary>
    private IEnumerable<string> SignalsBefore(string signal)
    {
        var orders = _delays.Power.Sequences.Where(sequence => sequence.SwitchesOn).Select(SignalsSwitchedOn);
        return orders.Where(order => order.Contains(signal)).SelectMany(order => order.Take(order.IndexOf(signal)));
    }

    private static List<string> SignalsSwitchedOn(SequenceSpec sequence) =>
        [.. sequence.Steps.Where(step => step.Edge.On).Select(step => step.Edge.Signal)];
}
