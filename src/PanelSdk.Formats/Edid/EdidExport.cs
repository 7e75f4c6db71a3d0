namespace PanelSdk.Formats;

/// <summary>An EDID 1.4 with one timing, and a DisplayID 1.3 extension where the base block cannot hold it.</summary>
internal static class EdidExport
{
    public static byte[] Write(ExportRequest request)
    {
        var mode = request.VideoMode(EdidBlock.ClockStepHz);
        var timing = new DetailedTiming(
            mode.PixelClockHz,
            mode.HActivePixels,
            mode.HPixels,
            mode.VActiveLines,
            mode.VLines
        )
        {
            SyncPolarities = ExportedSignaling.SyncPolarities(request, mode.Signaling, assumed: ActiveLevel.High),
        };
        CheckFits(timing);

        var product = EdidProduct.Of(request.Panel, request.Notes);
        var link = EdidLink.Of(request, hasDisplayId: timing.DescriptorMisfit is not null);
        if (timing.DescriptorMisfit is not { } misfit)
        {
            return BaseBlockWriter.Write(request, product, link, timing, extensionCount: 0);
        }

        var baseTiming = Resplit(mode, timing) ?? BaseBlockWriter.StandIn;
        request.Notes.Add(ExtensionNote(misfit, baseTiming));
        var baseBlock = BaseBlockWriter.Write(request, product, link, baseTiming, extensionCount: 1);
        var extension = DisplayIdWriter.Write(request, product, link, timing);
        return [.. baseBlock, .. extension];
    }

    private static void CheckFits(DetailedTiming timing)
    {
        if (HasEmptyPart(timing.H) || HasEmptyPart(timing.V))
        {
            throw new NotSupportedException(
                "An EDID needs a front porch, a sync and a back porch of at least 1 on each axis, and this timing has a 0. "
                    + "Choose a timing with more blanking."
            );
        }

        if (timing.DisplayIdMisfit is { } tooLarge)
        {
            throw new NotSupportedException(
                $"Neither EDID nor DisplayID can hold {tooLarge}. Choose another timing or format."
            );
        }
    }

    private static bool HasEmptyPart(Porches porches) => porches.Front < 1 || porches.Sync < 1 || porches.Back < 1;

    /// <summary>The same totals, split so that the base block holds them. Null if there is no such legal split.</summary>
    private static DetailedTiming? Resplit(VideoMode mode, DetailedTiming timing)
    {
        // Without porches in the datasheet, any split of the same totals is legal.
        if (mode.Timing is not { HPorches: null, VPorches: null })
        {
            return null;
        }

        var resplit = timing with
        {
            H = Narrowed(timing.H, DetailedTiming.MostHorizontalPorch),
            V = Narrowed(timing.V, DetailedTiming.MostVerticalPorch),
        };
        return resplit.DescriptorMisfit is null ? resplit : null;
    }

    private static Porches Narrowed(Porches porches, int most)
    {
        var front = Math.Min(porches.Front, most);
        var sync = Math.Min(porches.Sync, most);
        return new(front, sync, (int)porches.Sum - front - sync);
    }

    private static string ExtensionNote(string misfit, DetailedTiming baseTiming)
    {
        var cause = $"The base block cannot hold {misfit}, so the timing is in a DisplayID extension.";
        if (baseTiming == BaseBlockWriter.StandIn)
        {
            return $"{cause} The base block must have a timing, and has 640x480 at 60 Hz as a stand-in. "
                + "That is not a timing of this panel: use a source that reads DisplayID.";
        }

        return $"{cause} The base block has the same clock and totals, with more of the blanking in the back porch.";
    }
}
