namespace PanelSdk.Formats;

/// <summary>What the blocks of one EDID have said so far.</summary>
internal sealed class EdidContents
{
    public PanelDraft Panel { get; } = new();

    /// <summary>Every detailed timing, usable or not.</summary>
    public List<DetailedTiming> Timings { get; } = [];

    public EdidRangeLimits? RangeLimits { get; set; }

    /// <summary>What the EDID has and we leave out, as the note lists it.</summary>
    public SortedSet<string> Unread { get; } = new(["sync polarities", "colour data"], StringComparer.Ordinal);

    /// <summary>A side of 0 means that the size is not given.</summary>
    public void SetSize(decimal widthMillimeters, decimal heightMillimeters)
    {
        if (widthMillimeters > 0 && heightMillimeters > 0)
        {
            Panel.WidthMillimeters = widthMillimeters;
            Panel.HeightMillimeters = heightMillimeters;
        }
    }
}

/// <summary>The range limits descriptor, which speaks for all of an EDID's timings.</summary>
internal sealed record EdidRangeLimits(SourceRange FrameRateHz, SourceRange LineRateHz, SourceRange ClockHz);
