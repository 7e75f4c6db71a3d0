namespace PanelSdk;

// How fast the link moves pixels.
public sealed partial record LinkSpec
{
    /// <summary>The clocks that carry one pixel of serial RGB.</summary>
    public int? ClocksPerPixel { get; init; }

    /// <summary>The bit rate of one DSI or eDP lane.</summary>
    public Limit? LaneRateMbps { get; init; }
}
