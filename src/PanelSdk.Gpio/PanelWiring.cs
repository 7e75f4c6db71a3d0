using System.Device.Gpio;
using System.Device.Pwm;

namespace PanelSdk.Gpio;

/// <summary>Says what each signal of a panel is wired to. Nothing touches the hardware before <see cref="Open"/>.</summary>
/// <remarks>
/// A signal is named as in the spec, in any letter case. A name that the spec lacks, or a signal, pin or channel given
/// twice, throws <see cref="ArgumentException"/>.
/// </remarks>
/// <param name="delays">A panel's <c>PowerDelays</c>.</param>
public sealed class PanelWiring(PanelDelays delays)
{
    private readonly PowerSpec _power = (delays ?? throw new ArgumentNullException(nameof(delays))).Power;
    private readonly Dictionary<string, SignalOutput> _outputs = [];
    private bool _wasOpened;

    /// <summary>Puts a signal on a GPIO pin.</summary>
    /// <param name="signal">Such as <c>VCC</c>.</param>
    /// <param name="controller">The pin's controller. It stays yours to dispose.</param>
    /// <param name="pin">The pin's number on that controller.</param>
    /// <param name="activeLow">Whether a low pin switches the signal on.</param>
    public PanelWiring Pin(string signal, GpioController controller, int pin, bool activeLow = false)
    {
        ArgumentNullException.ThrowIfNull(controller);
        ArgumentOutOfRangeException.ThrowIfNegative(pin);
        if (SignalOn<PinOutput>(other => other.Controller == controller && other.Number == pin) is { } taken)
        {
            throw new ArgumentException(
                $"Pin {Numbers.Text(pin)} already carries {taken}. Give {signal} a pin of its own.",
                nameof(pin)
            );
        }

        return Add(signal, new PinOutput(controller, pin, activeLow));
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
    /// <param name="switchSignal">Gets true for on, and completes when the signal has switched. It must not wait for the sequencer.</param>
    public PanelWiring Action(string signal, Func<bool, CancellationToken, Task> switchSignal)
    {
        ArgumentNullException.ThrowIfNull(switchSignal);
        return Add(signal, new ActionOutput(switchSignal));
    }

    /// <summary>Says that this board does not control a signal. Its steps switch nothing, and keep their delays.</summary>
    /// <param name="signal">Such as <c>Stereo</c>.</param>
    public PanelWiring NotWired(string signal) => Action(signal, (_, _) => Task.CompletedTask);

    /// <summary>Puts every pin and channel at its off level. A wiring opens once.</summary>
    /// <param name="time">The clock to wait on. Null for the system's.</param>
    /// <exception cref="NotSupportedException">The panel has no sequence.</exception>
    /// <exception cref="InvalidOperationException">
    /// A sequence has a signal that is not mapped, a pin is open already, or this wiring was. Nothing was switched.
    /// </exception>
    public GpioPanel Open(TimeProvider? time = null)
    {
        var signals = SignalsInPowerOnOrder();
        CheckCanOpen(signals);

        // Supply last, in case an earlier program left the panel on.
        var supplyLast = _outputs.OrderByDescending(pair => signals.IndexOf(pair.Key));
        OpenAll([.. supplyLast.Select(pair => pair.Value)]);
        _wasOpened = true;
        return new(delays, new(_outputs), time);
    }

    private List<string> SignalsInPowerOnOrder()
    {
        var powerOnFirst = _power.Sequences.OrderBy(sequence => sequence.Name != PowerPlan.PowerOn);
        return [.. SignalsOf(powerOnFirst)];
    }

    private static IEnumerable<string> SignalsOf(IEnumerable<SequenceSpec> sequences) =>
        sequences.SelectMany(sequence => sequence.Steps).Select(step => step.Edge.Signal).Distinct();

    private void CheckCanOpen(List<string> signals)
    {
        if (_power.Sequences.Count == 0)
        {
            throw new NotSupportedException(
                $"The spec of {_power.Model} gives no sequence to run. {_power.Note}".TrimEnd()
            );
        }

        var unmapped = signals.FindAll(signal => !_outputs.ContainsKey(signal));
        if (unmapped.Count > 0)
        {
            throw new InvalidOperationException(
                $"The sequences of {_power.Model} also switch {string.Join(", ", unmapped)}. "
                    + "Map each with Pin, Pwm or Action, or say NotWired."
            );
        }

        if (_wasOpened)
        {
            throw new InvalidOperationException("This wiring has been opened before. Make a new one.");
        }

        if (SignalOn<PinOutput>(pin => pin.Controller.IsPinOpen(pin.Number)) is { } busy)
        {
            throw new InvalidOperationException(
                $"The pin of {busy} is open already, so something else may drive it. Close it first."
            );
        }
    }

    private static void OpenAll(List<SignalOutput> outputs)
    {
        try
        {
            outputs.ForEach(output => output.Open());
        }
        catch
        {
            outputs.ForEach(output => output.Close());
            throw;
        }
    }

    private string? SignalOn<T>(Func<T, bool> matches) =>
        _outputs.FirstOrDefault(pair => pair.Value is T output && matches(output)).Key;

    private PanelWiring Add(string signal, SignalOutput output)
    {
        ArgumentNullException.ThrowIfNull(signal);
        var name = NameInSpec(signal);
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
