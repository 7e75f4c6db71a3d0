namespace PanelSdk.Specs;

/// <summary>Finds the delays that the panel takes, and says on each what the host does about it.</summary>
internal static class PanelTakenDelays
{
    /// <summary>A delay that ends at an awaited signal is the panel's, whether or not its row says so.</summary>
    public static Limit MarkIfAwaited(Limit delay, IEnumerable<SequenceSpec> sequences) =>
        delay is { TakenBy: null, Max: not null } && StepsAfter(delay, sequences).Any(step => step.IsAwaited)
            ? delay with
            {
                TakenBy = DelayTaker.Panel,
            }
            : delay;

    public static Limit Explain(Limit delay, IEnumerable<SequenceSpec> sequences)
    {
        if (delay is not { TakenBy: DelayTaker.Panel, Max: { } max })
        {
            return delay;
        }

        var longest = Numbers.Text(max, delay.Unit);
        var explanation = StepsAfter(delay, sequences).FirstOrDefault(step => step.IsAwaited) is { } awaited
            ? $"The panel takes this time: the host waits for {awaited.Edge}, and allows it {longest}."
            : $"The panel takes this time, so the host allows it {longest}.";
        return delay with { Note = $"{explanation} {delay.Note}".TrimEnd() };
    }

    private static IEnumerable<StepSpec> StepsAfter(Limit delay, IEnumerable<SequenceSpec> sequences) =>
        sequences.SelectMany(sequence => sequence.Steps).Where(step => step.Waits.Any(wait => wait.Delay == delay.Key));
}
