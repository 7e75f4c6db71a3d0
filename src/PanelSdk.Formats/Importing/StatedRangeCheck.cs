namespace PanelSdk.Formats;

/// <summary>A driver may pick any value of a file's range, so all of it must lie inside what the modes allow between them.</summary>
internal sealed class StatedRangeCheck(PanelSpec panel, ModeSpec chosen, IReadOnlyList<ModeSpec> modes)
{
    public static IEnumerable<SettingCheck> Check(StatedTiming timing, ModeSpec chosen, PanelSpec panel)
    {
        var packing = chosen.Packing;
        var alike = StatedTimingCheck.ModesFor(timing, panel.Modes).Where(mode => mode.Packing == packing);
        var ranges = new StatedRangeCheck(panel, chosen, [.. alike]);
        var lineLength = StatedTimingCheck.TotalsOf(timing.Horizontal);
        var lineCount = StatedTimingCheck.TotalsOf(timing.Vertical);
        SettingCheck?[] checks =
        [
            ranges.Judge("pixel clock", timing.PixelClockHz, mode => mode.UsableClockHz, packing, PanelUnit.Hertz),
            ranges.Judge("line length", lineLength, mode => mode.Horizontal.Total, packing, PanelUnit.Pixels),
            ranges.Judge("line count", lineCount, mode => mode.Vertical.Total, PixelPacking.OneToOne, PanelUnit.Lines),
        ];
        return checks.OfType<SettingCheck>();
    }

    /// <summary>Null if the file gives one value and no range, or if a mode sets no limit.</summary>
    private SettingCheck? Judge(
        string name,
        StatedRange range,
        Func<ModeSpec, Limit?> limitOf,
        PixelPacking packing,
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

        // A file's numbers are whole, so rounding inward refuses none that is legal.
        decimal? least = lowest is { } min ? Math.Ceiling(packing.ToPixels(min)) : null;
        decimal? most = highest is { } max ? Math.Floor(packing.ToPixels(max)) : null;
        var allowed = new Limit(name, name, unit, least, Max: most);
        var isOutside = range.Min < allowed.Min || range.Max > allowed.Max;

        var statedText = LimitText.Range(allowed with { Min = range.Min, Max = range.Max });
        var stated = $"The file's range for the {name} is {statedText}";
        if (allowed is { Min: null, Max: null })
        {
            return new(passed: null, $"{stated}; {panel.Model} gives no limit for it.");
        }

        var allowedText = LimitText.Range(allowed) + LimitText.Citation(chosenLimit.Section);
        var byLanes = unit == PanelUnit.Hertz && LaneRateRule.Describe(chosen) is { } rule ? $" {rule}" : "";
        return new(!isOutside, $"{stated}; {panel.Model} allows {allowedText}.{byLanes}");
    }
}
