namespace PanelSdk.Generators;

/// <summary>Writes a panel's <c>Dimming</c>, if its spec limits the backlight's PWM.</summary>
internal static class DimmingEmitter
{
    public static void Emit(CodeWriter code, PanelSpec spec)
    {
        if (DimmingRules.Of(spec) is not { } rules)
        {
            return;
        }

        code.Summary($"A backlight PWM frequency and duty that {spec.Model} accepts. Every instance is legal.");
        code.Block(
            code.HasRecords
                ? "public sealed record Dimming"
                : "public sealed class Dimming : global::System.IEquatable<Dimming>",
            () =>
            {
                code.Line("private readonly Sdk::PanelDimming _dimming;");
                EmitConstruction(code, rules);
                code.Summary(Words.Describe(rules.Frequency), rules.Frequency.Note)
                    .Line("public double FrequencyHz => _dimming.FrequencyHz;");
                code.Summary(Words.Describe(rules.Duty), rules.Duty.Note)
                    .Line("public double DutyPercent => _dimming.DutyPercent;");

                code.Summary("The same frequency, with the legal duty for a brightness.");
                code.Param(
                    "brightness",
                    $"From 0, a duty of {Numbers.Text(rules.LowestPercent, PanelUnit.Percent)}, to 1, a duty of {Numbers.Text(rules.HighestPercent, PanelUnit.Percent)}."
                );
                code.ThrowsIfIllegal("The brightness is not from 0 to 1.");
                code.Line(
                    "public Dimming WithBrightness(double brightness) => new Dimming(_dimming.WithBrightness(brightness));"
                );

                const string Common = "The same dimming as the type that every panel shares.";
                code.Summary(Common).Line("public Sdk::PanelDimming ToPanelDimming() => _dimming;");
                code.Summary(Common)
                    .Param("dimming", "The dimming.")
                    .Line("public static implicit operator Sdk::PanelDimming(Dimming dimming) => dimming._dimming;");
                EqualityEmitter.Emit(
                    code,
                    "Dimming",
                    "Dimming" + code.Nullable,
                    "_dimming == other?._dimming",
                    "_dimming"
                );
                code.Summary("The duty and the frequency.")
                    .Line("public override string ToString() => _dimming.ToString();");
            }
        );
    }

    private static void EmitConstruction(CodeWriter code, DimmingRules rules)
    {
        // The limit's class keeps the sheet's unit, so the attribute names the parameter's.
        static string Within(Limit limit) =>
            $"[Sdk::Within(typeof(Backlight.{Code.TypeName(limit.Name)}), {Code.Member(limit.Unit)})] ";
        void DocumentValues() =>
            code.Param("frequencyHz", Words.Join(Words.Describe(rules.Frequency), rules.Frequency.Note))
                .Param("dutyPercent", Words.Join(Words.Describe(rules.Duty), rules.Duty.Note));

        code.Summary("Checks the frequency and the duty.");
        DocumentValues();
        code.ThrowsIfIllegal("A value is outside its range, or in a forbidden band.");
        code.Line(
            Code.Call(
                "public Dimming",
                Within(rules.Frequency) + "double frequencyHz",
                Within(rules.Duty) + "double dutyPercent"
            )
        );
        code.Line("    : this(new Sdk::PanelDimming(Spec, frequencyHz, dutyPercent)) { }");
        code.Gap().Line("private Dimming(Sdk::PanelDimming dimming) => _dimming = dimming;");
        code.Summary($"Full brightness at {Numbers.Text(rules.UsualHz, PanelUnit.Hertz)}.")
            .Line("public static Dimming Default { get; } = new Dimming(new Sdk::PanelDimming(Spec));");

        code.Summary(
            "Makes the dimming, or says why the panel would not accept it. The analyzer leaves these arguments alone."
        );
        DocumentValues();
        code.Param("dimming", "The dimming if it is legal, and Default if not.")
            .Param("violations", "Why it is not legal. Empty if it is.");
        string[] parameters =
        [
            "double frequencyHz",
            "double dutyPercent",
            "out Dimming dimming",
            "out global::System.Collections.Generic.IReadOnlyList<Sdk::Violation> violations",
        ];
        code.Block(Code.Call("public static bool TryCreate", parameters), () =>
        {
            code.Line(
                $"bool legal = Sdk::PanelDimming.TryCreate(Spec, frequencyHz, dutyPercent, out Sdk::PanelDimming{code.Nullable} made, out violations);"
            );
            code.Line("dimming = made is null ? Default : new Dimming(made);\nreturn legal;");
        });
    }
}
