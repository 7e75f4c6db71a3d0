namespace PanelSdk.Specs;

/// <summary>Checks the steps in which the panel has a part: awaited signals, commands, and the delays that it takes.</summary>
internal static class StepChecks
{
    public static void Check(PowerSpec power, ReadContext context)
    {
        var steps = power.Sequences.SelectMany(sequence => sequence.Steps).ToList();
        foreach (var sequence in power.Sequences)
        {
            for (var index = 0; index < sequence.Steps.Count; index++)
            {
                var step = sequence.Steps[index];
                var path = $"power.sequences.{sequence.Name}.steps.{Numbers.Text(index + 1)}";
                CheckCommandsAreSent(step, steps, path, context);
                if (step.IsAwaited)
                {
                    CheckTimeout(power, step, path, context);
                }
                else if (step.IsSwitch)
                {
                    CheckHostDrives(step, steps, path, context);
                }
            }
        }

        WarnOfMaximumOnlyWaits(power, steps, context);
    }

    private static void CheckCommandsAreSent(StepSpec step, List<StepSpec> steps, string path, ReadContext context)
    {
        var unsent = step.Waits.Where(wait => wait.Since.IsCommand && !steps.Exists(other => other.Edge == wait.Since));
        foreach (var wait in unsent)
        {
            context.Report(
                SpecFault.Contradiction,
                path,
                $"{wait.Delay} counts from '{wait.Since}', which no step sends. Add that step, or correct the bytes."
            );
        }
    }

    private static void CheckTimeout(PowerSpec power, StepSpec step, string path, ReadContext context)
    {
        if (step.Waits is not [var wait])
        {
            context.Report(
                SpecFault.Value,
                path,
                $"'{step.Label}' needs one delay under 'wait', whose maximum says when to give up."
            );
            return;
        }

        var delay = power.Delays.FirstOrDefault(known => known.Key == wait.Delay);
        if (delay?.Max is null)
        {
            context.Report(
                SpecFault.Value,
                path,
                $"'{step.Label}' gives up after the maximum of '{wait.Delay}', which has none. Add 'max' to that delay."
            );
        }
        else if (delay.TakenBy == DelayTaker.Host)
        {
            context.Report(
                SpecFault.Contradiction,
                $"power.delays.{delay.Key}",
                $"'{delay.Key}' is the time until the panel gives '{step.Edge}', so the host does not take it. Write 'by: panel'."
            );
        }
    }

    private static void CheckHostDrives(StepSpec step, List<StepSpec> steps, string path, ReadContext context)
    {
        if (steps.Exists(other => other.IsAwaited && other.Edge.Signal == step.Edge.Signal))
        {
            context.Report(
                SpecFault.Contradiction,
                path,
                $"This step switches {step.Edge.Signal}, and another awaits it from the panel. Only one end can drive it: "
                    + "remove this step, or make it an 'await' too."
            );
        }
    }

    private static void WarnOfMaximumOnlyWaits(PowerSpec power, List<StepSpec> steps, ReadContext context)
    {
        foreach (var delay in power.Delays.Where(delay => delay is { TakenBy: null, Min: null, Typ: null, Max: > 0 }))
        {
            if (steps.Find(step => step.Waits.Any(wait => wait.Delay == delay.Key)) is not { } step)
            {
                continue;
            }

            context.Report(
                SpecFault.MaximumOnlyWait,
                $"power.delays.{delay.Key}",
                $"'{delay.Key}' has only a maximum, so '{step.Edge}' need not wait for it at all. If the panel takes "
                    + $"{LimitText.Range(delay.PrintedCount ?? delay)}, add 'by: panel', and the host waits that long. "
                    + "If the host must act within that time, add 'by: host'."
            );
        }
    }
}
