namespace PanelSdk.Analyzers;

/// <summary>Tries the values that a call can have.</summary>
internal static class Findings
{
    private const int MostCombinations = 256;

    /// <summary>Every value outside its range or, if there is none, what is illegal together.</summary>
    public static List<Finding> In(CheckedCall call, IReadOnlyList<Slot> slots)
    {
        double?[] With(int slot, double? value) =>
            [.. slots.Select((other, index) => index == slot ? value : other.Single)];

        var findings = new List<Finding>();
        for (var slot = 0; slot < slots.Count; slot++)
        {
            foreach (var possible in slots[slot].Possible)
            {
                if (possible.Number is { } value && call.CheckRange(slot, value) is { } violation)
                {
                    findings.Add(new(violation, IsRange: true, slot, possible, With(slot, value)));
                }
            }
        }

        var inRange = slots
            .Select(
                (slot, index) =>
                    slot
                        .Possible.Where(possible =>
                            !findings.Any(found => found.Slot == index && found.Blamed == possible)
                        )
                        .ToList()
            )
            .ToList();
        return slots.Count == 1 || inRange.Any(possible => possible.Count == 0)
            ? findings
            : [.. findings, .. Together(call, inRange)];
    }

    /// <summary>An arm is at fault only if it is illegal with every arm of the other conditionals, since it may be taken with just some of them.</summary>
    private static List<Finding> Together(CheckedCall call, List<List<Possibility>> possible)
    {
        if (possible.Aggregate(1.0, (count, slot) => count * slot.Count) > MostCombinations)
        {
            return [];
        }

        IEnumerable<Possibility[]> combinations =
        [
            [],
        ];
        combinations = possible.Aggregate(combinations, (starts, slot) =>
            starts.SelectMany(start => slot.Select(next => (Possibility[])[.. start, next]))
        );
        var tried = combinations
            .Select(chosen => (Chosen: chosen, Values: chosen.Select(one => one.Number).ToArray()))
            .Select(trial => (trial.Chosen, trial.Values, Violation: call.CheckTogether(trial.Values)))
            .ToList();
        if (tried.All(trial => trial.Violation is null))
        {
            return [];
        }

        var findings = new List<Finding>();
        foreach (var slot in Enumerable.Range(0, possible.Count).Where(slot => possible[slot].Count > 1))
        {
            findings.AddRange(
                tried
                    .GroupBy(trial => trial.Chosen[slot])
                    .Where(trials => trials.All(trial => trial.Violation is not null))
                    .Select(trials => new Finding(
                        trials.First().Violation!,
                        IsRange: false,
                        slot,
                        trials.Key,
                        trials.First().Values
                    ))
            );
            if (findings.Count > 0)
            {
                return findings;
            }
        }

        var blamed = call.Blame(tried[0].Values);
        return tried is [{ Violation: { } violation } only]
            ? [new(violation, IsRange: false, blamed, blamed is { } at ? only.Chosen[at] : null, only.Values)]
            : [];
    }
}
