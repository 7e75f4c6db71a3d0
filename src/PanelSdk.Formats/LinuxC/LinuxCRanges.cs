namespace PanelSdk.Formats;

/// <summary>
/// The ranges of a <c>display_timing</c>. A driver picks from each on its own, so every mix of the porches is
/// legal.
/// </summary>
/// <param name="ClockHz">The whole-pixel clock.</param>
/// <param name="HPixels">The horizontal porches.</param>
/// <param name="VLines">The vertical porches.</param>
internal sealed record LinuxCRanges(SourceRange ClockHz, PorchRanges HPixels, PorchRanges VLines)
{
    /// <summary>Linux cuts a timing's clock to this step when it makes a mode of it.</summary>
    public const int ClockStepHz = 1000;

    /// <summary>Null if the spec allows nothing but the timing itself, or does not say what else.</summary>
    public static LinuxCRanges? Of(ExportRequest request, VideoMode video)
    {
        var mode = video.Timing.Mode;
        var horizontal = mode.Packing.IsSerial
            ? PorchRanges.Fixed(video.HPixels)
            : PorchRanges.Around(video.HPixels, mode.Horizontal, PorchRules.Horizontal(mode), mode.PixelsPerClock);
        var vertical = PorchRanges.Around(video.VLines, mode.Vertical, PorchRules.Vertical(mode), step: 1);
        var ranges = new LinuxCRanges(ClockRange(video), horizontal, vertical);
        if (ranges.ClockHz.Min == ranges.ClockHz.Max && horizontal.IsFixed && vertical.IsFixed)
        {
            return null;
        }

        ranges.NoteNarrowed(request, mode);
        ranges.NoteIllegalMixes(request, mode);
        return ranges;
    }

    /// <summary>Where the spec leaves a bound open, the timing's own clock stands there.</summary>
    private static SourceRange ClockRange(VideoMode video)
    {
        var mode = video.Timing.Mode;
        var limit = mode.UsableClockHz;
        decimal own = video.PixelClockHz;

        decimal Inward(decimal? bound, Func<decimal, decimal> round, int direction)
        {
            if (bound is null || limit.Forbidden is not null)
            {
                return own;
            }

            var pixelClockHz =
                round(Math.Min(mode.Packing.ToPixels(bound.Value), uint.MaxValue) / ClockStepHz) * ClockStepHz;
            var isLegal = limit.Allows(Numbers.ToDouble(mode.Packing.ToClocks(pixelClockHz)));
            return isLegal ? pixelClockHz : pixelClockHz + (direction * ClockStepHz);
        }

        return new(
            Math.Min(Inward(limit.Min, Math.Ceiling, direction: 1), own),
            own,
            Math.Max(Inward(limit.Max, Math.Floor, direction: -1), own)
        );
    }

    private void NoteNarrowed(ExportRequest request, ModeSpec mode)
    {
        List<string> narrowed =
        [
            .. HPixels.NarrowerThan(mode.Horizontal, mode.Packing),
            .. VLines.NarrowerThan(mode.Vertical, PixelPacking.OneToOne),
        ];
        if (narrowed.Count > 0)
        {
            request.Notes.Add(
                $"The ranges of {WordList.And(narrowed)} are narrower than the spec's, "
                    + "so that every mix of the porches is legal."
            );
        }

        if (
            !(PorchRanges.HasBounds(mode.Horizontal) || HPixels.IsFixed)
            || !(PorchRanges.HasBounds(mode.Vertical) || VLines.IsFixed)
        )
        {
            request.Notes.Add("Where the spec limits only a total, the front porch has that range.");
        }
    }

    private void NoteIllegalMixes(ExportRequest request, ModeSpec mode)
    {
        if (mode.PixelsPerClock > 1 && !HPixels.IsFixed)
        {
            request.Notes.Add(
                $"Inside their ranges, the horizontal porches must be multiples of {Numbers.Text(mode.PixelsPerClock)}."
            );
        }

        // Both rates are highest at the fastest clock and the least totals, and lowest at the other end.
        bool IsLegal(decimal? clockHz, Porches hPixels, Porches vLines) =>
            mode.TryFromClock(
                Numbers.ToDouble(mode.Packing.ToClocks(clockHz!.Value)),
                (int)mode.Packing.ToClocks((decimal)(mode.HActivePixels + hPixels.Sum)),
                (int)(mode.VActiveLines + vLines.Sum),
                out _,
                out _
            );

        if (!IsLegal(ClockHz.Max, HPixels.Least, VLines.Least) || !IsLegal(ClockHz.Min, HPixels.Most, VLines.Most))
        {
            var rates = new[] { mode.FrameRateHz, mode.LineRateHz }
                .OfType<Limit>()
                .Where(limit => limit is not { Min: null, Max: null })
                .Select(limit => $" The {limit.Key} must be {LimitText.Range(limit)}.");
            request.Notes.Add(
                "Not every mix of the clock and the porches is legal, "
                    + $"and a display_timing cannot say so.{string.Concat(rates)} "
                    + "Check a timing that is not the typical one with 'panel check'."
            );
        }
    }
}
