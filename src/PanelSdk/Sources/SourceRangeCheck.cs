namespace PanelSdk;

/// <summary>A driver may pick any value of a source's range, so all of it must lie inside what the modes allow between them.</summary>
internal sealed class SourceRangeCheck(PanelSpec panel, ModeSpec chosen, IReadOnlyList<ModeSpec> modes)
{
    public static IEnumerable<SetupFinding> Check(SourceTiming timing, ModeSpec chosen, PanelSpec panel)
    {
        var packing = chosen.Packing;
        var alike = SourceTimingCheck.ModesFor(timing, panel.Modes).Where(mode => mode.Packing == packing);
        var ranges = new SourceRangeCheck(panel, chosen, [.. alike]);
        var (across, down) = (timing.Horizontal, timing.Vertical);
        SetupFinding?[] findings =
        [
            ranges.Judge("pixel clock", timing.PixelClockHz, mode => mode.UsableClockHz, PanelUnit.Hertz, packing),
            ranges.Judge("frame rate", timing.FrameRateHz, mode => mode.FrameRateHz, PanelUnit.Hertz),
            ranges.Judge("line rate", timing.LineRateHz, mode => mode.LineRateHz, PanelUnit.Hertz),
            ranges.Judge(
                "line length",
                SourceTimingCheck.TotalsOf(across),
                mode => mode.Horizontal.Total,
                PanelUnit.Pixels,
                packing
            ),
            ranges.Judge("line count", SourceTimingCheck.TotalsOf(down), mode => mode.Vertical.Total, PanelUnit.Lines),
            ranges.Judge(
                "horizontal front porch",
                across.Front,
                mode => mode.Horizontal.FrontPorch,
                PanelUnit.Pixels,
                packing
            ),
            ranges.Judge("horizontal sync", across.Sync, mode => mode.Horizontal.Sync, PanelUnit.Pixels, packing),
            ranges.Judge(
                "horizontal back porch",
                across.Back,
                mode => mode.Horizontal.BackPorch,
                PanelUnit.Pixels,
                packing
            ),
            ranges.Judge("vertical front porch", down.Front, mode => mode.Vertical.FrontPorch, PanelUnit.Lines),
            ranges.Judge("vertical sync", down.Sync, mode => mode.Vertical.Sync, PanelUnit.Lines),
            ranges.Judge("vertical back porch", down.Back, mode => mode.Vertical.BackPorch, PanelUnit.Lines),
        ];
        return findings.OfType<SetupFinding>();
    }

    /// <summary>Null if the source gives one value and no range.</summary>
    private SetupFinding? Judge(
        string name,
        SourceRange? range,
        Func<ModeSpec, Limit?> limitOf,
        PanelUnit unit,
        PixelPacking? packing = null
    )
    {
        if (range is null || range.Min == range.Max)
        {
            return null;
        }

        var subject = $"Range of the {name}";
        var allowed = Allowed(name, [.. modes.Select(limitOf)], unit, packing);
        var stated =
            $"The file's range for the {name} is {LimitText.Range(allowed with { Min = range.Min, Max = range.Max })}";
        if (allowed is { Min: null, Max: null })
        {
            return SetupFinding.NotJudged(subject, $"{stated}; {panel.Model} gives no limit for it.");
        }

        var isOutside = range.Min < allowed.Min || range.Max > allowed.Max;
        var allowedText = LimitText.Range(allowed) + LimitText.Citation(limitOf(chosen)?.Section);
        var isClock = unit == PanelUnit.Hertz && packing is not null;
        var byLanes = isClock && LaneRateRule.Describe(chosen) is { } rule ? $" {rule}" : "";
        return SetupFinding.Of(subject, !isOutside, $"{stated}; {panel.Model} allows {allowedText}.{byLanes}");
    }

    /// <summary>From the lowest minimum to the highest maximum. A side is open if it is open in any mode.</summary>
    private static Limit Allowed(string name, List<Limit?> limits, PanelUnit unit, PixelPacking? packing)
    {
        var least = limits.Exists(limit => limit?.Min is null) ? null : limits.Min(limit => limit!.Min);
        var most = limits.Exists(limit => limit?.Max is null) ? null : limits.Max(limit => limit!.Max);
        if (packing is { } perClock)
        {
            // A file's numbers are whole, so rounding inward refuses none that is legal.
            least = least is { } min ? Math.Ceiling(perClock.ToPixels(min)) : null;
            most = most is { } max ? Math.Floor(perClock.ToPixels(max)) : null;
        }

        return new(name, name, unit, least, Max: most);
    }
}
