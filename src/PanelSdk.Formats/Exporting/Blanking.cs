namespace PanelSdk.Formats;

/// <summary>A timing's porches in whole pixels and lines, also where its datasheet gives only totals.</summary>
/// <param name="HPixels">The horizontal porches. Null where one of serial RGB ends inside a pixel.</param>
/// <param name="VLines">The vertical porches.</param>
/// <param name="IsCta">They are a CTA-861 mode's.</param>
/// <param name="IsSplit">At least one axis is split by our rule.</param>
internal sealed record Blanking(Porches? HPixels, Porches VLines, bool IsCta, bool IsSplit)
{
    private const int WantedVFrontPorchLines = 4;
    private const int WantedVSyncLines = 5;

    /// <summary>The horizontal porches in clocks, for serial RGB alone.</summary>
    public Porches? SerialHClocks { get; private init; }

    /// <param name="timing">The legal timing.</param>
    /// <param name="stated">The same in whole pixels. The porches that it has are kept.</param>
    public static Blanking Of(PanelTiming timing, SourceTiming stated)
    {
        var packing = timing.Mode.Packing;
        var isSplit = !stated.Horizontal.HasPorches || !stated.Vertical.HasPorches;
        var hasNone = !stated.Horizontal.HasPorches && !stated.Vertical.HasPorches;
        if (hasNone && !packing.IsSerial && CtaMode.Find(timing) is { } cta)
        {
            return new Blanking(cta.HPixels, cta.VLines, IsCta: true, IsSplit: false);
        }

        var vLines = Given(stated.Vertical, lines => lines)
            ?? Split(timing.VBlankLines, WantedVFrontPorchLines, WantedVSyncLines);
        if (!packing.IsSerial && Given(stated.Horizontal, pixels => pixels) is { } hPixels)
        {
            return new Blanking(hPixels, vLines, IsCta: false, isSplit);
        }

        var hClocks = Given(stated.Horizontal, packing.ToClocks) ?? SplitLine(timing.HBlankClocks, packing);
        return new Blanking(WholePixels.Of(hClocks, packing), vLines, IsCta: false, isSplit)
        {
            SerialHClocks = packing.IsSerial ? hClocks : null,
        };
    }

    private static Porches? Given(SourceAxis axis, Func<decimal, decimal> convert)
    {
        int Count(SourceRange? porch) => (int)Math.Round(convert(porch!.Typ!.Value));

        return axis.HasPorches ? new(Count(axis.Front), Count(axis.Sync), Count(axis.Back)) : null;
    }

    /// <summary>
    /// Front porch and sync get what is wanted, but at most a third each and at least 1 where there is room. The back
    /// porch takes the rest.
    /// </summary>
    private static Porches Split(int blank, int wantedFront, int wantedSync)
    {
        int Share(int wanted) => Math.Max(1, Math.Min(wanted, blank / 3));

        var sync = Math.Min(Share(wantedSync), blank);
        var front = Math.Min(Share(wantedFront), blank - sync);
        return new Porches(front, sync, Back: blank - front - sync);
    }

    /// <summary>Serial RGB is split in whole pixels, where its blanking is a whole number of them.</summary>
    private static Porches SplitLine(int blankClocks, PixelPacking packing)
    {
        var stepClocks = blankClocks % packing.ClocksPerPixel == 0 ? packing.ClocksPerPixel : 1;
        var steps = blankClocks / stepClocks;
        var (front, sync, back) = Split(steps, wantedFront: steps / 4, wantedSync: steps / 4);
        return new(front * stepClocks, sync * stepClocks, back * stepClocks);
    }
}
