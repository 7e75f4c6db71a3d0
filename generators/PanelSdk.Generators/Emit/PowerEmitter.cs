namespace PanelSdk.Generators;

/// <summary>Writes the class that holds the limits of the power delays, and the sequences.</summary>
internal static class PowerEmitter
{
    public static bool HasClass(PowerSpec power) =>
        power.Delays.Count > 0 || power.Sequences.Count > 0 || power.Note is not null;

    public static void Emit(CodeWriter code, PowerSpec power)
    {
        code.Summary(
            $"The limits of the power delays{LimitText.Citation(power.Section)}.",
            Words.Join(
                Words.Labelled("Rules", string.Join("; ", power.Rules)),
                Words.Labelled("Sequences", string.Join(", ", power.Sequences.Select(sequence => sequence.Name)))
            ),
            power.Note
        );
        code.Block("public static class Power", () =>
        {
            foreach (var delay in power.Delays)
            {
                LimitEmitter.Emit(code, power.Model, delay);
            }

            code.Summary("The delays, their rules and the sequences as a record.")
                .Line($"public static Sdk::PowerSpec Spec {{ get; }} = {Record(power)};");
        });
    }

    public static string Record(PowerSpec power) =>
        Code.New(
            "PowerSpec",
            Code.Text(power.Model),
            Code.Named("Section", Code.Text(power.Section)),
            Code.Named("Delays", Code.List("Sdk::Limit", power.Delays.Select(LimitEmitter.Reference))),
            Code.Named("Rules", ModeEmitter.Rules(power.Rules)),
            Code.Named("Signals", TableEmitter.Facts(power.Signals)),
            Code.Named("Sequences", Code.List("Sdk::SequenceSpec", power.Sequences.Select(Sequence))),
            Code.NamedText("Note", power.Note)
        );

    private static string Sequence(SequenceSpec sequence) =>
        Code.New(
            "SequenceSpec",
            Code.Text(sequence.Name),
            Code.Named("Description", Code.Text(sequence.Description)),
            Code.Named("Section", Code.Text(sequence.Section)),
            Code.Named("Steps", Code.List("Sdk::StepSpec", sequence.Steps.Select(Step))),
            Code.NamedText("Note", sequence.Note)
        );

    private static string Step(StepSpec step) =>
        Code.New(
            "StepSpec",
            Edge(step.Edge),
            Code.List("Sdk::WaitSpec", step.Waits.Select(Wait)),
            Code.NamedText("Ramp", step.Ramp)
        );

    private static string Wait(WaitSpec wait) =>
        Code.New(
            "WaitSpec",
            Code.Text(wait.Delay),
            Code.Named("Since", Edge(wait.Since)),
            wait.IsAssumed ? "IsAssumed: true" : null
        );

    private static string Edge(SignalEdge edge) =>
        Code.New("SignalEdge", Code.Text(edge.Signal), edge.On ? "On: true" : "On: false");
}
