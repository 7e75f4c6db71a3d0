using System.Runtime.ExceptionServices;

namespace PanelSdk.Gpio;

/// <summary>A panel on open pins, made by <see cref="PanelWiring.Open"/>. Dispose it before its controllers and channels.</summary>
public sealed class GpioPanel : IAsyncDisposable
{
    private readonly object _gate = new();
    private readonly Dictionary<string, SignalOutput> _outputs;
    private readonly Dictionary<string, SignalInput> _inputs;
    private readonly List<SequenceSpec> _offSequences;
    private readonly List<string> _mayBeOn = [];
    private readonly Lazy<Task> _disposal;
    private bool _mayBeAwake;
    private bool _isClosing;
    private bool _isClosed;
    private Exception? _firstCloseFailure;

    internal GpioPanel(
        PanelDelays delays,
        Dictionary<string, SignalOutput> outputs,
        Dictionary<string, SignalInput> inputs,
        Func<byte[], CancellationToken, Task>? sendCommand,
        TimeProvider? time
    )
    {
        _outputs = outputs;
        _inputs = inputs;
        _offSequences = [.. delays.Power.Sequences.Where(sequence => sequence.Name == PowerPlan.PowerOff)];
        if (_offSequences.Count == 0)
        {
            _offSequences.AddRange(delays.Power.Sequences.Where(sequence => sequence.SwitchesOff));
        }

        _disposal = new(CloseAsync);
        Sequencer = new(delays, SwitchAsync, time)
        {
            ReadSignal = Read,
            SendCommand = sendCommand is null
                ? null
                : (command, cancellation) => SendAsync(sendCommand, command, cancellation),
        };
    }

    /// <summary>Runs the panel's sequences on its pins.</summary>
    public PowerSequencer Sequencer { get; }

    /// <summary>Changes the duty at once or, while the dimming signal is off, for when it next goes on.</summary>
    /// <param name="brightness">From 0, the lowest legal duty, to 1, the highest.</param>
    /// <exception cref="ArgumentOutOfRangeException">The brightness is not from 0 to 1.</exception>
    /// <exception cref="InvalidOperationException">No signal is on a PWM channel, or the panel is disposed.</exception>
    public void SetBrightness(double brightness)
    {
        var channels = _outputs.Values.OfType<PwmOutput>().ToList();
        if (channels.Count == 0)
        {
            throw new InvalidOperationException("No signal is on a PWM channel. Map the dimming signal with Pwm.");
        }

        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_isClosing, this);
            channels.ForEach(channel => channel.SetBrightness(brightness));
        }
    }

    /// <summary>Powers down if anything is on, then closes the pins. A PWM channel keeps running at its off level.</summary>
    /// <exception cref="PowerSequenceException">A step failed. The other steps ran, and the pins were closed.</exception>
    public ValueTask DisposeAsync() => new(_disposal.Value);

    private async Task SwitchAsync(SignalEdge edge, CancellationToken cancellation)
    {
        lock (_gate)
        {
            var startsSomething = edge.On && !IsStepOfPowerOff(edge);
            ObjectDisposedException.ThrowIf(_isClosing && startsSomething, this);
            if (_isClosed)
            {
                ObjectDisposedException.ThrowIf(edge.On || _mayBeOn.Contains(edge.Signal), this);
                return;
            }

            if (edge.On && !_mayBeOn.Contains(edge.Signal))
            {
                _mayBeOn.Add(edge.Signal);
            }
        }

        await _outputs[edge.Signal].SwitchAsync(edge.On, cancellation).ConfigureAwait(false);
        if (!edge.On)
        {
            lock (_gate)
            {
                _mayBeOn.Remove(edge.Signal);
            }
        }
    }

    private bool? Read(string signal)
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_isClosed, this);
        }

        return _inputs[signal].IsOn();
    }

    private Task SendAsync(
        Func<byte[], CancellationToken, Task> sendCommand,
        byte[] command,
        CancellationToken cancellation
    )
    {
        lock (_gate)
        {
            var startsSomething = !IsStepOfPowerOff(SignalEdge.OfCommand(command));
            ObjectDisposedException.ThrowIf(_isClosed || (_isClosing && startsSomething), this);
            _mayBeAwake = startsSomething;
        }

        return sendCommand(command, cancellation);
    }

    /// <summary>A panel whose supply the host does not switch may have been woken by a command alone.</summary>
    private bool MayBeRunning()
    {
        lock (_gate)
        {
            return _mayBeOn.Count > 0 || _mayBeAwake;
        }
    }

    private bool IsStepOfPowerOff(SignalEdge edge) =>
        _offSequences.Exists(sequence => sequence.Steps.Any(step => step.Edge == edge));

    private async Task CloseAsync()
    {
        lock (_gate)
        {
            _isClosing = true;
        }

        foreach (var sequence in _offSequences)
        {
            if (MayBeRunning())
            {
                await AttemptAsync(() => Sequencer.RunAsync(sequence.Name)).ConfigureAwait(false);
            }
        }

        foreach (var signal in LatestOnFirst())
        {
            await AttemptAsync(() => SwitchAsync(new(signal, On: false), CancellationToken.None)).ConfigureAwait(false);
        }

        lock (_gate)
        {
            _isClosed = true;
        }

        foreach (var output in _outputs.Values)
        {
            Attempt(output.Close);
        }

        foreach (var input in _inputs.Values)
        {
            Attempt(input.Close);
        }

        if (_firstCloseFailure is not null)
        {
            ExceptionDispatchInfo.Throw(_firstCloseFailure);
        }
    }

    /// <summary>A step that fails must not keep the later ones from switching the panel off.</summary>
    private async Task AttemptAsync(Func<Task> step)
    {
        try
        {
            await step().ConfigureAwait(false);
        }
        catch (Exception error)
        {
            _firstCloseFailure ??= error;
        }
    }

    private void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error)
        {
            _firstCloseFailure ??= error;
        }
    }

    private List<string> LatestOnFirst()
    {
        lock (_gate)
        {
            return [.. Enumerable.Reverse(_mayBeOn)];
        }
    }
}
