using System.Runtime.InteropServices;

namespace PanelSdk.Wire;

/// <summary>
/// Packs whole lines of pixels into the bytes of each lane, and back. A buffer holds all of lane 0, then all of lane 1,
/// and so on. An instance never changes, so threads can share it, and packing allocates nothing.
/// </summary>
public abstract class WireFormat
{
    private protected WireFormat(PanelSpec panel, ModeSpec mode, LaneWord word, uint alwaysSet = 0)
    {
        var lanes = mode.PixelsPerClock;
        var areas = panel.Link.Areas;
        var areasShareLanes = lanes >= 1 && areas >= 1 && lanes % areas == 0;
        if (!areasShareLanes || mode.Horizontal.Active < 1)
        {
            throw new ArgumentException(
                $"{mode} needs active pixels, and an equal share of its lanes for each of the link's 'areas'.",
                nameof(mode)
            );
        }

        Layout = new(lanes, areas, mode.Horizontal.Active, word.Bytes);
        ToWire = BitMoves.ToWire(word, alwaysSet);
        FromWire = BitMoves.FromWire(word);
    }

    /// <summary>The V-by-One lanes or LVDS channels in use.</summary>
    public int Lanes => Layout.Lanes;

    /// <summary>The bytes of one pixel on a lane. For LVDS, one for each pair.</summary>
    public int BytesPerClock => Layout.BytesPerClock;

    /// <summary>The pixels in a line.</summary>
    public int WidthPixels => Layout.WidthPixels;

    internal LaneLayout Layout { get; }

    internal BitMoves ToWire { get; }

    internal BitMoves FromWire { get; }

    /// <summary>The size of the buffer for this many lines, all lanes together.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative, or too large for one buffer.</exception>
    public int ByteCount(int lines)
    {
        var mostLines = int.MaxValue / sizeof(uint) / WidthPixels;
        if (lines < 0 || lines > mostLines)
        {
            throw new ArgumentOutOfRangeException(
                nameof(lines),
                lines,
                $"One buffer holds 0 to {Numbers.Text(mostLines)} lines."
            );
        }

        return lines * WidthPixels * BytesPerClock;
    }

    /// <summary>Packs a frame, or any number of whole lines.</summary>
    /// <param name="pixels">The lines, each from left to right.</param>
    /// <param name="wire">Exactly <see cref="ByteCount"/> bytes.</param>
    /// <exception cref="ArgumentException">A span has the wrong size, or the two overlap.</exception>
    public void Pack(ReadOnlySpan<Pixel> pixels, Span<byte> wire) => Pack(pixels, wire, ToWire);

    /// <summary>The reverse of packing. Control and unused bits are ignored; low bits that the link lacks repeat the highest.</summary>
    /// <param name="wire">Exactly <see cref="ByteCount"/> bytes.</param>
    /// <param name="pixels">Room for the lines.</param>
    /// <exception cref="ArgumentException">A span has the wrong size, or the two overlap.</exception>
    public void Unpack(ReadOnlySpan<byte> wire, Span<Pixel> pixels)
    {
        CheckSizes(pixels, wire);
        var clocksDone = 0;
#if NET
        VectorLanes.Unpack(Layout, FromWire, wire, pixels);
        clocksDone = VectorLanes.Clocks(Layout);
#endif
        PlainLanes.Unpack(Layout, FromWire, wire, pixels, clocksDone);
    }

    /// <summary>The link's bits a colour, once the panel is known to have this kind of link and this mode.</summary>
    private protected static int BitsPerColor(PanelSpec panel, ModeSpec mode, PanelInterface kind, string key)
    {
        _ = panel ?? throw new ArgumentNullException(nameof(panel));
        _ = mode ?? throw new ArgumentNullException(nameof(mode));
        if (panel.Interface != kind)
        {
            throw new ArgumentException(
                $"This format needs a spec with 'interface: {key}'; that of {panel} is {panel.Interface}.",
                nameof(panel)
            );
        }

        if (mode.Model != panel.Model)
        {
            throw new ArgumentException($"{mode} is not a mode of {panel}.", nameof(mode));
        }

        return panel.Link.BitsPerColor is { } bits and (6 or 8 or 10)
            ? bits
            : throw new ArgumentException(
                $"The spec of {panel} needs 'bits-per-color' under 'link': 6, 8 or 10.",
                nameof(panel)
            );
    }

    private protected void Pack(ReadOnlySpan<Pixel> pixels, Span<byte> wire, BitMoves moves)
    {
        CheckSizes(pixels, wire);
        var clocksDone = 0;
#if NET
        VectorLanes.Pack(Layout, moves, pixels, wire);
        clocksDone = VectorLanes.Clocks(Layout);
#endif
        PlainLanes.Pack(Layout, moves, pixels, wire, clocksDone);
    }

    private void CheckSizes(ReadOnlySpan<Pixel> pixels, ReadOnlySpan<byte> wire)
    {
        if (pixels.Length % WidthPixels != 0)
        {
            throw new ArgumentException(
                $"{Numbers.Text(pixels.Length)} pixels are not whole lines of {Numbers.Text(WidthPixels)}.",
                nameof(pixels)
            );
        }

        var bytes = ByteCount(pixels.Length / WidthPixels);
        if (wire.Length != bytes)
        {
            throw new ArgumentException(
                $"{Numbers.Text(pixels.Length)} pixels take exactly {Numbers.Text(bytes)} bytes, not {Numbers.Text(wire.Length)}. "
                    + "ByteCount gives the size.",
                nameof(wire)
            );
        }

        if (MemoryMarshal.AsBytes(pixels).Overlaps(wire))
        {
            throw new ArgumentException("The pixels and the bytes overlap. Use two buffers.", nameof(wire));
        }
    }
}
