namespace PanelSdk;

public sealed partial record SequenceSpec
{
    /// <summary>What the panel needs besides these steps, where they are only part of a power-up or a power-down.</summary>
    public string? LeavesOut { get; init; }

    /// <summary>The signals that must be on before it starts, in the order in which they go on.</summary>
    public ValueList<string> Needs { get; init; } = ValueList<string>.Empty;

    /// <summary>What to say wherever the sequence is shown.</summary>
    internal IEnumerable<string> Caveats() => Caveats(Needs);

    /// <summary>The same, for a place that knows some of the needed signals to be on.</summary>
    internal IEnumerable<string> Caveats(IReadOnlyList<string> stillNeeded)
    {
        if (LeavesOut is not null)
        {
            yield return $"{Name} covers only part of the sequence. Left out: {Erratum.Sentence(LeavesOut)}";
        }

        if (stillNeeded.Count > 0)
        {
            yield return $"{Name} needs {string.Join(" and then ", stillNeeded)} on first.";
        }
    }
}
