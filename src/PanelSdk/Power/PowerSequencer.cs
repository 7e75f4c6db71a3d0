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

    /// <summary>Reads a signal that the panel drives, for <c>await</c> steps. It is called about once a millisecond.</summary>
    /// <remarks>
    /// It gets the signal's name and says whether the signal is on. Null says that the board cannot tell: the step then
    /// waits its whole delay, and goes on.
    /// </remarks>
    public Func<string, bool?>? ReadSignal { get; set; }

    /// <summary>Sends the command and parameters of a <c>send</c> step, and completes when they are sent. It must not wait for this sequencer.</summary>
    public Func<byte[], CancellationToken, Task>? SendCommand { get; set; }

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
    /// <exception cref="InvalidOperationException">The sequence needs a signal that this sequencer has switched off, or a <see cref="ReadSignal"/> or <see cref="SendCommand"/> that is not set. Nothing was switched.</exception>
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
        var ports = new PanelPorts(_switchSignal, ReadSignal, SendCommand);
        RefuseIfPortIsMissing(plan, ports);
        RefuseIfUnpowered(plan);
        RefuseIfPanelCannotAnswer(plan);
        var caveats = SequenceNeeds.Check(_delays.Power.Model, plan.Sequence, _history);
        var run = new SequenceRun(_delays.Power.Model, _history, ports) { Caveats = caveats };
        Exception? stoppedBy = null;
        if (isPowerDown)
        {
            await run.PowerDownAsync(StepsToRun(plan)).ConfigureAwait(false);
        }
        else
        {
            stoppedBy = await run.TryStepsAsync(StepsToRun(plan), cancellation).ConfigureAwait(false);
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
    /// <remarks>What that leaves on goes off before its last switch, which cuts the supply.</remarks>
    private List<PlannedStep> StepsThatUndo(PowerPlan plan)
    {
        List<PlannedStep> steps = PlanThatUndoes(plan) is { } off ? [.. StepsToRun(off)] : [];
        var undone = steps.ConvertAll(step => step.Edge.Signal);
        var leftOn = SignalsSwitchedOn(plan.Sequence).Where(signal => !undone.Contains(signal));
        steps.InsertRange(
            Math.Max(0, steps.FindLastIndex(step => step.IsSwitch)),
            leftOn.Reverse().Select(SwitchOffAtOnce)
        );
        return steps;
    }

    private PowerPlan? PlanThatUndoes(PowerPlan plan)
    {
        var opposite = plan.Sequence.SwitchesOn ? plan.Sequence.OffName : PowerPlan.PowerOff;
        return PowerPlan.TryCreate(_delays, opposite, out var off, out _) ? off : null;
    }

    /// <summary>A panel that is on already is not set up again, and one that is off gets no command and gives no signal.</summary>
    private IEnumerable<PlannedStep> StepsToRun(PowerPlan plan)
    {
        var switches = plan.Steps.Where(step => step.IsSwitch).ToList();
        var isOnAlready =
            plan.Sequence.Name == PowerPlan.PowerOn
            && switches.Count > 0
            && switches.TrueForAll(step => _history.IsOn(step.Edge.Signal) == step.Edge.On);
        var isOffAlready = plan.Sequence.SwitchesOff && SupplyThatIsOff() is not null;
        return isOnAlready || isOffAlready ? switches : plan.Steps;
    }

    /// <summary>The first signal that power-on switches on, if this sequencer has switched it off.</summary>
    private string? SupplyThatIsOff()
    {
        var powerOn = _delays.Power.Sequences.Where(sequence => sequence.Name == PowerPlan.PowerOn);
        return powerOn.SelectMany(SignalsSwitchedOn).Take(1).FirstOrDefault(supply => _history.IsOn(supply) == false);
    }

    /// <summary>The power-down after a failure must be able to run too.</summary>
    private void RefuseIfPortIsMissing(PowerPlan plan, PanelPorts ports)
    {
        PowerPlan?[] plans = [plan, plan.Sequence.SwitchesOff ? null : PlanThatUndoes(plan)];
        foreach (var needed in plans.OfType<PowerPlan>())
        {
            if (needed.Steps.Select(ports.MissingFor).OfType<string>().FirstOrDefault() is { } missing)
            {
                throw new InvalidOperationException($"{_delays.Power.Model} {needed.Sequence.Name} {missing}");
            }
        }
    }

    private void RefuseIfPanelCannotAnswer(PowerPlan plan)
    {
        if (
            !plan.Sequence.SwitchesOff
            && plan.Sequence.Steps.FirstOrDefault(step => !step.IsSwitch) is { } step
            && SupplyThatIsOff() is { } supply
            && !SignalsSwitchedOn(plan.Sequence).Contains(supply)
        )
        {
            throw new InvalidOperationException(
                $"{_delays.Power.Model} {plan.Sequence.Name} has the step '{step.Label}', and {supply} is off. Switch that on first."
            );
        }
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
        [.. sequence.Steps.Where(step => step.IsSwitch && step.Edge.On).Select(step => step.Edge.Signal)];
}
