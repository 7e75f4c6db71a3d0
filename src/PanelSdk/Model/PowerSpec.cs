using System.Globalization;

namespace PanelSdk;

/// <summary>The delays and the order in which a panel is switched.</summary>
/// <param name="Model">The panel's model.</param>
/// <param name="Section">The datasheet's section.</param>
/// <param name="Delays">The limits of the delays. A delay's key is its symbol: <c>T5</c>.</param>
/// <param name="Rules">Rules over the delays, by their keys. Their numbers are milliseconds.</param>
/// <param name="Signals">What the steps switch, each with its description.</param>
/// <param name="Sequences">The sequences that the datasheet shows.</param>
/// <param name="Note">The errata and gaps that touch power as a whole, such as a missing figure.</param>
public sealed partial record PowerSpec(
    string Model,
    string? Section,
    ValueList<Limit> Delays,
    ValueList<LimitRule> Rules,
    ValueList<PanelFact> Signals,
    ValueList<SequenceSpec> Sequences,
    string? Note = null
)
{
    internal int IndexOf(string delayKey)
    {
        for (var index = 0; index < Delays.Count; index++)
        {
            if (Lookup.Same(Delays[index].Key, delayKey))
            {
                return index;
            }
        }

        return -1;
    }
}

/// <summary>Steps that switch signals in order.</summary>
/// <param name="Name">Such as <c>power-on</c>.</param>
/// <param name="Description">What it does.</param>
/// <param name="Section">The datasheet's section.</param>
/// <param name="Steps">In order.</param>
/// <param name="Note">The errata and gaps that touch it.</param>
public sealed partial record SequenceSpec(
    string Name,
    string? Description,
    string? Section,
    ValueList<StepSpec> Steps,
    string? Note = null
)
{
    internal bool SwitchesOn => Name.EndsWith("-on", StringComparison.Ordinal);

    internal bool SwitchesOff => Name.EndsWith("-off", StringComparison.Ordinal);

    /// <summary>The name of the sequence that undoes one that switches on.</summary>
    internal string OffName => Name.Substring(0, Name.Length - "on".Length) + "off";
}

/// <summary>One step of a sequence.</summary>
/// <param name="Edge">What it switches, awaits or sends.</param>
/// <param name="Waits">The delays that must have passed first.</param>
/// <param name="Ramp">The key of the delay that the signal takes to settle. Later delays count from its end.</param>
public sealed record StepSpec(SignalEdge Edge, ValueList<WaitSpec> Waits, string? Ramp = null)
{
    /// <summary>Whether the panel drives the edge. The host goes on when it comes, and fails after the step's one delay.</summary>
    public bool IsAwaited { get; init; }

    /// <summary>Whether the host switches a signal, and neither awaits one nor sends a command.</summary>
    internal bool IsSwitch => !IsAwaited && !Edge.IsCommand;

    /// <summary><c>VCC on</c>, <c>await HPD on</c> or <c>send 0x11</c>.</summary>
    internal string Label => IsAwaited ? $"await {Edge}" : Edge.ToString();
}

/// <summary>A delay that ends at a step.</summary>
/// <param name="Delay">The delay's key.</param>
/// <param name="Since">The edge at which it starts.</param>
/// <param name="IsAssumed">Whether the sheet leaves the edges unclear, so that these are the safest reading.</param>
public sealed record WaitSpec(string Delay, SignalEdge Since, bool IsAssumed = false);

/// <summary>A signal that goes on or off, or the moment at which a command is sent.</summary>
/// <param name="Signal">The signal's name in the spec.</param>
/// <param name="On">Whether it goes on.</param>
public sealed record SignalEdge(string Signal, bool On)
{
    /// <summary>The bytes of a command and its parameters, or null for a signal. <see cref="Signal"/> then spells them out.</summary>
    public ValueList<byte>? Command { get; init; }

    internal bool IsCommand => Command is not null;

    /// <summary>Such as <c>VCC on</c> or <c>send 0x11</c>.</summary>
    public override string ToString() => IsCommand ? Signal : Signal + (On ? " on" : " off");

    internal static SignalEdge OfCommand(IEnumerable<byte> bytes)
    {
        var command = bytes.ToValueList();
        return new($"send {string.Join(" ", command.Select(Hex))}", On: true) { Command = command };
    }

    internal static string Hex(byte value) => "0x" + value.ToString("X2", CultureInfo.InvariantCulture);
}
