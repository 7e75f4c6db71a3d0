namespace PanelSdk.Wire;

/// <summary>Which lane carries which pixel, and where the lanes lie in a buffer: one after another, each with all its lines.</summary>
internal readonly record struct LaneLayout(int Lanes, int Areas, int ClocksPerLine, int BytesPerClock)
{
    public int LanesPerArea => Lanes / Areas;

    public int WidthPixels => Lanes * ClocksPerLine;

    public int PixelIndex(int line, int lane, int clock) =>
        (line * WidthPixels) + (((lane / LanesPerArea * ClocksPerLine) + clock) * LanesPerArea) + (lane % LanesPerArea);

    public int ByteIndex(int lines, int line, int lane, int clock) =>
        ((((lane * lines) + line) * ClocksPerLine) + clock) * BytesPerClock;
}
