using System.Device.Gpio;
using System.Device.Pwm;

namespace PanelSdk.Gpio;

/// <summary>Says what each signal of a panel is wired to. Nothing touches the hardware before <see cref="Open"/>.</summary>
/// <remarks>
/// A signal is named as in the spec, in any letter case. A name that the spec lacks, or a signal, pin or channel given
/// twice, an output for a signal that the panel drives, or an input for one that it does not, throws <see cref="ArgumentException"/>.
/// </remarks>
/// <param name="delays">A panel's <c>PowerDelays</c>.</param>
public sealed class PanelWiring(PanelDelays delays)
{
    private readonly PowerSpec _power = (delays ?? throw new ArgumentNullException(nameof(delays))).Power;
    private readonly Dictionary<string, SignalOutput> _outputs = [];
    private readonly Dictionary<string, SignalInput> _inputs = [];
    private Func<byte[], CancellationToken, Task>? _sendCommand;
    private bool _wasOpened;

    /// <summary>Puts a signal on a GPIO pin.</summary>
    /// <param name="signal">Such as <c>VCC</c>.</param>
    /// <param name="controller">The pin's controller. It stays yours to dispose.</param>
    /// <param name="pin">The pin's number on that controller.</param>
    /// <param name="activeLow">Whether a low pin switches the signal on.</param>
    public PanelWiring Pin(string signal, GpioController controller, int pin, bool activeLow = false)
    {
        CheckPinIsFree(signal, controller, pin);
        return Add(signal, new PinOutput(NameInSpec(signal), controller, pin, activeLow));
    }

    /// <summary>Reads a signal that the panel drives, and that a sequence awaits, from a GPIO pin.</summary>
    /// <param name="signal">Such as <c>HPD</c>.</param>
    /// <param name="controller">The pin's controller. It stays yours to dispose.</param>
    /// <param name="pin">The pin's number on that controller. It is opened without a pull-up or pull-down.</param>
    /// <param name="activeLow">Whether a low pin means that the signal is on.</param>
    public PanelWiring Input(string signal, GpioController controller, int pin, bool activeLow = false)
    {
        CheckPinIsFree(signal, controller, pin);
        return Add(signal, new PinInput(controller, pin, activeLow));
    }

    /// <summary>Leaves the reading of an awaited signal to your own code, such as a bridge's status register.</summary>
    /// <param name="signal">Such as <c>HPD</c>.</param>
    /// <param name="isOn">Says whether the signal is on. It is called about once a millisecond while a step waits.</param>
    public PanelWiring Input(string signal, Func<bool> isOn)
    {
        ArgumentNullException.ThrowIfNull(isOn);
        return Add(signal, new SignalInput(() => isOn()));
    }

    /// <summary>Leaves the commands of the sequences to your own code, such as an SPI device.</summary>
    /// <param name="sendCommand">Gets a command and its parameters, and completes when they are sent. It must not wait for the sequencer.</param>
    public PanelWiring Commands(Func<byte[], CancellationToken, Task> sendCommand)
    {
        ArgumentNullException.ThrowIfNull(sendCommand);
        if (_sendCommand is not null)
        {
            throw new ArgumentException(
                "The commands are mapped already. Give one function for all.",
                nameof(sendCommand)
            );
        }

        _sendCommand = sendCommand;
        return this;
    }

    /// <summary>Puts the dimming signal on a PWM channel.</summary>
    /// <param name="signal">Such as <c>PWM</c>.</param>
    /// <param name="channel">The channel. It stays yours to dispose.</param>
    /// <param name="dimming">The frequency, which is taken to the nearest legal whole hertz, and the first duty.</param>
    /// <param name="inverted">Whether the panel sees low while the channel is high.</param>
    public PanelWiring Pwm(string signal, PwmChannel channel, PanelDimming dimming, bool inverted = false)
    {
        ArgumentNullException.ThrowIfNull(channel);
        ArgumentNullException.ThrowIfNull(dimming);
        if (dimming.Rules.Model != _power.Model)
        {
            throw new ArgumentException(
                $"The dimming is for {dimming.Rules.Model}, and the delays are for {_power.Model}. Take both from one panel.",
                nameof(dimming)
            );
        }

        if (SignalOn<PwmOutput>(other => other.Channel == channel) is { } taken)
        {
            throw new ArgumentException(
                $"This channel already carries {taken}. Give {signal} a channel of its own.",
                nameof(channel)
            );
        }

        return Add(signal, new PwmOutput(channel, dimming, inverted));
    }

