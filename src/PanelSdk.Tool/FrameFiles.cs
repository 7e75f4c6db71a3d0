using System.Text;
using PanelSdk.Wire;
using StbImageWriteSharp;

namespace PanelSdk.Tool;

/// <summary>Writes a drawn frame as a picture, or as the words that a link carries.</summary>
internal static class FrameFiles
{
    private const int PngBytesPerPixel = 3;

    // A pixel has 10 bits a colour, and the picture has 8.
    private const int DroppedBits = 2;

    public static void WritePng(Pixel[] frame, int width, int height, Stream stream)
    {
        var bytes = new byte[frame.Length * PngBytesPerPixel];
        var next = 0;
        foreach (var pixel in frame)
        {
            bytes[next++] = (byte)(pixel.Red >> DroppedBits);
            bytes[next++] = (byte)(pixel.Green >> DroppedBits);
            bytes[next++] = (byte)(pixel.Blue >> DroppedBits);
        }

        new ImageWriter().WritePng(bytes, width, height, ColorComponents.RedGreenBlue, stream);
    }

    /// <summary>Text for Verilog's <c>$readmemh</c>.</summary>
    public static void WriteVectors(Pixel[] frame, int height, WireFormat format, Stream stream)
    {
        var wire = new byte[format.ByteCount(height)];
        format.Pack(frame, wire);
        var bytesPerClock = format.BytesPerClock;
        var bytesPerLane = wire.Length / format.Lanes;
        var clocks = bytesPerLane / bytesPerClock;
        var word = new byte[format.Lanes * bytesPerClock];

        using var text = new StreamWriter(stream, Encoding.ASCII, leaveOpen: true) { NewLine = "\n" };
        var layout = $"{format.Lanes} lanes of {bytesPerClock} bytes, with byte 0 of lane 0 lowest";
        text.WriteLine($"// One word a clock, active pixels only: {layout}.");
        text.WriteLine($"// reg [{(8 * word.Length) - 1}:0] frame [0:{clocks - 1}];");
        for (var clock = 0; clock < clocks; clock++)
        {
            for (var lane = 0; lane < format.Lanes; lane++)
            {
                var start = (lane * bytesPerLane) + (clock * bytesPerClock);
                Array.Copy(wire, start, word, lane * bytesPerClock, bytesPerClock);
            }

            // Hexadecimal text starts with the highest byte.
            Array.Reverse(word);
            text.WriteLine(Convert.ToHexString(word));
        }
    }
}
