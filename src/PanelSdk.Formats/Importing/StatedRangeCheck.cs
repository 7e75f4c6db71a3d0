namespace PanelSdk.Formats;

/// <summary>A driver may pick any value of a file's range, so all of it must lie inside what the modes allow between them.</summary>
internal sealed class StatedRangeCheck(PanelSpec panel, ModeSpec chosen, IReadOnlyList<ModeSpec> modes)
{
    public static IEnumerable<SettingCheck> Check(StatedTiming timing, ModeSpec chosen, PanelSpec panel)
    {
        var perClock = chosen.PixelsPerClock;
        var alike = StatedTimingCheck.ModesFor(timing, panel.Modes).Where(mode => mode.PixelsPerClock == perClock);
        var ranges = new StatedRangeCheck(panel, chosen, [.. alike]);
        var lineLength = StatedTimingCheck.TotalsOf(timing.Horizontal);
        var lineCount = StatedTimingCheck.TotalsOf(timing.Vertical);
        SettingCheck?[] checks =
        [
            ranges.Judge("pixel clock", timing.PixelClockHz, mode => mode.ClockHz, perClock, PanelUnit.Hertz),
            ranges.Judge("line length", lineLength, mode => mode.Horizontal.Total, perClock, PanelUnit.Pixels),
            ranges.Judge("line count", lineCount, mode => mode.Vertical.Total, scale: 1, PanelUnit.Lines),
        ];
        return checks.OfType<SettingCheck>();
    }

    /// <summary>Null if the file gives one value and no range, or if a mode sets no limit.</summary>
    private SettingCheck? Judge(
        string name,
        StatedRange range,
        Func<ModeSpec, Limit?> limitOf,
        int scale,
        PanelUnit unit
    )
    {
        if (range.Min == range.Max || limitOf(chosen) is not { } chosenLimit)
        {
            return null;
        }

        var limits = modes.Select(limitOf).OfType<Limit>().ToList();
        if (limits.Count < modes.Count)
        {
            return null;
        }

        var lowest = limits.Exists(limit => limit.Min is null) ? null : limits.Min(limit => limit.Min);
        var highest = limits.Exists(limit => limit.Max is null) ? null : limits.Max(limit => limit.Max);
        var allowed = new Limit(name, name, unit, lowest * scale, Max: highest * scale);
        var isOutside = range.Min < allowed.Min || range.Max > allowed.Max;

        var statedText = LimitText.Range(allowed with { Min = range.Min, Max = range.Max });
        var allowedText = LimitText.Range(allowed) + LimitText.Citation(chosenLimit.Section);
        return new(!isOutside, $"The file's range for the {name} is {statedText}; {panel.Model} allows {allowedText}.");
    }
}
