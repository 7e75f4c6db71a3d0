namespace PanelSdk;

/// <summary>The parts of a <see cref="SourceSetup"/> that a spec gives.</summary>
internal static class DatasheetSetup
{
    public static SourceTiming TimingOf(PanelTiming timing)
    {
        var mode = timing.Mode;
        var typical = mode.Typical;

        // A value that the program chose is the program's. Only the typical one is the datasheet's.
        static SourceRange Value(decimal value, bool isTypical) =>
            SourceRange.Only(value) with
            {
                Origin = isTypical ? ValueOrigin.Datasheet : ValueOrigin.Read,
            };

        var clockHz = Value(Numbers.ToDecimal(timing.PixelClockHz) ?? 0, timing.ClockHz == typical.ClockHz);
        var lineLength = Value(
            mode.Packing.ToPixels((decimal)timing.HTotalClocks),
            timing.HTotalClocks == typical.HTotalClocks
        );
        var lineCount = Value(timing.VTotalLines, timing.VTotalLines == typical.VTotalLines);
        var horizontal = WithPorches(
            new(mode.HActivePixels, lineLength),
            timing.HPorches,
            mode.Horizontal,
            mode.Packing
        );
        var vertical = WithPorches(
            new(mode.VActiveLines, lineCount),
            timing.VPorches,
            mode.Vertical,
            PixelPacking.OneToOne
        );
        var stated = new SourceTiming(clockHz, horizontal, vertical) { Name = mode.Name, IsInitial = true };
        return stated.CompletedBy(mode.Signaling);
    }

    public static SourceLink LinkOf(PanelSpec panel, ModeSpec? mode)
    {
        var link = panel.Link;
        return new()
        {
            Interface = Stated.ByDatasheet<PanelInterface>(
                panel.Interface == PanelInterface.Other ? null : panel.Interface
            ),
            Lanes = Stated.ByDatasheet(mode is null ? link.Lanes : LanesOf(panel, mode)),
            Areas = Stated.ByDatasheet<int>(link.Lanes is null ? null : link.Areas),
            ByteMode = Stated.ByDatasheet(link.ByteMode),
            BitsPerColor = Stated.ByDatasheet(link.BitsPerColor),
            BitsPerPixel = Stated.ByDatasheet(link.UnusualBitsPerPixel),
            Mapping = Stated.ByDatasheet(PanelDefaults.Mapping(panel)),
        };
    }

    /// <summary>An LVDS channel or a V-by-One lane carries one pixel a clock, so there the mode says how many are in use.</summary>
    public static int? LanesOf(PanelSpec panel, ModeSpec mode)
    {
        var isPixelPerLane = panel.Interface is PanelInterface.Lvds or PanelInterface.VByOne;
        var isStated = panel.Link.Lanes is not null || mode.PixelsPerClock > 1;
        return isPixelPerLane && isStated ? mode.PixelsPerClock : panel.Link.Lanes;
    }

    private static SourceAxis WithPorches(SourceAxis axis, Porches? porches, AxisSpec limits, PixelPacking packing)
    {
        // Where a sheet gives porches for one axis only, the timing's other axis has no sync pulse.
        if (porches is not var (front, sync, back) || (sync == 0 && !limits.HasPorches))
        {
            return axis;
        }

        SourceRange Porch(int clocks, Limit? limit) =>
            SourceRange.Only(packing.ToPixels((decimal)clocks)) with
            {
                Origin = limit?.Typ == clocks ? ValueOrigin.Datasheet : ValueOrigin.FilledIn,
            };

        return axis with
        {
            Front = Porch(front, limits.FrontPorch),
            Sync = Porch(sync, limits.Sync),
            Back = Porch(back, limits.BackPorch),
        };
    }
}
