namespace PanelSdk.Formats;

/// <summary>Makes a file's timings fit for a spec, giving up as little as it can. One odd value never costs the whole file.</summary>
/// <param name="isAccepted">Whether a spec with just this timing passes every check.</param>
/// <param name="notes">Gets a note for each thing that is given up.</param>
internal sealed class DraftRepair(Func<SourceTiming, bool> isAccepted, List<string> notes)
{
    private static readonly RangePlace[] Places =
    [
        new(
            "pixel clock",
            PanelUnit.Hertz,
            timing => timing.PixelClockHz,
            (timing, range) => timing with { PixelClockHz = range! }
        ),
        new(
            "frame rate",
            PanelUnit.Hertz,
            timing => timing.FrameRateHz,
            (timing, range) => timing with { FrameRateHz = range }
        ),
        new(
            "line rate",
            PanelUnit.Hertz,
            timing => timing.LineRateHz,
            (timing, range) => timing with { LineRateHz = range }
        ),
        .. PlacesOf(
            "horizontal",
            PanelUnit.Pixels,
            timing => timing.Horizontal,
            (timing, axis) => timing with { Horizontal = axis }
        ),
        .. PlacesOf(
            "vertical",
            PanelUnit.Lines,
            timing => timing.Vertical,
            (timing, axis) => timing with { Vertical = axis }
        ),
    ];

    /// <summary>If no timing can be kept, all stay as they are, so that the error names the fault.</summary>
    public List<SourceTiming> Mend(IReadOnlyList<SourceTiming> timings)
    {
        List<SourceTiming> kept = [.. timings.Select(Mend).OfType<SourceTiming>()];
        return kept.Count > 0 ? kept : [.. timings];
    }

    private static RangePlace[] PlacesOf(
        string direction,
        PanelUnit unit,
        Func<SourceTiming, SourceAxis> axisOf,
        Func<SourceTiming, SourceAxis, SourceTiming> with
    )
    {
        RangePlace Place(
            string name,
            Func<SourceAxis, SourceRange?> get,
            Func<SourceAxis, SourceRange?, SourceAxis> set
        ) =>
            new(
                $"{direction} {name}",
                unit,
                timing => get(axisOf(timing)),
                (timing, range) => with(timing, set(axisOf(timing), range))
            );

        return
        [
            Place("total", axis => axis.Total, (axis, range) => axis with { Total = range }),
            Place("front porch", axis => axis.Front, (axis, range) => axis with { Front = range }),
            Place("sync", axis => axis.Sync, (axis, range) => axis with { Sync = range }),
            Place("back porch", axis => axis.Back, (axis, range) => axis with { Back = range }),
        ];
    }

    private static string NameOf(SourceTiming timing) =>
        $"{Numbers.Text(timing.Horizontal.Active)} x {Numbers.Text(timing.Vertical.Active)}";

    private SourceTiming? Mend(SourceTiming timing)
    {
        if (isAccepted(timing))
        {
            return timing;
        }

        // Start from no bounds at all, and take back each range that does no harm.
        var bounded = Array.FindAll(Places, place => place.Get(timing) is { Min: not null } or { Max: not null });
        var mended = bounded.Aggregate(timing, (rest, place) => place.WithoutBounds(rest));
        if (!isAccepted(mended))
        {
            notes.Add($"The {NameOf(timing)} timing is left out, since its values contradict each other.");
            return null;
        }

        foreach (var place in bounded)
        {
            var range = place.Get(timing)!;
            var withRange = place.Set(mended, range);
            if (isAccepted(withRange))
            {
                mended = withRange;
                continue;
            }

            var bounds = LimitText.Range(new Limit(place.Name, place.Name, place.Unit, range.Min, Max: range.Max));
            notes.Add(
                $"The range for the {place.Name} at {NameOf(timing)}, {bounds}, is left out: the file's own timing does not fit it."
            );
        }

        return mended;
    }

    /// <summary>Where a timing holds one range.</summary>
    private sealed record RangePlace(
        string Name,
        PanelUnit Unit,
        Func<SourceTiming, SourceRange?> Get,
        Func<SourceTiming, SourceRange?, SourceTiming> Set
    )
    {
        public SourceTiming WithoutBounds(SourceTiming timing)
        {
            var range = Get(timing)!;
            return Set(timing, range.Typ is null ? null : range with { Min = null, Max = null });
        }
    }
}
