namespace PanelSdk.Formats;

/// <summary>Writes range_setting: how far the driver may move the totals and the clock for another frame rate.</summary>
internal static class AmlogicRangeExport
{
    public static string Write(ExportRequest request, VideoMode video)
    {
        var timing = video.Timing;
        var mode = timing.Mode;
        var pixelsPerClock = mode.PixelsPerClock;
        var hPorchClocks = new Porches(
            video.HPixels.Front / pixelsPerClock,
            video.HPixels.Sync / pixelsPerClock,
            video.HPixels.Back / pixelsPerClock
        );
        var hTotalClocks = ReachableTotals(mode.Horizontal, PorchRules.Horizontal(mode), hPorchClocks);
        var vTotalLines = ReachableTotals(mode.Vertical, PorchRules.Vertical(mode), video.VLines);

        var pixelBounds = Bounds(request, hTotalClocks, pixelsPerClock, timing.HTotalPixels);
        var lineBounds = Bounds(request, vTotalLines, scale: 1, timing.VTotalLines);
        var clockBoundsHz = Bounds(request, mode.ClockHz, pixelsPerClock, video.PixelClockHz);
        return AmlogicRow.Property(
            "range_setting",
            AmlogicRow.Of("total pixels: least, most", pixelBounds),
            AmlogicRow.Of("total lines: least, most", lineBounds),
            AmlogicRow.OfClocks("pixel clock in Hz: least, most", clockBoundsHz)
        );
    }

    /// <summary>The node fixes sync and back porch, so a total is legal only as far as the front porch gives.</summary>
    private static Limit ReachableTotals(AxisSpec axis, PorchRules rules, Porches porches)
    {
        if (!axis.HasPorches)
        {
            return axis.Total;
        }

        var least = FurthestTotal(rules, porches, frontStep: -1);
        decimal? most = axis.Total.Max is null ? null : FurthestTotal(rules, porches, frontStep: 1);
        return axis.Total with { Min = least, Max = most };
    }

    private static int FurthestTotal(PorchRules rules, Porches porches, int frontStep)
    {
        var front = porches.Front;
        while (rules.Check(porches with { Front = front + frontStep }).Count == 0)
        {
            front += frontStep;
        }

        return rules.TotalOf(porches with { Front = front });
    }

    /// <summary>The two cells of a row: the least value and the greatest.</summary>
    private static decimal[] Bounds(ExportRequest request, Limit limit, int scale, decimal timingValue)
    {
        if (limit.Min is null || limit.Max is null)
        {
            request.Notes.Add(
                $"The spec leaves a bound of {limit.Key} open, so range_setting has the timing's own value there."
            );
        }

        var least = (limit.Min * scale) ?? timingValue;
        var most = (limit.Max * scale) ?? timingValue;
        return [least, most];
    }
}
