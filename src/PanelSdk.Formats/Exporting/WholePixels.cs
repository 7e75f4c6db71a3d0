namespace PanelSdk.Formats;

/// <summary>Fits a line of serial RGB, which may end a porch inside a pixel, to formats that count whole pixels.</summary>
internal static class WholePixels
{
    /// <summary>The porches in pixels, or null if one is no whole number of them.</summary>
    public static Porches? Of(Porches clocks, PixelPacking packing)
    {
        int[] parts = [clocks.Front, clocks.Sync, clocks.Back];
        if (Array.Exists(parts, part => part % packing.ClocksPerPixel != 0))
        {
            return null;
        }

        return new(
            packing.ToWholePixels(clocks.Front),
            packing.ToWholePixels(clocks.Sync),
            packing.ToWholePixels(clocks.Back)
        );
    }

    /// <summary>The line's length in pixels, or null if it is no whole number of them.</summary>
    public static int? TotalOf(PanelTiming timing) =>
        timing.HTotalClocks % timing.Mode.ClocksPerPixel == 0 ? timing.HTotalPixels : null;

    /// <summary>Legal porches of whole pixels, next to these and with the same total.</summary>
    /// <exception cref="NotSupportedException">There are none.</exception>
    public static Porches Near(Porches clocks, PanelTiming timing)
    {
        var mode = timing.Mode;
        var rules = PorchRules.Horizontal(mode);
        var candidates =
            from sync in MultiplesAround(clocks.Sync, mode.ClocksPerPixel)
            from back in MultiplesAround(clocks.Back, mode.ClocksPerPixel)
            where sync > 0 || clocks.Sync == 0
            select new Porches(timing.HBlankClocks - sync - back, sync, back);
        var legal = candidates.Where(porches => rules.Check(porches).Count == 0);
        return legal.Select(porches => Of(porches, mode.Packing)).FirstOrDefault(pixels => pixels is not null)
            ?? throw new NotSupportedException(WhyNone(timing));
    }

    private static int[] MultiplesAround(int clocks, int step)
    {
        var below = clocks / step * step;
        return below == clocks ? [clocks] : [below, below + step];
    }

    private static string WhyNone(PanelTiming timing)
    {
        var mode = timing.Mode;
        var cause = $"The format counts whole pixels, and {mode} takes {mode.Packing}.";
        var multiple = Numbers.Text(mode.ClocksPerPixel);
        return TotalOf(timing) is null
            ? $"{cause} A line of {Numbers.Text(timing.HTotalClocks)} clocks is no multiple of {multiple}. "
                + "Choose one that is, or export it as 'c' or 'json'."
            : $"{cause} No legal porches next to this timing's are multiples of {multiple}. Export it as 'c' or 'json'.";
    }
}