    /// <summary>Leaves a signal to your own code, such as a video source.</summary>
    /// <param name="signal">Such as <c>Video</c>.</param>
    /// <param name="switchSignal">
    /// Gets true for on, and completes when the signal has switched. It must not wait for the sequencer.
    /// <see cref="Open"/> calls it with false and waits for it, so it must also take that while the signal is off.
    /// </param>
    public PanelWiring Action(string signal, Func<bool, CancellationToken, Task> switchSignal)
    {
        ArgumentNullException.ThrowIfNull(switchSignal);
        return Add(signal, new ActionOutput(switchSignal));
    }

    /// <summary>Says that this board does not control a signal. Its steps switch nothing, and keep their delays.</summary>
    /// <remarks>A step that awaits the signal waits as long as the panel may take, and then goes on.</remarks>
    /// <param name="signal">Such as <c>Stereo</c>.</param>
    public PanelWiring NotWired(string signal) =>
        IsAwaited(NameInSpec(signal))
            ? Add(signal, new SignalInput(() => null))
            : Action(signal, (_, _) => Task.CompletedTask);

    /// <summary>Switches off every pin and channel, and every action that a sequence switches, the supply last. A wiring opens once.</summary>
    /// <param name="time">The clock to wait on. Null for the system's.</param>
    /// <exception cref="NotSupportedException">
    /// The panel has no sequence, or a driver cannot open an active-low pin without a low pulse. Nothing was switched on.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// A sequence has a signal or a command that is not mapped, a pin is open already, or this wiring was. Nothing was switched.
    /// </exception>
    public GpioPanel Open(TimeProvider? time = null)
    {
        var signals = SignalsInPowerOnOrder();
        CheckCanOpen(signals);

        // Supply last, in case an earlier program left the panel on.
        var supplyLast = _outputs
            .Where(pair => pair.Value is not ActionOutput || signals.Contains(pair.Key))
            .OrderByDescending(pair => signals.IndexOf(pair.Key));
        OpenAll([.. supplyLast.Select(pair => pair.Value)]);
        _wasOpened = true;
        return new(delays, new(_outputs), new(_inputs), _sendCommand, time);
    }

    private List<string> SignalsInPowerOnOrder()
    {
        var powerOnFirst = _power.Sequences.OrderBy(sequence => sequence.Name != PowerPlan.PowerOn);
        return [.. SignalsOf(powerOnFirst)];
    }

    private static IEnumerable<string> SignalsOf(IEnumerable<SequenceSpec> sequences) =>
        sequences
            .SelectMany(sequence => sequence.Steps)
            .Where(step => !step.Edge.IsCommand)
            .Select(step => step.Edge.Signal)
            .Distinct();

    private bool IsAwaited(string signal) =>
        _power.Sequences.Any(sequence => sequence.Steps.Any(step => step.IsAwaited && step.Edge.Signal == signal));

    private void CheckPinIsFree(string signal, GpioController controller, int pin)
    {
        ArgumentNullException.ThrowIfNull(controller);
        ArgumentOutOfRangeException.ThrowIfNegative(pin);
        if (SignalOnPin((otherController, otherPin) => otherController == controller && otherPin == pin) is { } taken)
        {
            throw new ArgumentException(
                $"Pin {Numbers.Text(pin)} already carries {taken}. Give {signal} a pin of its own.",
                nameof(pin)
            );
        }
    }

