namespace PanelSdk.Generators;

/// <summary>Writes a mode's <c>Timing</c>.</summary>
/// <remarks>It is a struct, so that a check allocates nothing. Its default value reads as the typical timing, so that every instance is legal.</remarks>
internal sealed class TimingEmitter
{
    private const string Violations = "out global::System.Collections.Generic.IReadOnlyList<Sdk::Violation> violations";
    private const string Illegal = "A value is outside its range, or the values are illegal together.";

    private readonly CodeWriter _code;
    private readonly ModeSpec _mode;
    private readonly Parameter _frameRate,
        _clock,
        _hTotal,
        _vTotal;

    private TimingEmitter(CodeWriter code, ModeSpec mode)
    {
        (_code, _mode) = (code, mode);
        _frameRate = new(
            "double",
            TimingCheck.FrameRateParameter,
            mode.FrameRateHz,
            "Frames a second. Only the other limits bound it."
        );
        _clock = new("double", TimingCheck.ClockParameter, mode.ClockHz);
        _hTotal = new("int", TimingCheck.HTotalParameter, mode.Horizontal.Total);
        _vTotal = new("int", TimingCheck.VTotalParameter, mode.Vertical.Total);
    }

    public static void Emit(CodeWriter code, ModeSpec mode)
    {
        var lineRate = mode.LineRateHz is { } limit ? $", and the line rate {LimitText.Range(limit)}" : "";
        var rules = new[] { mode.Horizontal, mode.Vertical }
            .SelectMany(axis => axis.Rules ?? ValueList<LimitRule>.Empty)
            .Select(rule => rule.Text)
            .ToList();
        code.Summary(
            $"A timing that {mode} accepts{LimitText.Citation(mode.Section)}. Every instance is legal, and the default value is Typical.",
            Words.Join(
                $"Frame rate × clocks × lines is the clock, which must be {LimitText.Range(mode.ClockHz)}{lineRate}.",
                Words.Labelled("Rules", string.Join("; ", rules))
            )
        );
        code.Line(
            $"[{Code.Call("Compiler::Timing", [Code.Text(mode.Model), Code.Text(mode.Name), .. rules.Select(Code.Text)])}]"
        );
        code.Block(
            code.HasRecords
                ? "public readonly record struct Timing"
                : "public readonly struct Timing : global::System.IEquatable<Timing>",
            () =>
            {
                var emitter = new TimingEmitter(code, mode);
                emitter.EmitConstruction();
                emitter.EmitProperties();
                emitter.EmitFactories();
                emitter.EmitConversions();
            }
        );
    }

    private static string Names(IEnumerable<Parameter> parameters) =>
        string.Join(", ", parameters.Select(parameter => parameter.Name));

    private void EmitConstruction()
    {
        _code.Line("private static readonly Compiler::TimingFactory Factory = new Compiler::TimingFactory(Spec);\n");
        _code.Line("private readonly Compiler::TimingValues _values;");
        if (_mode.HasPorches)
        {
            _code.Line("private readonly Sdk::Porches? _hPorches, _vPorches;");
        }

        Parameter[] parameters = [_frameRate, _hTotal, _vTotal];
        Document("Makes a timing from a frame rate and the totals.", parameters).ThrowsIfIllegal(Illegal);
        _code.Line(Code.Call("public Timing", [.. parameters.Select(parameter => parameter.Checked)]));
        _code.Line($"    : this(Factory.Create({Names(parameters)})) {{ }}\n");
        _code.Line(
            _mode.HasPorches
                ? "private Timing(Compiler::TimingValues values, Sdk::Porches? hPorches = null, Sdk::Porches? vPorches = null)\n{\n    _values = values;\n    _hPorches = hPorches;\n    _vPorches = vPorches;\n}"
                : "private Timing(Compiler::TimingValues values) => _values = values;"
        );
    }

