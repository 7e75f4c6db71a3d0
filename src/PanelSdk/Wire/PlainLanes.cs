namespace PanelSdk.Wire;

/// <summary>Packs one pixel at a time: the reference for the vector code, and what does the clocks that it leaves.</summary>
internal static class PlainLanes
{
    public static void Pack(
        LaneLayout layout,
        BitMoves moves,
        ReadOnlySpan<Pixel> pixels,
        Span<byte> wire,
        int firstClock = 0
    )
    {
        var lines = pixels.Length / layout.WidthPixels;
        for (var line = 0; line < lines; line++)
        {
            for (var lane = 0; lane < layout.Lanes; lane++)
            {
                for (var clock = firstClock; clock < layout.ClocksPerLine; clock++)
                {
                    var word = moves.Apply(pixels[layout.PixelIndex(line, lane, clock)].Word);
                    var start = layout.ByteIndex(lines, line, lane, clock);
                    for (var index = 0; index < layout.BytesPerClock; index++)
                    {
                        wire[start + index] = (byte)(word >> (8 * index));
                    }
                }
            }
        }
    }

    public static void Unpack(
        LaneLayout layout,
        BitMoves moves,
        ReadOnlySpan<byte> wire,
        Span<Pixel> pixels,
        int firstClock = 0
    )
    {
        var lines = pixels.Length / layout.WidthPixels;
        for (var line = 0; line < lines; line++)
        {
            for (var lane = 0; lane < layout.Lanes; lane++)
            {
                for (var clock = firstClock; clock < layout.ClocksPerLine; clock++)
                {
                    var word = 0u;
                    var start = layout.ByteIndex(lines, line, lane, clock);
                    for (var index = 0; index < layout.BytesPerClock; index++)
                    {
                        word |= (uint)wire[start + index] << (8 * index);
                    }

                    pixels[layout.PixelIndex(line, lane, clock)] = new(moves.Apply(word));
                }
            }
        }
    }
}