    private void CheckCanOpen(List<string> signals)
    {
        if (_power.Sequences.Count == 0)
        {
            throw new NotSupportedException(
                $"The spec of {_power.Model} gives no sequence to run. {_power.Note}".TrimEnd()
            );
        }

        var unmapped = signals.FindAll(signal => !IsAwaited(signal) && !_outputs.ContainsKey(signal));
        if (unmapped.Count > 0)
        {
            throw new InvalidOperationException(
                $"The sequences of {_power.Model} also switch {string.Join(", ", unmapped)}. "
                    + "Map each with Pin, Pwm or Action, or say NotWired."
            );
        }

        var unread = signals.FindAll(signal => IsAwaited(signal) && !_inputs.ContainsKey(signal));
        if (unread.Count > 0)
        {
            throw new InvalidOperationException(
                $"The sequences of {_power.Model} await {string.Join(", ", unread)} from the panel. "
                    + "Map each with Input, or say NotWired to wait as long as the panel may take."
            );
        }

        if (_sendCommand is null && _power.Sequences.Any(sequence => sequence.Steps.Any(step => step.Edge.IsCommand)))
        {
            throw new InvalidOperationException(
                $"The sequences of {_power.Model} send commands. Give Commands a function that sends them."
            );
        }

        if (_wasOpened)
        {
            throw new InvalidOperationException("This wiring has been opened before. Make a new one.");
        }

        if (SignalOnPin((controller, pin) => controller.IsPinOpen(pin)) is { } busy)
        {
            throw new InvalidOperationException(
                $"The pin of {busy} is open already, so something else may drive it. Close it first."
            );
        }
    }

    private void OpenAll(List<SignalOutput> outputs)
    {
        var inputs = _inputs.Values.ToList();
        try
        {
            outputs.ForEach(output => output.Open());
            inputs.ForEach(input => input.Open());
        }
        catch
        {
            outputs.ForEach(output => CloseAfterFailure(output.Close));
            inputs.ForEach(input => CloseAfterFailure(input.Close));
            throw;
        }
    }

    private static void CloseAfterFailure(Action close)
    {
        try
        {
            close();
        }
        catch (Exception)
        {
            // The caller needs the error that stopped the opening, and the other pins must still be closed.
        }
    }

    private string? SignalOn<T>(Func<T, bool> matches) =>
        _outputs.FirstOrDefault(pair => pair.Value is T output && matches(output)).Key;

    private string? SignalOnPin(Func<GpioController, int, bool> matches) =>
        SignalOn<PinOutput>(pin => matches(pin.Controller, pin.Number))
        ?? _inputs.FirstOrDefault(pair => pair.Value is PinInput pin && matches(pin.Controller, pin.Number)).Key;

    private PanelWiring Add(string signal, SignalInput input)
    {
        var name = NameInSpec(signal);
        if (!IsAwaited(name))
        {
            throw new ArgumentException(
                $"No sequence of {_power.Model} awaits {name}. Map a signal that the host drives with Pin, Pwm or Action.",
                nameof(signal)
            );
        }

        return _inputs.TryAdd(name, input)
            ? this
            : throw new ArgumentException($"{name} is mapped already. Keep one input for it.", nameof(signal));
    }

    private PanelWiring Add(string signal, SignalOutput output)
    {
        var name = NameInSpec(signal);
        if (IsAwaited(name))
        {
            throw new ArgumentException(
                $"The panel drives {name}, so an output would work against it. Map it with Input, or say NotWired.",
                nameof(signal)
            );
        }

        if (!_outputs.TryAdd(name, output))
        {
            throw new ArgumentException(
                $"{name} is mapped already. To switch several pins as one signal, use Action.",
                nameof(signal)
            );
        }

        return this;
    }

    private string NameInSpec(string signal)
    {
        ArgumentNullException.ThrowIfNull(signal);
        var described = _power.Signals.Select(fact => fact.Key);
        var known = described.Union(SignalsOf(_power.Sequences)).ToList();
        if (known.Find(candidate => Lookup.Same(candidate, signal)) is { } name)
        {
            return name;
        }

        var others =
            known.Count == 0 ? $"Its spec gives none. {_power.Note}".TrimEnd() : $"It has {string.Join(", ", known)}.";
        throw new ArgumentException(
            $"{_power.Model} has no signal '{signal}'.{Lookup.DidYouMean(signal, known)} {others}",
            nameof(signal)
        );
    }
}
