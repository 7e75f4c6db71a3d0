namespace PanelSdk.Formats;

/// <summary>What the blocks of one EDID have said so far.</summary>
internal sealed class EdidContents
{
    public PanelDraft Panel { get; } = new();

    /// <summary>Every detailed timing, usable or not.</summary>
    public List<DetailedTiming> Timings { get; } = [];

    public EdidRangeLimits? RangeLimits { get; set; }

    /// <summary>What the EDID has and we leave out, as the note lists it.</summary>
    public SortedSet<string> Unread { get; } = new(["colour data"], StringComparer.Ordinal);

    /// <summary>The first block that gives a depth decides.</summary>
    public void SetBitsPerColor(int bits)
    {
        const int MostBitsInASpec = 10;
        if (Panel.Link.BitsPerColor is not null)
        {
            return;
        }

        Panel.Link = Panel.Link with { BitsPerColor = bits };
        if (bits > MostBitsInASpec)
        {
            Panel.Notes.Add($"The EDID has {bits} bits a colour, and a spec holds at most {MostBitsInASpec}.");
        }
    }

    public void SetDisplayPort()
    {
        Panel.Link = Panel.Link with { Interface = PanelInterface.Edp };
        Panel.Notes.Add("The EDID's interface is DisplayPort, which is read as eDP.");
    }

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
