namespace PanelSdk.Specs;

/// <summary>Recognises horizontal rows that count pixels, but do not say so.</summary>
internal static class PixelTotalChecks
{
    /// <summary>False, with one error, if the rows contradict each other as clocks and agree as pixels.</summary>
    public static bool CheckRows(PrintedSums sums, string modePath, ReadContext context)
    {
        if (sums.Packing.IsOneToOne || FindRowsInPixels(sums, modePath, context) is not { } rows)
        {
            return true;
        }

        context.Report(
            SpecFault.Contradiction,
            $"{modePath}.{rows[0].Key}",
            $"The horizontal values fit together only as pixels, but they count clocks, at {sums.Packing}. {Edit(rows)}"
        );
        return false;
    }

    /// <summary>Why the total looks like pixels, and the edit. Null if it does not, or if an erratum says that it is not.</summary>
    public static string? FindDoubt(ModeSpec mode, AxisRows printed, string modePath, ReadContext context)
    {
        if (mode.PixelsPerClock == 1 || printed.Total is not { Unit: PanelUnit.Clocks } total)
        {
            return null;
        }

        var holdsEveryPixel = (total.Min ?? total.Typ) >= mode.HActivePixels;
        if (!holdsEveryPixel || context.Notes.Explains(ExplainedCheck.PixelTotals, $"{modePath}.{total.Key}"))
        {
            return null;
        }

        var clocks = Numbers.Text((total.Typ ?? total.Min)!.Value);
        return $"An 'h-total' of {clocks} looks like pixels, but it counts clocks: at {mode.Packing}, "
            + $"the picture takes only {Numbers.Text(mode.Horizontal.Active)} of them. {Edit([total])}";
    }

    public static void Warn(string doubt, string modePath, ReadContext context)
    {
        var at = $"{modePath}.h-total";
        context.Report(
            SpecFault.PixelTotals,
            at,
            $"{doubt} If the line really is that long, record an erratum at '{at}' with 'explains: pixel-totals'."
        );
    }

    private static List<Limit>? FindRowsInPixels(PrintedSums sums, string modePath, ReadContext context)
    {
        var inClocks = sums.Rows.All.Where(row => row.Unit == PanelUnit.Clocks).ToList();
        var total = inClocks.FindAll(row => row == sums.Rows.Total);
        if (sums.FindFaultyColumn(modePath, context) is not null)
        {
            List<Limit>[] suspects = [inClocks, total, inClocks.FindAll(row => row != sums.Rows.Total)];
            return Array.Find(suspects, rows => AsPixels(sums, rows).AddsUp);
        }

        // With several clocks a pixel, a total in pixels is shorter than the picture.
        var activePixels = sums.Packing.ToWholePixels(sums.Active);
        var isTooShort = total.Exists(row => row.Usual >= activePixels && row.Usual < sums.Active);
        return isTooShort ? total : null;
    }

    private static PrintedSums AsPixels(PrintedSums sums, List<Limit> rows) =>
        sums with
        {
            Rows = sums.Rows.Select(row => rows.Contains(row) ? row with { Unit = PanelUnit.Pixels } : row),
        };

    private static string Edit(List<Limit> rows) =>
        $"Write 'unit: pixels' in {WordList.And(rows.Select(row => $"'{row.Key}'"))}.";
}
