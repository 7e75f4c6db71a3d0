namespace PanelSdk.Analyzers;

/// <summary>Tries every combination of the values that a call can have. A fix is offered only if this finds nothing.</summary>
internal static class Findings
{
    private const int MostCombinations = 256;

    /// <summary>Every value outside its range or, if there is none, what is illegal together.</summary>
    public static List<Finding> In(CheckedCall call, IReadOnlyList<Slot> slots)
    {
        var outOfRange = OutOfRange(call, slots);
        if (slots.Count == 1)
        {
            return outOfRange;
        }

        var inRange = slots.Select((slot, index) => NotBlamed(slot, index, outOfRange)).ToList();
        if (inRange.Any(possible => possible.Count == 0))
        {
            return outOfRange;
        }

        return [.. outOfRange, .. Together(call, inRange)];
    }

    private static List<Finding> OutOfRange(CheckedCall call, IReadOnlyList<Slot> slots)
    {
        var findings = new List<Finding>();
        for (var slot = 0; slot < slots.Count; slot++)
        {
            foreach (var possible in slots[slot].Possible)
            {
                if (possible.Number is not { } value || call.CheckRange(slot, value) is not { } violation)
                {
                    continue;
                }

                var values = slots.Select(other => other.Single).ToArray();
                values[slot] = value;
                findings.Add(new(violation, IsRange: true, slot, possible, values));
            }
        }

        return findings;
    }

    private static List<Possibility> NotBlamed(Slot slot, int index, List<Finding> findings) =>
        [
            .. slot.Possible.Where(possible =>
                !findings.Any(finding => finding.Slot == index && finding.Blamed == possible)
            ),
        ];

    private static List<Finding> Together(CheckedCall call, List<List<Possibility>> possible)
    {
        var combinationCount = possible.Aggregate(1.0, (count, slot) => count * slot.Count);
        if (combinationCount > MostCombinations)
        {
            return [];
        }

        var trials = Combinations(possible).Select(chosen => Try(call, chosen)).ToList();
        if (trials.All(trial => trial.Violation is null))
        {
            return [];
        }

        if (trials is [{ Violation: { } violation } only])
        {
            var blamedSlot = call.Blame(only.Values);
            var blamed = blamedSlot is { } at ? only.Chosen[at] : null;
            return [new(violation, IsRange: false, blamedSlot, blamed, only.Values)];
        }

        for (var slot = 0; slot < possible.Count; slot++)
        {
            if (possible[slot].Count > 1 && ArmsAtFault(slot, trials) is { Count: > 0 } findings)
            {
                return findings;
            }
        }

        return [];
    }

    /// <summary>Every way to choose one value for each slot.</summary>
    private static IEnumerable<Possibility[]> Combinations(List<List<Possibility>> possible)
    {
        IEnumerable<Possibility[]> combinations =
        [
            [],
        ];
        foreach (var choices in possible)
        {
            combinations = combinations.SelectMany(_ => choices, Possibility[] (start, next) => [.. start, next]);
        }

        return combinations;
    }

    private static Trial Try(CheckedCall call, Possibility[] chosen)
    {
        var values = chosen.Select(possible => possible.Number).ToArray();
        return new(chosen, values, call.CheckTogether(values));
    }

    /// <summary>
    /// An arm is at fault only if it is illegal with every arm of the other conditionals, since it may be taken with just
    /// some of them.
    /// </summary>
    private static List<Finding> ArmsAtFault(int slot, List<Trial> trials)
    {
        var findings = new List<Finding>();
        foreach (var withArm in trials.GroupBy(trial => trial.Chosen[slot]))
        {
            if (withArm.All(trial => trial.Violation is not null))
            {
                var first = withArm.First();
                findings.Add(new(first.Violation!, IsRange: false, slot, withArm.Key, first.Values));
            }
        }

        return findings;
    }

    /// <summary>One value for each slot, and what is wrong with them together.</summary>
    private sealed record Trial(Possibility[] Chosen, double?[] Values, Violation? Violation);
}
