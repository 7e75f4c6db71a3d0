namespace PanelSdk.Formats;

/// <summary>The lines of a C header for what the panel does in a sequence: the delays that it takes, and its commands.</summary>
internal static class CPowerSteps
{
    public static IEnumerable<string> Lines(PowerSpec power, CMacroNames names)
    {
        foreach (var delay in power.Delays.Where(delay => delay is { TakenBy: DelayTaker.Panel, Max: not null }))
        {
            var name = names.Claim($"Power_{CMacroNames.SeparateWords(delay.Name)}_WAIT");
            yield return CText.Comment($"What the host must allow for {delay.Key}");
            yield return $"#define {name} {Numbers.Text(delay.Max!.Value)}";
        }

        foreach (var sequence in power.Sequences.Where(sequence => sequence.Steps.Any(step => !step.IsSwitch)))
        {
            yield return "";
            yield return CText.Comment($"---- Steps of {sequence.Name}{LimitText.Citation(sequence.Section)} ----");
            foreach (var line in StepLines(sequence, names))
            {
                yield return line;
            }
        }
    }

    private static IEnumerable<string> StepLines(SequenceSpec sequence, CMacroNames names)
    {
        for (var index = 0; index < sequence.Steps.Count; index++)
        {
            var step = sequence.Steps[index];
            var number = Numbers.Text(index + 1);
            yield return CText.Comment($"{number}. {Describe(step)}");
            if (step.Edge.Command is { } command)
            {
                var name = names.Claim($"{sequence.Name}_STEP_{number}_COMMAND");
                yield return $"#define {name} {{ {string.Join(", ", command.Select(SignalEdge.Hex))} }}";
            }
        }
    }

    private static string Describe(StepSpec step)
    {
        var relation = step.IsAwaited ? "within " : "";
        string?[] parts =
        [
            step.Label,
            .. step.Waits.Select(wait => $"{relation}{wait.Delay} after {wait.Since}"),
            step.Ramp is null ? null : $"then {step.Ramp} to settle",
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
