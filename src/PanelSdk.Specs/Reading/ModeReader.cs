namespace PanelSdk.Specs;

/// <summary>Reads one timing table.</summary>
internal static class ModeReader
{
    public static readonly string[] Keys =
    [
        "section",
        "description",
        "h-active",
        "v-active",
        "pixels-per-clock",
        "clock",
        "frame-rate",
        "line-rate",
        "h-total",
        "v-total",
        "h-blank",
        "v-blank",
        "h-front-porch",
        "h-sync",
        "h-back-porch",
        "v-front-porch",
        "v-sync",
        "v-back-porch",
        "sync-in-back-porch",
        "rules",
        .. SignalingReader.Keys,
    ];

    private const int MostPixelsPerClock = 64;

    /// <summary>Null, with errors, if the mode cannot be read or has no legal timing.</summary>
    public static ModeSpec? Read(Field field, string model, ModeLink link)
    {
        var context = field.Context;
        context.Cancellation.ThrowIfCancellationRequested();
        var keys = field.Keys(Keys);
        var section = keys.Text("section");
        var signaling = SignalingReader.Read(keys);

        var errorsBefore = context.Errors.Count;
        var packing = ReadPacking(keys, link.ClocksPerPixel);
        var clock = ReadClock(keys, section, packing);
        var frameRateShape = new LimitShape(PanelUnit.Hertz, section, Description: "Frames a second");
        var frameRate = ReadRate(keys["frame-rate"], "frame-rate", frameRateShape);
        var lineRateShape = new LimitShape(PanelUnit.Megahertz, section, Description: "Lines a second");
        var lineRate = ReadRate(keys["line-rate"], "line-rate", lineRateShape);
        var ratesAreRead = context.Errors.Count == errorsBefore;

        var activePixels = ReadActive(keys, "h-active", example: "1920");
        var activeLines = ReadActive(keys, "v-active", example: "1080");
        var activeClocks = ToActiveClocks(activePixels, packing, keys);
        var axes = new AxisReader(field, keys, section);
        var (horizontal, vertical) = axes.Read(activeClocks, activeLines, packing ?? PixelPacking.OneToOne);
        if (clock is null || horizontal is null || vertical is null || !ratesAreRead)
        {
            return null;
        }

        var mode = new ModeSpec(
            model,
            field.Key,
            packing!.Value.PixelsPerClock,
            horizontal,
            vertical,
            clock,
            frameRate,
            lineRate,
            link.BitsPerClock,
            section,
            keys.Text("description"),
            context.Notes.OnRestOf(field.Path)
        )
        {
            Signaling = signaling,
            ClocksPerPixel = packing.Value.ClocksPerPixel,
            LaneBudget = link.LaneBudget,
        };
        return ModeChecks.Check(mode, axes.HorizontalRows!, field.Path, context) ? mode : null;
    }

    /// <summary>A limit of a mode, named by the format's spelling of its key whatever the file's is.</summary>
    public static Limit? ReadLimit(Field? row, string key, LimitShape shape)
    {
        if (row is null || LimitReader.Read(row, shape) is not { } read)
        {
            return null;
        }

        if (!read.HasValue)
        {
            ValuelessRows.SetAside(row, key);
            return null;
        }

        var limit = read with { Key = key, Name = CSharpNames.Limit(key, read.Unit) };
        var converted = limit.Unit.ConvertsTo(PanelUnit.Seconds) ? RateAsPeriod.ToHertz(limit, row) : limit;
        return converted is not null && ModeChecks.CheckLimit(converted, row.Path, row.Context) ? converted : null;
    }

    /// <summary>A rate, which the sheet may print as its period.</summary>
    private static Limit? ReadRate(Field? row, string key, LimitShape shape) =>
        ReadLimit(row, key, shape with { OtherUnit = PanelUnit.Seconds });

    private static PixelPacking? ReadPacking(KeyedFields keys, int? clocksPerPixel)
    {
        if (ReadPixelsPerClock(keys) is not { } pixels || clocksPerPixel is not { } clocks)
        {
            return null;
        }

        if (pixels == 1 || clocks == 1)
        {
            return new(pixels, clocks);
        }

        keys["pixels-per-clock"]!.Report(
            SpecFault.Contradiction,
            "A clock cannot carry several pixels while the link's 'clocks-per-pixel' is above 1. Remove one of the two."
        );
        return null;
    }

    private static int? ReadPixelsPerClock(KeyedFields keys)
    {
        if (keys["pixels-per-clock"] is { } given)
        {
            return given.WholeNumber(least: 1, most: MostPixelsPerClock);
        }

        return keys.IsMistyped("pixels-per-clock") ? null : 1;
    }

    private static Limit? ReadClock(KeyedFields keys, string? section, PixelPacking? packing)
    {
        var row = keys.Required("clock", example: "{ min: 60, typ: 74.25, max: 80, unit: MHz }");
        var description = packing switch
        {
            { PixelsPerClock: > 1 } => "The clock of one channel or lane",
            { IsSerial: true } => $"The clock, at {packing}",
            _ => "The pixel clock",
        };
        return ReadRate(row, "clock", new LimitShape(PanelUnit.Megahertz, section, Description: description));
    }

    private static int? ReadActive(KeyedFields keys, string key, string example) =>
        keys.Required(key, example)?.WholeNumber(least: 1, most: TimingRegion.LargestTotal);

    private static int? ToActiveClocks(int? activePixels, PixelPacking? packing, KeyedFields keys)
    {
        if (activePixels is not { } pixels || packing is not var (perClock, clocksPerPixel))
        {
            return null;
        }

        if (pixels * clocksPerPixel > TimingRegion.LargestTotal)
        {
            keys["h-active"]!.Report(
                SpecFault.TooLarge,
                FileLimits.Message("clocks in 'h-active'", TimingRegion.LargestTotal)
            );
            return null;
        }

        if (pixels % perClock == 0)
        {
            return pixels * clocksPerPixel / perClock;
        }

        keys["h-active"]!.Report(
            SpecFault.Contradiction,
            $"h-active must be a multiple of pixels-per-clock, which is {Numbers.Text(perClock)}. Give it in whole pixels."
        );
        return null;
    }
}
