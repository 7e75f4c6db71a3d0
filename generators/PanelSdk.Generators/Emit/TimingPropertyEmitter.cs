using PanelSdk.CompilerServices;

namespace PanelSdk.Generators;

/// <summary>Writes the properties of a <c>Timing</c>.</summary>
internal static class TimingPropertyEmitter
{
    public static CodeBlock Emit(ModeSpec mode, StorageEmitter storage)
    {
        var aboutLineRate = mode.LineRateHz is { } lineRate ? Words.Describe(lineRate) : "Lines a second.";
        var toPixels = mode.Packing.IsSerial ? "/ ClocksPerPixel" : "* PixelsPerClock";
        var rounded = mode.Packing.IsSerial ? ", rounded down" : "";
        return $"""
            {TypicalSummary(mode)}
            public static Timing Typical => new Timing(Factory.Typical);

            {storage.Marked(Stored(mode, storage))}

            /// <summary>The clock in whole pixels, over all channels or lanes, in Hz.</summary>
            public double PixelClockHz => ClockHz {toPixels};

            /// <summary>{aboutLineRate}</summary>
            public double LineRateHz => Values.LineRateHz;

            /// <summary>The length of a line with its blanking, in whole pixels{rounded}.</summary>
            public int HTotalPixels => HTotalClocks {toPixels};

            /// <summary>The part of a line that shows no picture, in clocks.</summary>
            public int HBlankClocks => HTotalClocks - HActiveClocks;

            /// <summary>The lines that show no picture.</summary>
            public int VBlankLines => VTotalLines - VActiveLines;

            {LinkBitRate(mode)}

            private Compiler::TimingValues Values => _bound is null ? OwnValues : Compiler::TimingStorage.ValuesOf(ToPanelTiming());

            private Compiler::TimingValues OwnValues => _values.HTotalClocks == 0 ? Factory.Typical : _values;
            """;
    }

    private static CodeBlock TypicalSummary(ModeSpec mode)
    {
        var printed = TimingCheck.Printed(mode);
        var typical = TimingCheck.Typical(mode)!.Value;
        var clock = Numbers.Rounded(typical.ClockHz, PanelUnit.Hertz);
        var overview = $"The typical timing: {typical} at {clock}{LimitText.Citation(mode.Section)}.";
        var clockNote = printed == typical ? null : mode.ClockHz.Note;
        return Doc.Summary(overview, ChosenTypicals.Describe(mode), WhyNotAsPrinted(mode, printed, typical), clockNote);
    }

    private static string? WhyNotAsPrinted(ModeSpec mode, TimingValues printed, TimingValues typical)
    {
        if (!TimingCheck.PrintsTypical(mode) || printed == typical)
        {
            return null;
        }

        return $"The datasheet's typical values, {printed}, are illegal together, so this is the nearest legal timing.";
    }

    private static CodeBlock? LinkBitRate(ModeSpec mode)
    {
        if (mode.BitsPerClock is not { } bitsPerClock)
        {
            return null;
        }

        var bits = Numbers.Text(bitsPerClock);
        return $"""
            /// <summary>Bits a second on one pair, which carries {bits} a clock.</summary>
            public double LinkBitRateBps => ClockHz * {bits};
            """;
    }

    /// <summary>The properties that a configuration file can give.</summary>
    private static IEnumerable<CodeBlock> Stored(ModeSpec mode, StorageEmitter storage)
    {
        var aboutFrameRate = mode.FrameRateHz is { } frameRate ? Words.Describe(frameRate) : "Frames a second.";
        yield return Number("double", "FrameRateHz", aboutFrameRate);
        yield return Number("int", "HTotalClocks", Words.Describe(mode.Horizontal.Total));
        yield return Number("int", "VTotalLines", Words.Describe(mode.Vertical.Total));
        yield return Number("double", "ClockHz", Words.Describe(mode.ClockHz));
        if (mode.HasPorches)
        {
            const string Origin = "those given, or else legal ones near the typical that make the total.";
            yield return Porches("HPorches", $"The horizontal front porch, sync and back porch, in clocks: {Origin}");
            yield return Porches("VPorches", $"The vertical front porch, sync and back porch, in lines: {Origin}");
        }

        CodeBlock Number(string type, string name, string summary) =>
            storage.Property($"/// <summary>{summary}</summary>", type, name, $"Values.{name}");

        CodeBlock Porches(string name, string summary) =>
            storage.Property(
                $"/// <summary>{summary}</summary>",
                "Sdk::Porches",
                name,
                $"ToPanelTiming().{name}.GetValueOrDefault()",
                absent: $"new Sdk::Porches({StorageEmitter.Absent}, {StorageEmitter.Absent}, {StorageEmitter.Absent})"
            );
    }
}
