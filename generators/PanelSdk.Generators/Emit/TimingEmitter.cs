namespace PanelSdk.Generators;

/// <summary>Writes a mode's <c>Timing</c>.</summary>
/// <remarks>
/// It is a struct, so that a check allocates nothing. Its default value reads as the typical timing, so that every
/// instance is legal.
/// </remarks>
internal static class TimingEmitter
{
    public static CodeBlock Emit(ModeSpec mode, PanelInterface link, Dialect dialect)
    {
        var rules = RuleTexts(mode);
        var attributeArguments = new ArgumentList([
            Code.Text(mode.Model),
            Code.Text(mode.Name),
            .. rules.Select(Code.Text),
            link == PanelInterface.Other ? null : $"Interface = {Code.Member(link)}",
            .. LaneArguments(mode.LaneBudget),
        ]);
        var porchFields = mode.HasPorches ? "private readonly Sdk::Porches? _hPorches, _vPorches;" : null;
        var storage = new StorageEmitter("Timing", "PanelTiming", dialect);
        return $$"""
            {{Summary(mode, rules)}}
            [Compiler::Timing({{attributeArguments}})]
            {{storage.JsonAttribute}}
            public readonly {{dialect.RecordStruct("Timing")}}
                {{storage.Interfaces}}
            {
                private static readonly Compiler::TimingFactory Factory = new Compiler::TimingFactory(Spec);
                {{storage.StorageField("TimingStorage", "Spec")}}

                private readonly Compiler::TimingValues _values;
                {{porchFields}}
                {{storage.BoundField}}

                {{TimingFactoryEmitter.Constructors(mode)}}

                {{TimingPropertyEmitter.Emit(mode, storage)}}

                {{TimingFactoryEmitter.FromTotals(mode)}}

                {{TimingFactoryEmitter.FromPorches(mode)}}

                {{TimingFactoryEmitter.With(mode)}}

                {{Conversions(mode)}}

                {{Equality(mode, dialect)}}

                {{storage.Parsing(fallback: "Typical")}}

                /// <summary>The frame rate, the totals and the clock, as Parse reads them.</summary>
                public override string ToString() => Compiler::TimingStorage.Text(ToPanelTiming());

                [global::System.Runtime.Serialization.OnDeserializing]
                private void RefuseDataContracts(global::System.Runtime.Serialization.StreamingContext context) =>
                    throw Compiler::TimingStorage.Unsupported();
            }
            """;
    }

    private static string[] LaneArguments(LaneBudget? budget)
    {
        if (budget is null)
        {
            return [];
        }

        return
        [
            $"Lanes = {Numbers.Text(budget.Lanes)}",
            $"BitsPerPixel = {Numbers.Text(budget.BitsPerPixel)}",
            $"Is8b10b = {(budget.Is8b10b ? "true" : "false")}",
        ];
    }

    private static List<string> RuleTexts(ModeSpec mode)
    {
        var horizontal = mode.Horizontal.Rules ?? ValueList<LimitRule>.Empty;
        var vertical = mode.Vertical.Rules ?? ValueList<LimitRule>.Empty;
        return [.. horizontal.Concat(vertical).Select(rule => rule.Text)];
    }

    private static CodeBlock Summary(ModeSpec mode, List<string> rules)
    {
        var overview =
            $"A timing that {mode} accepts{LimitText.Citation(mode.Section)}. "
            + "Every instance is legal, and the default value is Typical.";
        var lineRate = mode.LineRateHz is { } limit ? $", and the line rate {LimitText.Range(limit)}" : "";
        var conditions = Words.Join(
            $"Frame rate × clocks × lines is the clock, which must be {LimitText.Range(mode.ClockHz)}{lineRate}.",
            LaneRateRule.Describe(mode),
            Words.Labelled("Rules", string.Join("; ", rules))
        );
        return Doc.Summary(overview, conditions, UnlimitedValues.Describe(mode));
    }

    private static CodeBlock Conversions(ModeSpec mode)
    {
        var arguments = mode.HasPorches ? "Values, _hPorches, _vPorches" : "Values";
        return $"""
            /// <summary>The same timing as the type that every mode of every panel shares.</summary>
            public Sdk::PanelTiming ToPanelTiming() => _bound is null ? Factory.ToPanelTiming({arguments}) : _storage.ResolveTiming(_bound, _values);

            /// <summary>The same timing as the type that every mode of every panel shares.</summary>
            /// <param name="timing">The timing.</param>
            public static implicit operator Sdk::PanelTiming(Timing timing) => timing.ToPanelTiming();
            """;
    }

    private static CodeBlock Equality(ModeSpec mode, Dialect dialect)
    {
        var isEqual = mode.HasPorches
            ? "Values == other.Values && HPorches == other.HPorches && VPorches == other.VPorches"
            : "Values == other.Values";
        return EqualityEmitter.ForStruct("Timing", isEqual, hashed: "Values", dialect);
    }
}
