namespace PanelSdk.Wire;

/// <summary>Which lane carries which pixel, and where the lanes lie in a buffer: one after another, each with all its lines.</summary>
internal readonly record struct LaneLayout(int Lanes, int Areas, int ClocksPerLine, int BytesPerClock)
{
    public int LanesPerArea => Lanes / Areas;

    public int WidthPixels => Lanes * ClocksPerLine;

    /// <summary>The areas lie side by side. Within one, its lanes take the pixels in turn.</summary>
    public int PixelIndex(int line, int lane, int clock)
    {
        var area = lane / LanesPerArea;
        var laneInArea = lane % LanesPerArea;
        var firstOfClock = ((area * ClocksPerLine) + clock) * LanesPerArea;
        return (line * WidthPixels) + firstOfClock + laneInArea;
    }

    public int ByteIndex(int lines, int line, int lane, int clock)
    {
        var linesBefore = (lane * lines) + line;
        return ((linesBefore * ClocksPerLine) + clock) * BytesPerClock;
    }
}
