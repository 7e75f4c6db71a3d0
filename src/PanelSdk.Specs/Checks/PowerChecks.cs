namespace PanelSdk.Specs;

/// <summary>Checks that the delays can be met and that the sequences can be run and undone.</summary>
internal static class PowerChecks
{
    private const decimal LongestMilliseconds = 86_400_000;

    public static void Check(PowerSpec power, ReadContext context)
    {
        var rules = new DelayRules(power);
        var errorsBefore = context.Errors.Count;
        foreach (var (limit, index) in rules.Limits.Select((limit, index) => (limit, index)))
        {
            if (
                limit.Forbidden is not null
                || new[] { limit.Min, limit.Typ, limit.Max }.Any(value => value is < 0 or > LongestMilliseconds)
                || (rules.RangeOf(index) is var (min, max) && min > max)
            )
            {
                context.Report(
                    SpecFault.Value,
                    $"power.delays.{limit.Key}",
                    $"'{limit.Key}' must be from 0 to 24 h, allow a multiple of 100 ns, and have no forbidden band."
                );
            }
        }

        if (
            context.Errors.Count == errorsBefore
            && rules.Check(new TimeSpan?[power.Delays.Count]) is [var violation, ..]
        )
        {
            context.Report(
                SpecFault.Contradiction,
                "power.rules",
                $"No default delays keep the rules: {violation.Cause} Check the rules, or give the delays typical values that keep them."
            );
        }

        foreach (var sequence in power.Sequences)
        {
            CheckSequence(power, sequence, context);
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

        for (var index = 0; index < sequence.Steps.Count; index++)
        {
            var (done, later) = (
                sequence.Steps.Take(index).Select(step => step.Edge).ToList(),
                sequence.Steps.Skip(index).Select(step => step.Edge).ToList()
            );
            foreach (
                var wait in sequence
                    .Steps[index]
                    .Waits.Where(wait => later.Contains(wait.Since) && !done.Contains(wait.Since))
            )
            {
                context.Report(
                    SpecFault.Contradiction,
                    $"{path}.steps.{Numbers.Text(index + 1)}",
                    $"{wait.Delay} counts from '{wait.Since}', which does not come before this step. Reorder the steps."
                );
            }
        }

        if (!sequence.SwitchesOn)
        {
            return;
        }

        var offName = sequence.OffName;
        var off = power.Sequences.FirstOrDefault(other => other.Name == offName);
        var leftOn = sequence
            .Steps.Select(step => step.Edge)
            .FirstOrDefault(edge => edge.On && off?.Steps.Any(step => step.Edge == edge with { On = false }) != true);
        if (leftOn is not null)
        {
            context.Report(
                SpecFault.Contradiction,
                path,
                $"'{sequence.Name}' switches {leftOn.Signal} on, and no '{offName}' switches it off. Add that, so that a failure can power down safely."
            );
        }
    }
}
