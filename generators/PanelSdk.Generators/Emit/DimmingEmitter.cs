namespace PanelSdk.Generators;

/// <summary>Writes a panel's <c>Dimming</c>, if its spec limits the backlight's PWM.</summary>
internal static class DimmingEmitter
{
    public static CodeBlock? Emit(PanelSpec spec, Dialect dialect)
    {
        if (DimmingRules.Of(spec) is not { } rules)
        {
            return null;
        }

        var storage = new StorageEmitter("Dimming", "PanelDimming", dialect);
        CodeBlock[] properties =
        [
            Property("FrequencyHz", rules.Frequency, storage),
            Property("DutyPercent", rules.Duty, storage),
        ];
        return $$"""
            /// <summary>A backlight PWM frequency and duty that {{spec.Model}} accepts. Every instance is legal.</summary>
            {{storage.JsonAttribute}}
            public sealed {{dialect.Record("Dimming")}}
                {{storage.Interfaces}}
            {
                {{storage.StorageField("DimmingStorage", "Spec")}}

                private readonly Sdk::PanelDimming _dimming;
                {{storage.BoundField}}

                {{Construction(rules)}}

                {{TryCreate(rules, dialect)}}

                {{storage.Marked(properties)}}

                {{WithBrightness(rules)}}

                /// <summary>The same dimming as the type that every panel shares.</summary>
                public Sdk::PanelDimming ToPanelDimming() => _bound is null ? _dimming : _storage.Resolve(_bound, _dimming);

                /// <summary>The same dimming as the type that every panel shares.</summary>
                /// <param name="dimming">The dimming.</param>
                public static implicit operator Sdk::PanelDimming(Dimming dimming) => dimming.ToPanelDimming();

                {{EqualityEmitter.ForClass("Dimming", field: "ToPanelDimming()", dialect)}}

                {{storage.Parsing(fallback: "Default")}}

                /// <summary>The duty and the frequency.</summary>
                public override string ToString() => ToPanelDimming().ToString();
            }
            """;
    }

    private static CodeBlock Property(string name, Limit limit, StorageEmitter storage) =>
        storage.Property(Doc.Summary(Words.Describe(limit), limit.Note), "double", name, $"ToPanelDimming().{name}");

    private static CodeBlock Construction(DimmingRules rules)
    {
        var parameters = new ArgumentList(
            $"{Within(rules.Frequency)} double frequencyHz",
            $"{Within(rules.Duty)} double dutyPercent"
        );
        return $$"""
            /// <summary>Checks the frequency and the duty.</summary>
            {{ParameterDocs(rules)}}
            {{Doc.ThrowsOutOfRange("A value is outside its range, or in a forbidden band.")}}
            public Dimming({{parameters}})
                : this(new Sdk::PanelDimming(Spec, frequencyHz, dutyPercent)) { }

            private Dimming(Sdk::PanelDimming dimming) => _dimming = dimming;

            /// <summary>Full brightness at {{Numbers.Text(rules.UsualHz, PanelUnit.Hertz)}}.</summary>
            public static Dimming Default => new Dimming(_storage.Default); // A new one, since a binder fills it in place.
            """;
    }

    // The limit's class keeps the sheet's unit, so the attribute names the parameter's.
    private static string Within(Limit limit) =>
        $"[Sdk::Within(typeof(Backlight.{Code.TypeName(limit.Name)}), {Code.Member(limit.Unit)})]";

    private static CodeBlock ParameterDocs(DimmingRules rules) =>
        $"""
            /// <param name="frequencyHz">{Words.DescribeWithNote(rules.Frequency)}</param>
            /// <param name="dutyPercent">{Words.DescribeWithNote(rules.Duty)}</param>
            """;

    private static CodeBlock TryCreate(DimmingRules rules, Dialect dialect)
    {
        var parameters = new ArgumentList(
            "double frequencyHz",
            "double dutyPercent",
            "out Dimming dimming",
            Code.ViolationsParameter
        );
        var madeType = $"Sdk::PanelDimming{dialect.Nullable}";
        return $$"""
            /// <summary>Makes the dimming, or says why the panel would not accept it. {{Doc.AnalyzerLeavesAlone}}</summary>
            {{ParameterDocs(rules)}}
            /// <param name="dimming">The dimming if it is legal, and Default if not.</param>
            /// <param name="violations">Why it is not legal. Empty if it is.</param>
            public static bool TryCreate({{parameters}})
            {
                bool legal = Sdk::PanelDimming.TryCreate(Spec, frequencyHz, dutyPercent, out {{madeType}} made, out violations);
                dimming = made is null ? Default : new Dimming(made);
                return legal;
            }
            """;
    }

    private static CodeBlock WithBrightness(DimmingRules rules)
    {
        var lowest = Numbers.Text(rules.LowestPercent, PanelUnit.Percent);
        var highest = Numbers.Text(rules.HighestPercent, PanelUnit.Percent);
        return $"""
            /// <summary>The same frequency, with the legal duty for a brightness.</summary>
            /// <param name="brightness">From 0, a duty of {lowest}, to 1, a duty of {highest}.</param>
            {Doc.ThrowsOutOfRange("The brightness is not from 0 to 1.")}
            public Dimming WithBrightness(double brightness) => new Dimming(ToPanelDimming().WithBrightness(brightness));
            """;
    }
}
