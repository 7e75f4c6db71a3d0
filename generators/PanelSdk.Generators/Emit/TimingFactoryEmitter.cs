namespace PanelSdk.Generators;

/// <summary>Writes the constructors and methods that make a <c>Timing</c>.</summary>
internal static class TimingFactoryEmitter
{
    private const string WhenIllegal = "A value is outside its range, or the values are illegal together.";

    public static CodeBlock Constructors(ModeSpec mode)
    {
        var parameters = TimingParameters.FrameRateAndTotals(mode);
        var sharedPorches = mode.HasPorches ? ", shared.HPorches, shared.VPorches" : "";
        return $$"""
            /// <summary>Makes a timing from a frame rate and the totals.</summary>
            {{parameters.Documentation}}
            {{Doc.ThrowsOutOfRange(WhenIllegal)}}
            public Timing({{parameters.Checked}})
                : this(Factory.Create({{parameters.Names}})) { }

            private Timing(Sdk::PanelTiming shared)
                : this(Compiler::TimingStorage.ValuesOf(shared){{sharedPorches}}) { }

            {{PrivateConstructor(mode)}}
            """;
    }

    public static CodeBlock FromTotals(ModeSpec mode)
    {
        var byClock = TimingParameters.ClockAndTotals(mode);
        var byFrameRate = TimingParameters.FrameRateAndTotals(mode);
        return $"""
            /// <summary>Makes a timing from a clock and the totals.</summary>
            {byClock.Documentation}
            {Doc.ThrowsOutOfRange(WhenIllegal)}
            public static Timing FromClock({byClock.Checked}) =>
                new Timing(Factory.FromClock({byClock.Names}));

            {TryFromTotals("TryCreate", "a frame rate and the totals", byFrameRate)}

            {TryFromTotals("TryFromClock", "a clock and the totals", byClock)}
            """;
    }

    public static CodeBlock? FromPorches(ModeSpec mode)
    {
        if (!mode.HasPorches)
        {
            return null;
        }

        var parameters = TimingParameters.ClockAndPorches(mode);
        var porchLocals = PorchLocals(mode);
        return $$"""
            /// <summary>Makes a timing from a clock and the porches.</summary>
            {{parameters.Documentation}}
            {{Doc.ThrowsOutOfRange(WhenIllegal)}}
            public static Timing FromPorches({{parameters.Checked}})
            {
                {{porchLocals}}
                return new Timing(Factory.FromPorches(clockHz, hPorches, vPorches), hPorches, vPorches);
            }

            {{TryDocumentation("a clock and the porches", parameters)}}
            public static bool TryFromPorches({{parameters.UncheckedWithResults}})
            {
                {{porchLocals}}
                bool legal = Factory.TryFromPorches(clockHz, hPorches, vPorches, out Compiler::TimingValues values, out violations);
                timing = legal ? new Timing(values, hPorches, vPorches) : Typical;
                return legal;
            }
            """;
    }

    public static CodeBlock With(ModeSpec mode)
    {
        var parameters = TimingParameters.FrameRateAndTotals(mode);
        var porches = mode.HasPorches
            ? ", _bound is null ? _hPorches : HPorches, _bound is null ? _vPorches : VPorches"
            : "";
        return $"""
            /// <summary>A copy with some values changed. The others stay, and the clock follows.</summary>
            {parameters.Documentation}
            {Doc.ThrowsOutOfRange(WhenIllegal)}
            public Timing With({parameters.Optional}) =>
                new Timing(Factory.Create(frameRateHz ?? FrameRateHz, hTotalClocks ?? HTotalClocks, vTotalLines ?? VTotalLines){porches});
            """;
    }

    private static CodeBlock PrivateConstructor(ModeSpec mode)
    {
        if (!mode.HasPorches)
        {
            return $"private Timing(Compiler::TimingValues values) : this() => _values = values;";
        }

        return $$"""
            private Timing(Compiler::TimingValues values, Sdk::Porches? hPorches = null, Sdk::Porches? vPorches = null)
                : this()
            {
                _values = values;
                _hPorches = hPorches;
                _vPorches = vPorches;
            }
            """;
    }

    private static CodeBlock TryFromTotals(string method, string inputs, TimingParameters parameters) =>
        $$"""
            {{TryDocumentation(inputs, parameters)}}
            public static bool {{method}}({{parameters.UncheckedWithResults}})
            {
                bool legal = Factory.{{method}}({{parameters.Names}}, out Compiler::TimingValues values, out violations);
                timing = new Timing(values);
                return legal;
            }
            """;

    private static CodeBlock TryDocumentation(string inputs, TimingParameters parameters) =>
        $"""
            /// <summary>Makes a timing from {inputs}, or says why the panel would not accept it. {Doc.AnalyzerLeavesAlone}</summary>
            {parameters.Documentation}
            /// <param name="timing">The timing if it is legal, and Typical if not.</param>
            /// <param name="violations">Why it is not legal. Empty if it is.</param>
            """;

    private static CodeBlock PorchLocals(ModeSpec mode) =>
        $"""
            Sdk::Porches hPorches = new Sdk::Porches({TimingParameters.HPorches(mode).Names});
            Sdk::Porches vPorches = new Sdk::Porches({TimingParameters.VPorches(mode).Names});
            """;
}
