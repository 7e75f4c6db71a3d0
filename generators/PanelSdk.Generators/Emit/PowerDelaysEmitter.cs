namespace PanelSdk.Generators;

/// <summary>Writes a panel's <c>PowerDelays</c>.</summary>
internal static class PowerDelaysEmitter
{
    private const string TimeSpanType = "global::System.TimeSpan";

    public static void Emit(CodeWriter code, PowerSpec power)
    {
        code.Summary(
            $"Power delays that {power.Model} accepts{LimitText.Citation(power.Section)}. Every instance is legal.",
            Words.Labelled("Rules", string.Join("; ", power.Rules)),
            power.Note
        );
        code.Line(
            $"[{Code.Call("Compiler::PowerDelays", [Code.Text(power.Model), Code.Text(power.Section), .. power.Rules.Select(rule => Code.Text(rule.Text))])}]"
        );
        code.Block(
            code.HasRecords
                ? "public sealed record PowerDelays"
                : "public sealed class PowerDelays : global::System.IEquatable<PowerDelays>",
            () =>
            {
                code.Line("private readonly Sdk::PanelDelays _delays;");
                EmitConstruction(code, power);
                foreach (var delay in power.Delays)
                {
                    code.Summary(Words.Describe(delay), delay.Note)
                        .Line(
                            $"public {TimeSpanType} {Code.Name(DelayRules.PropertyOf(delay))} => _delays[{Code.Text(delay.Key)}];"
                        );
                }

                const string Common = "The same delays as the type that every panel shares.";
                code.Summary(Common).Line("public Sdk::PanelDelays ToPanelDelays() => _delays;");
                code.Summary(Common)
                    .Param("delays", "The delays.")
                    .Line("public static implicit operator Sdk::PanelDelays(PowerDelays delays) => delays._delays;");
                EqualityEmitter.Emit(
                    code,
                    "PowerDelays",
                    "PowerDelays" + code.Nullable,
                    "_delays == other?._delays",
                    "_delays"
                );
                code.Summary("Every delay with its symbol.")
                    .Line("public override string ToString() => _delays.ToString();");
            }
        );
    }

    private static void EmitConstruction(CodeWriter code, PowerSpec power)
    {
        var defaults = new DelayRules(power).Complete(new TimeSpan?[power.Delays.Count]);
        string Name(Limit delay) => Code.Name(DelayRules.ParameterOf(delay));
        string Optional(Limit delay) => $"{TimeSpanType}? {Name(delay)} = null";
        string[] pairs = [.. power.Delays.Select(delay => $"({Code.Text(delay.Key)}, {Name(delay)})")];
        void DocumentDelays()
        {
            foreach (var (delay, usual) in power.Delays.Zip(defaults, (delay, usual) => (delay, usual)))
            {
                code.Param(
                    DelayRules.ParameterOf(delay),
                    Words.Join(
                        Words.Describe(delay),
                        $"Default: {Numbers.Text(DelayRules.Milliseconds(usual), PanelUnit.Milliseconds)}.",
                        delay.Note
                    )
                );
            }
        }

        code.Summary("Checks the delays given. Each of the others takes its default, moved as far as the rules need.");
        DocumentDelays();
        code.ThrowsIfIllegal("A delay is outside its range, or the delays break a rule.");
        code.Line(
            Code.Call(
                "public PowerDelays",
                [.. power.Delays.Select(delay => LimitEmitter.Within(delay, "Power.") + Optional(delay))]
            )
        );
        code.Line($"    : this({Code.New("PanelDelays", ["Power.Spec", .. pairs]).Replace("\n", "\n    ")}) {{ }}");
        code.Gap().Line("private PowerDelays(Sdk::PanelDelays delays) => _delays = delays;");
        code.Summary("Every delay at its default.")
            .Line("public static PowerDelays Default { get; } = new PowerDelays();");

        code.Summary(
            "Makes the delays, or says why the panel would not accept them. The analyzer leaves these arguments alone."
        );
        code.Param("delays", "The delays if they are legal, and Default if not.")
            .Param("violations", "Why they are not legal. Empty if they are.");
        DocumentDelays();
        string[] results =
        [
            "out PowerDelays delays",
            "out global::System.Collections.Generic.IReadOnlyList<Sdk::Violation> violations",
        ];
        code.Block(Code.Call("public static bool TryCreate", [.. results, .. power.Delays.Select(Optional)]), () =>
        {
            // No delay's name starts with an underscore, so no parameter clashes with these locals.
            code.Line(
                $"bool _legal = {Code.Call("Sdk::PanelDelays.TryCreate", ["Power.Spec", $"out Sdk::PanelDelays{code.Nullable} _made", "out violations", .. pairs])};"
            );
            code.Line("delays = _made is null ? Default : new PowerDelays(_made);\nreturn _legal;");
        });
    }
}
