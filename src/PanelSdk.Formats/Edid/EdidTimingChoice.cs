namespace PanelSdk.Formats;

/// <summary>Picks the timings of an EDID that a spec can hold and the user asked for, and gives each its ranges.</summary>
internal sealed class EdidTimingChoice(InputFile file, long? line, EdidContents edid)
{
    private const int MostTimings = 256;

    private readonly List<string> _notes = edid.Panel.Notes;
    private readonly List<DetailedTiming> _preferredFirst =
    [
        .. edid.Timings.OrderByDescending(timing => timing.IsPreferred),
    ];

    public List<SourceTiming> Choose()
    {
        var usable = FindUsable();
        if (usable.Count == 0)
        {
            string[] sentences =
            [
                "The EDID has no detailed timing that can be used.",
                .. _notes.Distinct(),
                "Give a whole EDID with a progressive timing.",
            ];
            throw file.Error(line, string.Join(' ', sentences));
        }

        var chosen = usable.FindAll(IsAskedFor);
        if (chosen.Count == 0)
        {
            var names = usable.Select(timing => timing.Name).Distinct().Take(EdidImport.MostListed);
            throw file.Error(
                line,
                $"The EDID has no timing {UserText.Quote(file.Node!)}. Give one of: {string.Join(", ", names)}."
            );
        }

        if (chosen.Count > MostTimings)
        {
            throw file.Error(
                line,
                $"The EDID has more than the limit of {MostTimings} timings. "
                    + $"Pick one with --node, such as {chosen[0].Name}."
            );
        }

        return chosen.ConvertAll(ToStatedTiming);
    }

    private List<DetailedTiming> FindUsable()
    {
        List<DetailedTiming> usable = [];
        foreach (var timing in _preferredFirst.DistinctBy(timing => timing with { IsPreferred = false }))
        {
            if (timing.IsInterlaced)
            {
                _notes.Add(
                    $"An interlaced timing {timing.Width} pixels wide is left out: a spec holds progressive timings."
                );
            }
            else if (timing.Width == 0 || timing.Height == 0)
            {
                _notes.Add("A timing with no active pixels is left out.");
            }
            else
            {
                usable.Add(timing);
            }
        }

        return usable;
    }

    private bool IsAskedFor(DetailedTiming timing) =>
        file.Node is null
        || Lookup.Same(timing.Name, file.Node)
        || Lookup.Same($"{timing.Width}x{timing.Height}", file.Node);

    private SourceTiming ToStatedTiming(DetailedTiming timing)
    {
        var limits = edid.RangeLimits;
        var mostClockHz = RangeFor(timing, "clock", limits?.ClockHz, timing.ClockHz)?.Max;
        var horizontal = ToStatedAxis(timing, timing.Width, timing.H);
        var vertical = ToStatedAxis(timing, timing.Height, timing.V);
        var frameRateHz = RangeFor(timing, "frame rate", limits?.FrameRateHz, timing.FrameRateHz);
        var lineRateHz = RangeFor(timing, "line rate", limits?.LineRateHz, timing.LineRateHz);
        var clockHz = new SourceRange(null, timing.ClockHz, mostClockHz);
        return new(clockHz, horizontal, vertical)
        {
            Line = line,
            IsInitial = timing == _preferredFirst[0],
            HSyncPolarity = Stated.As(timing.SyncPolarities.H, ValueOrigin.Read),
            VSyncPolarity = Stated.As(timing.SyncPolarities.V, ValueOrigin.Read),
            FrameRateHz = frameRateHz,
            LineRateHz = lineRateHz,
        };
    }

    /// <summary>The EDID's range, unless the timing's own value is outside it by more than rounding.</summary>
    private SourceRange? RangeFor(DetailedTiming timing, string quantity, EdidRange? range, decimal value)
    {
        if (range is null)
        {
            return null;
        }

        var holding = range.Holding(value);
        if (holding is null)
        {
            _notes.Add($"{timing.Name} is outside the EDID's own {quantity} range, so it does not get that range.");
        }
        else if (holding != range.AsStated)
        {
            _notes.Add(
                $"The EDID rounds its {quantity} range, so the range is widened just enough to hold {timing.Name}."
            );
        }

        return holding;
    }

    private SourceAxis ToStatedAxis(DetailedTiming timing, int active, Porches porches)
    {
        if (porches.Back < 0)
        {
            _notes.Add($"In {timing.Name}, a sync ends after the blanking, so only the total of that axis is read.");
            return new(active, SourceRange.Only(active + porches.Sum));
        }

        var front = SourceRange.Only(porches.Front);
        var sync = SourceRange.Only(porches.Sync);
        var back = SourceRange.Only(porches.Back);
        return new(active, null, front, sync, back);
    }
}
