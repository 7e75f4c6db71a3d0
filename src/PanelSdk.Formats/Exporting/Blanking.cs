namespace PanelSdk.Formats;

/// <summary>A timing's porches in whole pixels and lines, also where its datasheet gives only totals.</summary>
/// <param name="HPixels">The horizontal porches. Null where one of serial RGB ends inside a pixel.</param>
/// <param name="VLines">The vertical porches.</param>
/// <param name="IsCta">They are a CTA-861 mode's.</param>
/// <param name="IsSplit">At least one axis is split by our rule.</param>
internal sealed record Blanking(Porches? HPixels, Porches VLines, bool IsCta, bool IsSplit)
{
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

        var vLines = Given(stated.Vertical, lines => lines) ?? BlankingSplit.Of(timing.VBlankLines, horizontal: false);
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

    /// <summary>Serial RGB is split in whole pixels, where its blanking is a whole number of them.</summary>
    private static Porches SplitLine(int blankClocks, PixelPacking packing)
    {
        var stepClocks = blankClocks % packing.ClocksPerPixel == 0 ? packing.ClocksPerPixel : 1;
        var steps = blankClocks / stepClocks;
        var (front, sync, back) = BlankingSplit.Of(steps, horizontal: true);
        return new(front * stepClocks, sync * stepClocks, back * stepClocks);
    }
}
