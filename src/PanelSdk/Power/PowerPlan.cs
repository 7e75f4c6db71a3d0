using System.Diagnostics.CodeAnalysis;

namespace PanelSdk;

/// <summary>One of a panel's sequences with a value for each delay: what a <see cref="PowerSequencer"/> runs.</summary>
public sealed class PowerPlan
{
    /// <summary>The name of the sequence that switches the panel on.</summary>
    public const string PowerOn = "power-on";

    /// <summary>The name of the sequence that switches the panel off.</summary>
    public const string PowerOff = "power-off";

    private PowerPlan(PanelDelays delays, SequenceSpec sequence)
    {
        var (steps, settled, now) = (new List<PlannedStep>(), new Dictionary<SignalEdge, TimeSpan>(), TimeSpan.Zero);
        foreach (var step in sequence.Steps)
        {
            var waits = step
                .Waits.Select(wait => new PlannedWait(
                    delays.Power.Delays[delays.Power.IndexOf(wait.Delay)],
                    wait.Since,
                    delays[wait.Delay]
                ))
                .ToValueList();
            var start = waits
                .Where(wait => settled.ContainsKey(wait.Since))
                .Select(wait => Later(settled[wait.Since], wait.Delay))
                .Append(now)
                .Max();
            var ramp = step.Ramp is { } key ? delays[key] : TimeSpan.Zero;
            steps.Add(new(step.Edge, start, ramp, waits));
            settled[step.Edge] = now = Later(start, ramp);
        }

        (Sequence, Steps, Duration) = (sequence, steps.ToValueList(), now);
    }

    /// <summary>The sequence as the spec gives it, with its description and notes.</summary>
    public SequenceSpec Sequence { get; }

    /// <summary>In order.</summary>
    public IReadOnlyList<PlannedStep> Steps { get; }

    /// <summary>From the first step until the last has settled.</summary>
    public TimeSpan Duration { get; }

    /// <summary>Plans a sequence.</summary>
    /// <param name="delays">A panel's <c>PowerDelays</c>.</param>
    /// <param name="sequence">The sequence's name in the spec.</param>
    /// <exception cref="NotSupportedException">The panel has no such sequence. The message says why.</exception>
    public static PowerPlan Create(PanelDelays delays, string sequence = PowerOn) =>
        TryCreate(delays, sequence, out var plan, out var reason) ? plan : throw new NotSupportedException(reason);

    /// <summary>Plans a sequence, or says why the panel has none of that name.</summary>
    /// <param name="delays">A panel's <c>PowerDelays</c>.</param>
    /// <param name="sequence">The sequence's name in the spec.</param>
    /// <param name="plan">The plan, if there is one.</param>
    /// <param name="reason">Why there is none, such as a figure that the datasheet lacks.</param>
    public static bool TryCreate(
        PanelDelays delays,
        string sequence,
        [NotNullWhen(true)] out PowerPlan? plan,
        [NotNullWhen(false)] out string? reason
    )
    {
        var power = delays.Power;
        plan = power.Sequences.FirstOrDefault(known => Lookup.Same(known.Name, sequence)) is { } found
            ? new(delays, found)
            : null;
        var others =
            power.Sequences.Count == 0
                ? "Its spec gives no sequence."
                : $"It has {string.Join(", ", power.Sequences.Select(known => known.Name))}.";
        reason = plan is null ? $"{power.Model} has no plan for '{sequence}'. {others} {power.Note}".TrimEnd() : null;
        return plan is not null;
    }

    /// <summary>The timeline, one step a line.</summary>
    public override string ToString() => string.Join("\n", Steps);

    /// <summary>A sum that stops at the end of time, since a delay without a maximum may be any length.</summary>
    internal static TimeSpan Later(TimeSpan time, TimeSpan delay) =>
        delay > TimeSpan.MaxValue - time ? TimeSpan.MaxValue : time + delay;
}
