using System.Text;

namespace PanelSdk.Formats;

/// <summary>The layout of EDID 1.4 that export and import share.</summary>
internal static class EdidBlock
{
    public const int Size = 128;
    public const int MostBytes = 256 * Size;
    public const int ClockStepHz = 10_000;

    public const int VendorAt = 8;
    public const int RevisionAt = 19;
    public const int InputAt = 20;
    public const int CentimetersAt = 21;
    public const int EstablishedTimingsAt = 35;
    public const int StandardTimingsAt = 38;
    public const int DescriptorsAt = 54;
    public const int ExtensionCountAt = 126;

    public const int DescriptorSize = 18;
    public const int TextAt = 5;
    public const int TextLength = 13;
    public const byte DummyTag = 0x10;
    public const byte NameTag = 0xFC;
    public const byte RangeTag = 0xFD;
    public const byte TextTag = 0xFE;
    public const byte SerialNumberTag = 0xFF;

    public const byte DigitalInput = 0x80;
    public const byte DisplayPortInput = 5;

    public const byte CtaTag = 0x02;
    public const byte DisplayIdTag = 0x70;

    /// <summary>Written where the maker's three-letter id is not known.</summary>
    public const string UnknownVendor = "XXX";

    /// <summary>A text descriptor which says that the first timing is there only because the base block must have one.</summary>
    public const string StandInText = "DTD1 STAND-IN";

    public static ReadOnlySpan<byte> Header => [0, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0];

    /// <summary>The byte that brings the sum to a multiple of 256.</summary>
    public static byte Checksum(IEnumerable<byte> bytes) => (byte)-bytes.Sum(value => value);

    /// <summary>Pads the content to a whole block, which ends in its checksum.</summary>
    public static byte[] Seal(byte[] content) =>
        [.. content, .. new byte[Size - 1 - content.Length], Checksum(content)];

    public static int Round(decimal value) => (int)Math.Round(value, MidpointRounding.AwayFromZero);

    /// <summary>What is wrong with bytes that end in their checksum. Null if it is right.</summary>
    public static string? ChecksumFault(byte[] block)
    {
        var stated = block[^1];
        var right = Checksum(block[..^1]);
        return stated == right ? null : $"has the checksum 0x{stated:X2}, and its bytes give 0x{right:X2}";
    }

    /// <summary>The text up to its line feed or zero byte. Null if there is none.</summary>
    public static string? ReadText(byte[] bytes)
    {
        var firstLine = Encoding.Latin1.GetString(bytes).Split('\n', '\0')[0];

        // Laptop makers put a binary byte between their own part number and the panel's.
        var spaced = string.Concat(firstLine.Select(letter => letter is >= ' ' and <= '~' ? letter : ' '));
        var text = string.Join(' ', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return text.Length > 0 ? text : null;
    }

    /// <summary>Two 12-bit numbers in three bytes: the low byte of each, then the high four bits of both.</summary>
    public static (int First, int Second) TwelveBitPair(byte[] bytes, int at)
    {
        var highBits = bytes[at + 2];
        return (bytes[at] | ((highBits >> 4) << 8), bytes[at + 1] | ((highBits & 15) << 8));
    }

    public static byte[] TwelveBitPair(long first, long second) =>
        [(byte)first, (byte)second, (byte)(((first >> 8) << 4) | (second >> 8))];

    public static int Word(byte[] bytes, int at) => bytes[at] | (bytes[at + 1] << 8);

    public static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];
}