    private void EmitProperties()
    {
        var (printed, typical) = (TimingCheck.Printed(_mode), TimingCheck.Typical(_mode)!.Value);
        _code.Summary(
            $"The typical timing: {typical} at {Numbers.Rounded(typical.ClockHz, PanelUnit.Hertz)}{LimitText.Citation(_mode.Section)}.",
            !TimingCheck.PrintsTypical(_mode)
                    ? "The datasheet leaves out some typical values, so the middle of their ranges is used."
                : printed == typical ? null
                : $"The datasheet's typical values, {printed}, are illegal together, so this is the nearest legal timing.",
            printed == typical ? null : _mode.ClockHz.Note
        );
        _code.Line("public static Timing Typical => new Timing(Factory.Typical);");

        void Property(string summary, string declaration) => _code.Summary(summary).Line($"public {declaration};");
        string Limited(Limit? limit, string otherwise) => limit is null ? otherwise : Words.Describe(limit);
        Property(Limited(_mode.FrameRateHz, "Frames a second."), "double FrameRateHz => Values.FrameRateHz");
        Property(_hTotal.Description, "int HTotalClocks => Values.HTotalClocks");
        Property(_vTotal.Description, "int VTotalLines => Values.VTotalLines");
        Property(_clock.Description, "double ClockHz => Values.ClockHz");
        Property(
            "The clock in whole pixels, over all channels or lanes, in Hz.",
            "double PixelClockHz => ClockHz * PixelsPerClock"
        );
        Property(Limited(_mode.LineRateHz, "Lines a second."), "double LineRateHz => Values.LineRateHz");
        Property(
            "The length of a line with its blanking, in whole pixels.",
            "int HTotalPixels => HTotalClocks * PixelsPerClock"
        );
        Property(
            "The part of a line that shows no picture, in clocks.",
            "int HBlankClocks => HTotalClocks - HActiveClocks"
        );
        Property("The lines that show no picture.", "int VBlankLines => VTotalLines - VActiveLines");
        if (_mode.BitsPerClock is { } bits)
        {
            Property(
                $"Bits a second on one pair, which carries {Numbers.Text(bits)} a clock.",
                $"double LinkBitRateBps => ClockHz * {Numbers.Text(bits)}"
            );
        }

        if (_mode.HasPorches)
        {
            const string Origin = "those given, or else legal ones near the typical that make the total.";
            Property(
                $"The horizontal front porch, sync and back porch, in clocks: {Origin}",
                "Sdk::Porches HPorches => ToPanelTiming().HPorches.GetValueOrDefault()"
            );
            Property(
                $"The vertical front porch, sync and back porch, in lines: {Origin}",
                "Sdk::Porches VPorches => ToPanelTiming().VPorches.GetValueOrDefault()"
            );
        }

        _code
            .Gap()
            .Line("private Compiler::TimingValues Values => _values.HTotalClocks == 0 ? Factory.Typical : _values;");
    }

    private void EmitFactories()
    {
        Parameter[] byClock = [_clock, _hTotal, _vTotal],
            byFrameRate = [_frameRate, _hTotal, _vTotal];
        EmitFactory("FromClock", "a clock and the totals", byClock, Names(byClock), "");
        EmitTry("TryCreate", "a frame rate and the totals", byFrameRate, Names(byFrameRate), "");
        EmitTry("TryFromClock", "a clock and the totals", byClock, Names(byClock), "");
        if (_mode.HasPorches)
        {
            Parameter[] PorchParameters(PorchRules rules) =>
                [
                    .. rules.Limits.Select(limit => new Parameter(
                        "int",
                        PorchRules.ParameterOf(limit),
                        _mode.Limits.FirstOrDefault(given => given.Key == limit.Key),
                        "Only the total bounds it."
                    )),
                ];
            var (h, v) = (PorchParameters(PorchRules.Horizontal(_mode)), PorchParameters(PorchRules.Vertical(_mode)));
            var porches =
                $"Sdk::Porches hPorches = new Sdk::Porches({Names(h)});\nSdk::Porches vPorches = new Sdk::Porches({Names(v)});";
            EmitFactory(
                "FromPorches",
                "a clock and the porches",
                [_clock, .. h, .. v],
                "clockHz, hPorches, vPorches",
                porches
            );
            EmitTry(
                "TryFromPorches",
                "a clock and the porches",
                [_clock, .. h, .. v],
                "clockHz, hPorches, vPorches",
                porches
            );
        }

        Document("A copy with some values changed. The others stay, and the clock follows.", byFrameRate)
            .ThrowsIfIllegal(Illegal);
        _code.Line(Code.Call("public Timing With", [.. byFrameRate.Select(parameter => parameter.Optional)]) + " =>");
        _code.Line(
            $"    new Timing(Factory.Create(frameRateHz ?? FrameRateHz, hTotalClocks ?? HTotalClocks, vTotalLines ?? VTotalLines){(_mode.HasPorches ? ", _hPorches, _vPorches" : "")});"
        );
    }

