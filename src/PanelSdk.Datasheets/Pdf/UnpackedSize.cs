using System.IO.Compression;
using System.Numerics;

namespace PanelSdk.Datasheets;

/// <summary>The size that a PDF's stream unpacks to, worked out without keeping any of it.</summary>
internal static class UnpackedSize
{
    private const int ZlibHeaderBytes = 2;

    /// <summary>It stops counting once it is past <paramref name="mostBytes"/>.</summary>
    public static long OfFlate(ReadOnlyMemory<byte> packed, long mostBytes)
    {
        var bytes = packed[Math.Min(ZlibHeaderBytes, packed.Length)..].ToArray();
        using var stream = new DeflateStream(new MemoryStream(bytes), CompressionMode.Decompress);
        Span<byte> buffer = stackalloc byte[16 * 1024];
        long size = 0;
        try
        {
            while (size <= mostBytes && stream.Read(buffer) is var count and > 0)
            {
                size += count;
            }
        }
        catch (InvalidDataException)
        {
            // The real filter stops at the same place.
        }

        return size;
    }

    /// <summary>Each code stands for an earlier string and one more byte, so the strings' lengths are enough.</summary>
    public static long OfLzw(ReadOnlySpan<byte> packed)
    {
        const int ClearCode = 256;
        const int EndCode = 257;
        const int TableSize = 4096;

        var lengths = new int[TableSize];
        var (nextCode, lastLength, bits, bitCount) = (EndCode + 1, 0, 0, 0);
        long size = 0;
        foreach (var next in packed)
        {
            (bits, bitCount) = (((bits << 8) | next) & 0xFFFFFF, bitCount + 8);
            var width = Math.Min(12, BitOperations.Log2((uint)nextCode + 1) + 1);
            if (bitCount < width)
            {
                continue;
            }

            bitCount -= width;
            var code = (bits >> bitCount) & ((1 << width) - 1);
            if (code is ClearCode or EndCode)
            {
                (nextCode, lastLength) = (EndCode + 1, 0);
                continue;
            }

            if (lastLength > 0 && nextCode < TableSize)
            {
                lengths[nextCode++] = lastLength + 1;
            }

            lastLength = code < ClearCode ? 1 : lengths[code];
            size += lastLength;
        }

        return size;
    }

    public static long OfRunLength(ReadOnlySpan<byte> packed)
    {
        long size = 0;
        var index = 0;
        while (index < packed.Length)
        {
            var isLiteral = packed[index] < 128;
            var count = isLiteral ? packed[index] + 1 : 257 - packed[index];
            size += count;
            index += 1 + (isLiteral ? count : 1);
        }

        return size;
    }
}
