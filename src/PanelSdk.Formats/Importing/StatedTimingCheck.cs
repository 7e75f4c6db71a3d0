namespace PanelSdk.Formats;

/// <summary>Holds a source's whole-pixel timing against a panel's modes, which count clocks.</summary>
internal static class StatedTimingCheck
{
    public static IEnumerable<ModeSpec> ModesFor(StatedTiming timing, IEnumerable<ModeSpec> modes) =>
        modes.Where(mode =>
            (mode.HActivePixels, mode.VActiveLines) == (timing.Horizontal.Active, timing.Vertical.Active)
        );

    /// <summary>Null if no mode has the timing's size and a line of whole clocks.</summary>
    public static TimingReview? Review(StatedTiming timing, IEnumerable<ModeSpec> modes) =>
        TimingReview.Best(
            ModesFor(timing, modes)
                .Where(mode =>
                    timing.Horizontal.TypicalTotal % mode.PixelsPerClock == 0
                    && timing.Vertical.TypicalTotal is not null
                    && timing.PixelClockHz.Typ is not null
                )
                .OrderBy(mode => mode.PixelsPerClock != timing.PixelsPerClock)
                .Select(mode =>
                {
                    var clockHz = Numbers.ToDouble(timing.PixelClockHz.Typ!.Value / mode.PixelsPerClock);
                    return
                        mode.HasPorches
                        && (PorchesOf(timing.Horizontal, mode.PixelsPerClock), PorchesOf(timing.Vertical, 1))
                            is ({ } horizontal, { } vertical)
                        ? TimingReview.ByPorches(mode, clockHz, horizontal, vertical)
                        : TimingReview.ByClock(
                            mode,
                            clockHz,
                            Whole(timing.Horizontal.TypicalTotal!.Value / mode.PixelsPerClock),
                            Whole(timing.Vertical.TypicalTotal!.Value)
                        );
                })
        );

    public static string WhyNoMode(StatedTiming timing, PanelSpec panel, IReadOnlyList<ModeSpec> modes)
    {
        static string Size(int width, int height) => $"{Numbers.Text(width)} × {Numbers.Text(height)}";
        var size = Size(timing.Horizontal.Active, timing.Vertical.Active);
        return (ModesFor(timing, modes).FirstOrDefault(), timing.Horizontal.TypicalTotal) switch
        {
            (null, _) =>
                $"The timing is {size}, and {(modes is [var only] ? only : panel.Model)} takes {string.Join(" or ", modes.Select(mode => Size(mode.HActivePixels, mode.VActiveLines)).Distinct())}.",
            ({ } mode, { } total) when total % mode.PixelsPerClock != 0 =>
                $"A line of {Numbers.Text(total)} pixels is no whole number of clocks: {mode} takes {Numbers.Text(mode.PixelsPerClock)} pixels a clock. Make it a multiple of that.",
            _ => $"The {size} timing has no typical clock and totals.",
        };
    }

    /// <summary>A driver may pick any value of a range, so the range must lie inside what the modes of that size and lane count allow between them.</summary>
    public static IEnumerable<SettingCheck> Ranges(StatedTiming timing, ModeSpec chosen, PanelSpec panel)
    {
        var modes = ModesFor(timing, panel.Modes).Where(mode => mode.PixelsPerClock == chosen.PixelsPerClock).ToList();
        SettingCheck? Check(
            string name,
            StatedRange? range,
            Func<ModeSpec, Limit?> limitOf,
            int perClock,
            PanelUnit unit
        )
        {
            if (
                range is null
                || range.Min == range.Max
                || limitOf(chosen) is not { } own
                || modes.Exists(mode => limitOf(mode) is null)
            )
            {
                return null;
            }

            var limits = modes.Select(mode => limitOf(mode)!).ToList();
            var allowed = new Limit(
                name,
                name,
                unit,
                limits.Exists(limit => limit.Min is null) ? null : limits.Min(limit => limit.Min) * perClock,
                Max: limits.Exists(limit => limit.Max is null) ? null : limits.Max(limit => limit.Max) * perClock
            );
            return new(
                !(range.Min < allowed.Min) && !(range.Max > allowed.Max),
                $"The file's range for the {name} is {LimitText.Range(allowed with { Min = range.Min, Max = range.Max })}; {panel.Model} allows {LimitText.Range(allowed)}{LimitText.Citation(own.Section)}."
            );
        }

        SettingCheck?[] checks =
        [
            Check("pixel clock", timing.PixelClockHz, mode => mode.ClockHz, chosen.PixelsPerClock, PanelUnit.Hertz),
            Check(
                "line length",
                TotalsOf(timing.Horizontal),
                mode => mode.Horizontal.Total,
                chosen.PixelsPerClock,
                PanelUnit.Pixels
            ),
            Check("line count", TotalsOf(timing.Vertical), mode => mode.Vertical.Total, 1, PanelUnit.Lines),
        ];
        return checks.OfType<SettingCheck>();
    }

    public static StatedRange TotalsOf(StatedAxis axis)
    {
        decimal? Sum(Func<StatedRange, decimal?> bound) =>
            axis is { Front: { } front, Sync: { } sync, Back: { } back }
                ? axis.Active + (bound(front) ?? front.Typ) + (bound(sync) ?? sync.Typ) + (bound(back) ?? back.Typ)
                : null;
        return axis.Total ?? new(Sum(range => range.Min), axis.TypicalTotal, Sum(range => range.Max));
    }

    private static int Whole(decimal count) => (int)Math.Clamp(count, int.MinValue, int.MaxValue);

    private static Porches? PorchesOf(StatedAxis axis, int perClock) =>
        (axis.Front?.Typ, axis.Sync?.Typ, axis.Back?.Typ) is ({ } front, { } sync, { } back)
        && front % perClock == 0
        && sync % perClock == 0
        && back % perClock == 0
            ? new(Whole(front / perClock), Whole(sync / perClock), Whole(back / perClock))
            : null;
}
