namespace PanelSdk.Generators;

/// <summary>Writes a panel's <c>PowerDelays</c>, if its spec has any.</summary>
internal static class PowerDelaysEmitter
{
    public static CodeBlock? Emit(PowerSpec power, Dialect dialect)
    {
        if (power.Delays.Count == 0)
        {
            return null;
        }

        var rules = power.Rules.Select(rule => Code.Text(rule.Text));
        var attributeArguments = new ArgumentList([Code.Text(power.Model), Code.Text(power.Section), .. rules]);
        var parameterDocs = ParameterDocs(power);
        var storage = new StorageEmitter(
            "PowerDelays",
            "PanelDelays",
            dialect,
            [.. power.Delays.Select(DelayRules.PropertyOf)]
        );
        var properties = power.Delays.Select(delay => Property(delay, storage));
        return $$"""
            {{Summary(power)}}
            [Compiler::PowerDelays({{attributeArguments}})]
            {{storage.JsonAttribute}}
            public sealed {{dialect.Record("PowerDelays")}}
                {{storage.Interfaces}}
            {
                {{storage.StorageField("DelaysStorage", "Power.Spec")}}

                private readonly Sdk::PanelDelays _delays;
                {{storage.BoundField}}

                {{Construction(power, parameterDocs)}}

                {{TryCreate(power, parameterDocs, dialect)}}

                {{storage.Marked(properties)}}

                /// <summary>The same delays as the type that every panel shares.</summary>
                public Sdk::PanelDelays ToPanelDelays() => _bound is null ? _delays : _storage.Resolve(_bound, _delays);

                /// <summary>The same delays as the type that every panel shares.</summary>
                /// <param name="delays">The delays.</param>
                public static implicit operator Sdk::PanelDelays(PowerDelays delays) => delays.ToPanelDelays();

                {{EqualityEmitter.ForClass("PowerDelays", field: "ToPanelDelays()", dialect)}}

                {{storage.Parsing(fallback: "Default")}}

                /// <summary>Every delay with its symbol.</summary>
                public override string ToString() => ToPanelDelays().ToString();
            }
            """;
    }

    private static string ParameterDocs(PowerSpec power)
    {
        var noneGiven = new TimeSpan?[power.Delays.Count];
        var defaults = new DelayRules(power).Complete(noneGiven);
        return Code.Lines(power.Delays.Zip(defaults, ParameterDoc));
    }

    private static CodeBlock ParameterDoc(Limit delay, TimeSpan defaultDelay)
    {
        var defaultText = Numbers.Text(DelayRules.Milliseconds(defaultDelay), PanelUnit.Milliseconds);
        var text = Words.Join(Words.Describe(delay.ForHost()), $"Default: {defaultText}.", delay.Note);
        return Doc.Param(DelayRules.ParameterOf(delay), text);
    }

    private static CodeBlock Summary(PowerSpec power)
    {
        var citation = LimitText.Citation(power.Section);
        var overview = $"Power delays that {power.Model} accepts{citation}. Every instance is legal.";
        var rules = Words.Labelled("Rules", string.Join("; ", power.Rules));
        return Doc.Summary(overview, [rules, .. PowerEmitter.Cautions(power), power.Note]);
    }

    private static CodeBlock Construction(PowerSpec power, string parameterDocs)
    {
        var parameters = new ArgumentList(power.Delays.Select(CheckedParameter));
        var newDelays = Code.New("PanelDelays", ["Power.Spec", .. power.Delays.Select(KeyedArgument)]);
        return $$"""
            /// <summary>Checks the delays given. Each of the others takes its default, moved as far as the rules need.</summary>
            {{parameterDocs}}
            {{Doc.ThrowsOutOfRange("A delay is outside its range, or the delays break a rule.")}}
            public PowerDelays({{parameters}})
                : this({{newDelays}}) { }

            private PowerDelays(Sdk::PanelDelays delays) => _delays = delays;

            /// <summary>Every delay at its default.</summary>
            public static PowerDelays Default => new PowerDelays(_storage.Default); // A new one, since a binder fills it in place.
            """;
    }

    private static CodeBlock TryCreate(PowerSpec power, string parameterDocs, Dialect dialect)
    {
        var delayParameters = power.Delays.Select(Parameter);
        var parameters = new ArgumentList(["out PowerDelays delays", Code.ViolationsParameter, .. delayParameters]);
        var made = $"out Sdk::PanelDelays{dialect.Nullable} _made";
        var attempt = Code.Call(
            "Sdk::PanelDelays.TryCreate",
            ["Power.Spec", made, "out violations", .. power.Delays.Select(KeyedArgument)]
        );

        // No delay's name starts with an underscore, so no parameter clashes with the locals.
        return $$"""
            /// <summary>Makes the delays, or says why the panel would not accept them. {{Doc.AnalyzerLeavesAlone}}</summary>
            /// <param name="delays">The delays if they are legal, and Default if not.</param>
            /// <param name="violations">Why they are not legal. Empty if they are.</param>
            {{parameterDocs}}
            public static bool TryCreate({{parameters}})
            {
                bool _legal = {{attempt}};
                delays = _made is null ? Default : new PowerDelays(_made);
                return _legal;
            }
            """;
    }

    private static CodeBlock Property(Limit delay, StorageEmitter storage) =>
        storage.Property(
            Doc.Summary(Words.Describe(delay.ForHost()), delay.Note),
            "global::System.TimeSpan",
            DelayRules.PropertyOf(delay),
            $"ToPanelDelays()[{Code.Text(delay.Key)}]",
            absent: $"new global::System.TimeSpan({StorageEmitter.Absent})"
        );

    private static string CheckedParameter(Limit delay) =>
        LimitEmitter.Within(delay, PowerEmitter.OwnerOfWait(delay)) + Parameter(delay);

    private static string Parameter(Limit delay) => $"global::System.TimeSpan? {ParameterName(delay)} = null";

    private static string KeyedArgument(Limit delay) => $"({Code.Text(delay.Key)}, {ParameterName(delay)})";

    private static string ParameterName(Limit delay) => Code.Name(DelayRules.ParameterOf(delay));
}