    private void EmitFactory(string name, string source, Parameter[] parameters, string arguments, string porches)
    {
        Document($"Makes a timing from {source}.", parameters).ThrowsIfIllegal(Illegal);
        var header = Code.Call($"public static Timing {name}", [.. parameters.Select(parameter => parameter.Checked)]);
        if (porches.Length == 0)
        {
            _code.Line($"{header} =>\n    new Timing(Factory.{name}({arguments}));");
            return;
        }

        _code.Block(header, () =>
            _code.Line(porches).Line($"return new Timing(Factory.{name}({arguments}), hPorches, vPorches);")
        );
    }

    private void EmitTry(string name, string source, Parameter[] parameters, string arguments, string porches)
    {
        Document(
            $"Makes a timing from {source}, or says why the panel would not accept it. The analyzer leaves these arguments alone.",
            parameters
        );
        _code
            .Param("timing", "The timing if it is legal, and Typical if not.")
            .Param("violations", "Why it is not legal. Empty if it is.");
        _code.Block(
            Code.Call(
                $"public static bool {name}",
                [.. parameters.Select(parameter => parameter.Plain), "out Timing timing", Violations]
            ),
            () =>
            {
                _code.Line(
                    $"{porches}\nbool legal = Factory.{name}({arguments}, out Compiler::TimingValues values, out violations);".TrimStart()
                );
                _code
                    .Line(
                        porches.Length == 0
                            ? "timing = new Timing(values);"
                            : "timing = legal ? new Timing(values, hPorches, vPorches) : Typical;"
                    )
                    .Line("return legal;");
            }
        );
    }

    private void EmitConversions()
    {
        const string Common = "The same timing as the type that every mode of every panel shares.";
        _code
            .Summary(Common)
            .Line(
                $"public Sdk::PanelTiming ToPanelTiming() => Factory.ToPanelTiming(Values{(_mode.HasPorches ? ", _hPorches, _vPorches" : "")});"
            );
        _code
            .Summary(Common)
            .Param("timing", "The timing.")
            .Line("public static implicit operator Sdk::PanelTiming(Timing timing) => timing.ToPanelTiming();");
        var samePorches = _mode.HasPorches ? " && HPorches == other.HPorches && VPorches == other.VPorches" : "";
        EqualityEmitter.Emit(_code, "Timing", "Timing", $"Values == other.Values{samePorches}", "Values");
        _code
            .Summary("The frame rate, the totals and the clock.")
            .Line("public override string ToString() => ToPanelTiming().ToString();");
    }

    private CodeWriter Document(string summary, Parameter[] parameters) =>
        parameters.Aggregate(_code.Summary(summary), (code, parameter) =>
            code.Param(parameter.Name, Words.Join(parameter.Description, parameter.Limit?.Note))
        );

    private sealed record Parameter(string Type, string Name, Limit? Limit, string Unlimited = "")
    {
        public string Description => Limit is null ? Unlimited : Words.Describe(Limit);

        public string Plain => $"{Type} {Name}";

        public string Checked => LimitEmitter.Within(Limit) + Plain;

        public string Optional => $"{LimitEmitter.Within(Limit)}{Type}? {Name} = null";
    }
}
