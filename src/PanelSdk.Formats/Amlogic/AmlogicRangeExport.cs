namespace PanelSdk.Formats;

/// <summary>Works out range_setting from a mode's limits.</summary>
internal static class AmlogicRangeExport
{
    public static AmlogicRanges Of(ExportRequest request, VideoMode video)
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

        var linePixels = Bounds(request, hTotalClocks, pixelsPerClock, timing.HTotalPixels, step: pixelsPerClock);
        var lines = Bounds(request, vTotalLines, scale: 1, timing.VTotalLines, step: 1);
        return new AmlogicRanges(
            WithRoomForPorches(linePixels, video.HActivePixels, video.HPixels, step: pixelsPerClock),
            WithRoomForPorches(lines, video.VActiveLines, video.VLines, step: 1),
            Bounds(request, mode.UsableClockHz, pixelsPerClock, video.PixelClockHz, step: 1)
        );
    }

    /// <summary>The least total holds the sync and the back porch, and a front porch if the timing has one.</summary>
    private static AmlogicBounds WithRoomForPorches(AmlogicBounds totals, int active, Porches porches, int step)
    {
        long needed = active + porches.Sync + porches.Back + Math.Min(porches.Front, 1);
        var inWholeSteps = (needed + step - 1) / step * step;
        return totals with { Least = Math.Max(totals.Least, inWholeSteps) };
    }

    /// <summary>The node fixes sync and back porch, so a total is legal only as far as the front porch gives.</summary>
    private static Limit ReachableTotals(AxisSpec axis, PorchRules rules, Porches porches)
    {
        if (!axis.HasPorches)
        {
            return WithinBlanking(axis);
        }

        var least = FurthestTotal(rules, porches, frontStep: -1);
        decimal? most = axis.Total.Max is null ? null : FurthestTotal(rules, porches, frontStep: 1);
        return axis.Total with { Min = least, Max = most, MinIsExclusive = false, MaxIsExclusive = false };
    }

    /// <summary>A sheet's row for the blanking may be narrower than its row for the total.</summary>
    private static Limit WithinBlanking(AxisSpec axis)
    {
        var total = axis.Total;
        if (axis.Blank is not { } blank)
        {
            return total;
        }

        if (axis.Active + blank.Min > total.Min)
        {
            total = total with { Min = axis.Active + blank.Min, MinIsExclusive = blank.MinIsExclusive };
        }

        if (axis.Active + blank.Max < total.Max)
        {
            total = total with { Max = axis.Active + blank.Max, MaxIsExclusive = blank.MaxIsExclusive };
        }

        return total;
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

    /// <summary>The legal multiples of the step that are furthest apart.</summary>
    private static AmlogicBounds Bounds(ExportRequest request, Limit limit, int scale, long timingValue, int step)
    {
        if (limit.Min is null || limit.Max is null)
        {
            request.Notes.Add(
                $"The spec leaves a bound of {limit.Key} open, so range_setting has the timing's own value there."
            );
        }

        var least = timingValue;
        if (limit.Min * scale / step is { } minSteps)
        {
            least = ToCell(limit.MinIsExclusive ? Math.Floor(minSteps) + 1 : Math.Ceiling(minSteps), step);
        }

        var most = timingValue;
        if (limit.Max * scale / step is { } maxSteps)
        {
            most = ToCell(limit.MaxIsExclusive ? Math.Ceiling(maxSteps) - 1 : Math.Floor(maxSteps), step);
        }

        return new AmlogicBounds(Math.Min(least, timingValue), Math.Max(most, timingValue));
    }

    private static long ToCell(decimal steps, int step) => (long)Math.Clamp(steps * step, 1, uint.MaxValue);
}
