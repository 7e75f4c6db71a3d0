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
        var steps = new List<PlannedStep>();
        var settledAt = new Dictionary<SignalEdge, TimeSpan>();
        var now = TimeSpan.Zero;
        foreach (var step in sequence.Steps)
        {
            var waits = step.Waits.Select(wait => PlanWait(wait, delays)).ToValueList();
            var start = EarliestStart(waits, settledAt, now);
            var ramp = step.Ramp is { } key ? delays[key] : TimeSpan.Zero;
            steps.Add(new(step.Edge, start, ramp, waits) { IsAwaited = step.IsAwaited });
            now = Later(start, ramp);
            settledAt[step.Edge] = now;
        }

        Sequence = sequence;
        Cautions = delays.Power.CautionSentences().ToValueList();
        Steps = steps.ToValueList();
        Duration = now;
    }

    /// <summary>The sequence as the spec gives it, with its description and notes.</summary>
    public SequenceSpec Sequence { get; }

    /// <summary>The datasheet's rules that no step can keep for you, such as the level of the inputs while the supply is off.</summary>
    public IReadOnlyList<string> Cautions { get; }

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
        sequence ??= "";
        var found = delays.Power.Sequences.FirstOrDefault(known => Lookup.Same(known.Name, sequence));
        if (found is null)
        {
            plan = null;
            reason = WhyNoPlan(delays.Power, sequence);
            return false;
        }

        plan = new(delays, found);
        reason = null;
        return true;
    }

    /// <summary>The timeline, one step a line, then what the sequence leaves out and what it needs first.</summary>
    public override string ToString() =>
        string.Join("\n", Steps.Select(step => step.ToString()).Concat(Sequence.Caveats()));

    /// <summary>A sum that stops at the end of time, since a delay without a maximum may be any length.</summary>
    internal static TimeSpan Later(TimeSpan time, TimeSpan delay) =>
        delay > TimeSpan.MaxValue - time ? TimeSpan.MaxValue : time + delay;

    private static PlannedWait PlanWait(WaitSpec wait, PanelDelays delays)
    {
        var limit = delays.Power.Delays[delays.Power.IndexOf(wait.Delay)];
        return new(limit, wait.Since, delays[wait.Delay]);
    }

    /// <summary>A wait that counts from an edge of an earlier sequence is taken as long past.</summary>
    private static TimeSpan EarliestStart(
        IEnumerable<PlannedWait> waits,
        Dictionary<SignalEdge, TimeSpan> settledAt,
        TimeSpan now
    )
    {
        var running = waits.Where(wait => settledAt.ContainsKey(wait.Since));
        var ends = running.Select(wait => Later(settledAt[wait.Since], wait.Delay));
        return ends.Append(now).Max();
    }

    private static string WhyNoPlan(PowerSpec power, string sequence)
    {
        var names = string.Join(", ", power.Sequences.Select(known => known.Name));
        var others = power.Sequences.Count == 0 ? "Its spec gives no sequence." : $"It has {names}.";
        return $"{power.Model} has no plan for '{sequence}'. {others} {power.Note}".TrimEnd();
    }
}
