namespace PanelSdk.Formats;

/// <summary>The cells of range_setting: how far the driver may move the totals and the clock.</summary>
internal sealed record AmlogicRanges(AmlogicBounds LinePixels, AmlogicBounds Lines, AmlogicBounds ClockHz)
{
    public string ToProperty() =>
        AmlogicRow.Property(
            "range_setting",
            AmlogicRow.Of("total pixels: least, most", LinePixels.Least, LinePixels.Most),
            AmlogicRow.Of("total lines: least, most", Lines.Least, Lines.Most),
            AmlogicRow.OfClocks("pixel clock in Hz: least, most", ClockHz.Least, ClockHz.Most)
        );
}

/// <summary>Two cells of range_setting.</summary>
internal readonly record struct AmlogicBounds(long Least, long Most)
{
    public bool Holds(long value) => value >= Least && value <= Most;

    public long Clamp(long value) => Math.Clamp(value, Least, Most);
}
