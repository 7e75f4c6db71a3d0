namespace PanelSdk.Generators;

/// <summary>Writes the class of one timing mode.</summary>
internal static class ModeEmitter
{
    public static CodeBlock Emit(ModeSpec mode, PanelInterface link, string panelClass, Dialect dialect)
    {
        var citation = LimitText.Citation(mode.Section);
        var width = Numbers.Text(mode.HActivePixels);
        var height = Numbers.Text(mode.VActiveLines);
        var activeClocks = Numbers.Text(mode.Horizontal.Active);
        var perClock = Numbers.Text((decimal)mode.PixelsPerClock, PanelUnit.Pixels);
        var clockCarries = mode.Packing.IsSerial
            ? "The link sends one pixel at a time"
            : $"One clock carries {perClock}";
        var overview = Words.Join(
            $"Mode {mode.Name}: {width} × {height}, {mode.Packing}{citation}.",
            Words.Sentence(mode.Description)
        );
        var limits = mode.Limits.Select(limit => LimitClass(limit, mode));
        return $$"""
            {{Doc.Summary(overview, SignalingEmitter.Overview(mode.Signaling), mode.Note)}}
            public static class {{Code.TypeName(mode.Name)}}
            {
                /// <summary>The picture's width: {{width}} pixels{{citation}}.</summary>
                public const int HActivePixels = {{width}};

                /// <summary>The part of a line that shows the picture: {{activeClocks}} clocks{{citation}}.</summary>
                public const int HActiveClocks = {{activeClocks}};

                /// <summary>The picture's height: {{height}} lines{{citation}}.</summary>
                public const int VActiveLines = {{height}};

                /// <summary>{{clockCarries}}. Horizontal totals and porches count clocks.</summary>
                public const int PixelsPerClock = {{Numbers.Text(mode.PixelsPerClock)}};

                {{SignalingEmitter.Emit(mode)}}

                {{ClocksPerPixel(mode)}}

                {{limits}}

                {{TimingEmitter.Emit(mode, link, dialect)}}

                /// <summary>The mode as a record, for code that handles any mode.</summary>
                public static Sdk::ModeSpec Spec { get; } = {{Record(mode, panelClass)}};
            }
            """;
    }

    private static CodeBlock? ClocksPerPixel(ModeSpec mode)
    {
        if (!mode.Packing.IsSerial)
        {
            return null;
        }

        var clocks = Numbers.Text(mode.ClocksPerPixel);
        return $"""
            /// <summary>One pixel takes {clocks} clocks. Horizontal totals and porches count clocks.</summary>
            public const int ClocksPerPixel = {clocks};
            """;
    }

    /// <summary>A mode is linked to its panel's class, for hints at other modes and for the link that a controller must have.</summary>
    private static string Record(ModeSpec mode, string panelClass)
    {
        var record = ModeRecords.Mode(mode).Then(RateRecords.Setters(mode));
        return Code.Call("Compiler::PanelModes.Link", [record, $"() => {panelClass}.Spec"]);
    }

    private static CodeBlock LimitClass(Limit limit, ModeSpec mode)
    {
        var emitter = new LimitEmitter(subject: mode.ToString(), limit) { IsModeClock = limit == mode.ClockHz };
        return emitter.Emit();
    }
}
