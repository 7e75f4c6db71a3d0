namespace PanelSdk.Generators;

/// <summary>The expression that rebuilds the power delays and sequences at run time.</summary>
internal static class PowerRecords
{
    public static string Power(PowerSpec power)
    {
        var sequences = Code.List("Sdk::SequenceSpec", power.Sequences.Select(Sequence));
        return Code.New(
                "PowerSpec",
                Code.Text(power.Model),
                $"Section: {Code.Text(power.Section)}",
                $"Delays: {LimitRecords.References(power.Delays)}",
                $"Rules: {LimitRecords.Rules(power.Rules)}",
                $"Signals: {LimitRecords.Facts(power.Signals)}",
                $"Sequences: {sequences}",
                Code.OptionalText("Note", power.Note)
            )
            .Then(CautionSetters.Of(power));
    }

    /// <summary>The calls that set what only a delay's limit has.</summary>
    public static string?[] DelaySetters(Limit limit) =>
        [
            limit.TakenBy is { } taker ? $"WithTakenBy({Code.Member(taker)})" : null,
            limit.PrintedCount is { } printed ? Code.Call("WithPrintedCount", LimitRecords.Limit(printed)) : null,
        ];

    private static string Sequence(SequenceSpec sequence)
    {
        var steps = Code.List("Sdk::StepSpec", sequence.Steps.Select(Step));
        return Code.New(
                "SequenceSpec",
                Code.Text(sequence.Name),
                $"Description: {Code.Text(sequence.Description)}",
                $"Section: {Code.Text(sequence.Section)}",
                $"Steps: {steps}",
                Code.OptionalText("Note", sequence.Note)
            )
            .Then(CautionSetters.Of(sequence));
    }

    private static string Step(StepSpec step)
    {
        var waits = Code.List("Sdk::WaitSpec", step.Waits.Select(Wait));
        return Code.New("StepSpec", Edge(step.Edge), waits, Code.OptionalText("Ramp", step.Ramp))
            .Then(step.IsAwaited ? "WithAwait()" : null);
    }

    private static string Wait(WaitSpec wait) =>
        Code.New(
            "WaitSpec",
            Code.Text(wait.Delay),
            $"Since: {Edge(wait.Since)}",
            wait.IsAssumed ? "IsAssumed: true" : null
        );

    private static string Edge(SignalEdge edge) =>
        Code.New("SignalEdge", Code.Text(edge.Signal), edge.On ? "On: true" : "On: false")
            .Then(
                edge.Command is { } command ? $"WithCommand({string.Join(", ", command.Select(SignalEdge.Hex))})" : null
            );
}
