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
    ];

    private const int MostPixelsPerClock = 64;

    /// <summary>Null, with errors, if the mode cannot be read or has no legal timing.</summary>
    public static ModeSpec? Read(Field field, string model, int? bitsPerClock)
    {
        var context = field.Context;
        context.Cancellation.ThrowIfCancellationRequested();
        var keys = field.Keys(Keys);
        var section = keys.Text("section");
        Limit? Rate(Field? row, string key, string description) =>
            ReadLimit(row, key, new(PanelUnit.Megahertz, section, Description: description));

        var errorsBefore = context.Errors.Count;
        var pixelsPerClock =
            keys["pixels-per-clock"] is { } given ? given.WholeNumber(1, MostPixelsPerClock)
            : keys.IsMistyped("pixels-per-clock") ? null
            : 1;
        var clock = Rate(
            keys.Required("clock", "{ min: 60, typ: 74.25, max: 80, unit: MHz }"),
            "clock",
            pixelsPerClock > 1 ? "The clock of one channel or lane" : "The pixel clock"
        );
        var frameRate = ReadLimit(
            keys["frame-rate"],
            "frame-rate",
            new(PanelUnit.Hertz, section, Description: "Frames a second")
        );
        var lineRate = Rate(keys["line-rate"], "line-rate", "Lines a second");
        var ratesAreRead = context.Errors.Count == errorsBefore;

        var (width, height) = (Active(keys, "h-active", "1920"), Active(keys, "v-active", "1080"));
        if (width % pixelsPerClock is > 0)
        {
            keys["h-active"]!.Report(
                SpecFault.Contradiction,
                $"h-active must be a multiple of pixels-per-clock, which is {Numbers.Text(pixelsPerClock!.Value)}. Give it in whole pixels."
            );
            width = null;
        }

        var axes = new AxisReader(field, keys, section);
        var (horizontal, vertical) = (
            axes.Read(width / pixelsPerClock, horizontal: true),
            axes.Read(height, horizontal: false)
        );
        if (clock is null || horizontal is null || vertical is null || !ratesAreRead)
        {
            return null;
        }

        var mode = new ModeSpec(
            model,
            field.Key,
            pixelsPerClock!.Value,
            horizontal,
            vertical,
            clock,
            frameRate,
            lineRate,
            bitsPerClock,
            section,
            keys.Text("description"),
            context.Notes.OnRestOf(field.Path)
        );
        return ModeChecks.Check(mode, field.Path, context) ? mode : null;
    }

    /// <summary>A limit of a mode, named by the format's spelling of its key whatever the file's is.</summary>
    public static Limit? ReadLimit(Field? row, string key, LimitShape shape) =>
        LimitReader.Read(row, shape) is { } limit
        && ModeChecks.CheckLimit(
            limit = limit with { Key = key, Name = CSharpNames.Limit(key, limit.Unit) },
            row!.Path,
            row.Context
        )
            ? limit
            : null;

    private static int? Active(KeyedFields keys, string key, string example) =>
        keys.Required(key, example)?.WholeNumber(1, TimingRegion.LargestTotal);
}
