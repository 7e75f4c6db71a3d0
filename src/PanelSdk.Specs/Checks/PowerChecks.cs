namespace PanelSdk.Specs;

/// <summary>Checks that the delays can be met and that the sequences can be run and undone.</summary>
internal static class PowerChecks
{
    private const decimal LongestMilliseconds = 86_400_000;

    public static void Check(PowerSpec power, ReadContext context)
    {
        var rules = new DelayRules(power);
        var errorsBefore = context.Errors.Count;
        CheckDelays(rules, context);
        if (context.Errors.Count == errorsBefore)
        {
            CheckDefaults(power, rules, context);
        }

        foreach (var sequence in power.Sequences)
        {
            CheckSequence(power, sequence, context);
        }

        StepChecks.Check(power, context);
    }

    private static void CheckDelays(DelayRules rules, ReadContext context)
    {
        foreach (var (limit, index) in rules.Limits.Select((limit, index) => (limit, index)))
        {
            var isInRange = limit.StatedValues().All(value => value is >= 0 and <= LongestMilliseconds);
            if (limit.Forbidden is not null || !isInRange || AllowsNoTick(rules, index))
            {
                context.Report(
                    SpecFault.Value,
                    $"power.delays.{limit.Key}",
                    $"'{limit.Key}' must be from 0 to 24 h, allow a multiple of 100 ns, and have no forbidden band."
                );
            }
        }
    }

    private static bool AllowsNoTick(DelayRules rules, int index)
    {
        var (min, max) = rules.RangeOf(index);
        return min > max;
    }

    private static void CheckDefaults(PowerSpec power, DelayRules rules, ReadContext context)
    {
        var noneChosen = new TimeSpan?[power.Delays.Count];
        if (rules.Check(noneChosen) is [var violation, ..])
        {
            context.Report(
                SpecFault.Contradiction,
                "power.rules",
                $"No default delays keep the rules: {violation.Cause} "
                    + "Check the rules, or give the delays typical values that keep them."
            );
        }
    }

    private static void CheckSequence(PowerSpec power, SequenceSpec sequence, ReadContext context)
    {
        var path = $"power.sequences.{sequence.Name}";
        if (sequence.Steps.Count == 0)
        {
            context.Report(
                SpecFault.Value,
                path,
                $"'{sequence.Name}' has no steps. Add them, or leave the sequence out and list it under 'gaps'."
            );
        }

        CheckWaitOrder(sequence, path, context);
        if (sequence.SwitchesOn)
        {
            CheckCanBeUndone(power, sequence, path, context);
        }
    }

    private static void CheckWaitOrder(SequenceSpec sequence, string path, ReadContext context)
    {
        var edges = sequence.Steps.Select(step => step.Edge).ToList();
        for (var index = 0; index < sequence.Steps.Count; index++)
        {
            foreach (var wait in sequence.Steps[index].Waits)
            {
                // An edge that this sequence lacks may come from another, and is no fault.
                var comesTooLate = edges.IndexOf(wait.Since) >= index;
                if (comesTooLate)
                {
                    context.Report(
                        SpecFault.Contradiction,
                        $"{path}.steps.{Numbers.Text(index + 1)}",
                        $"{wait.Delay} counts from '{wait.Since}', which does not come before this step. Reorder the steps."
                    );
                }
            }
        }
    }

    private static void CheckCanBeUndone(PowerSpec power, SequenceSpec sequence, string path, ReadContext context)
    {
        var offName = sequence.OffName;
        var off = power.Sequences.FirstOrDefault(other => other.Name == offName);
        var offEdges = off?.Steps.Select(step => step.Edge) ?? [];
        var onEdges = sequence.Steps.Where(step => step.IsSwitch).Select(step => step.Edge).Where(edge => edge.On);
        var leftOn = onEdges.FirstOrDefault(edge => !offEdges.Contains(edge with { On = false }));
        if (leftOn is not null)
        {
            context.Report(
                SpecFault.Contradiction,
                path,
                $"'{sequence.Name}' switches {leftOn.Signal} on, and no '{offName}' switches it off. "
                    + "Add that, so that a failure can power down safely. "
                    + $"If the panel drives it, write 'await: {leftOn}' in place of 'set'."
            );
        }
    }
}
