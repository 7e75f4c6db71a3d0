namespace PanelSdk;

/// <summary>How a source puts its pixels on the cable. What nobody has stated is null.</summary>
public sealed record SourceLink
{
    /// <summary>The kind of link.</summary>
    public Stated<PanelInterface>? Interface { get; init; }

    /// <summary>LVDS channels, or the lanes of another serial link.</summary>
    public Stated<int>? Lanes { get; init; }

    /// <summary>The equal strips into which the screen is divided among the lanes.</summary>
    public Stated<int>? Areas { get; init; }

    /// <summary>V-by-One's bytes a pixel.</summary>
    public Stated<int>? ByteMode { get; init; }

    /// <summary>Bits a colour on the wire.</summary>
    public Stated<int>? BitsPerColor { get; init; }

    /// <summary>Bits a pixel, where the colours differ in depth, as in RGB565.</summary>
    public Stated<int>? BitsPerPixel { get; init; }

    /// <summary>The LVDS mapping.</summary>
    public Stated<LvdsMapping>? Mapping { get; init; }

    /// <summary>Whether the bits of each pair are sent in the reverse of the mapping's order.</summary>
    public Stated<bool>? IsBitOrderReversed { get; init; }

    /// <summary>Whether a line's first pixel goes to the second channel.</summary>
    public Stated<bool>? AreChannelsSwapped { get; init; }

    /// <summary>The link's name, if the source is the timing controller and drives a cell's source drivers itself.</summary>
    internal string? CellLinkName { get; init; }
}
