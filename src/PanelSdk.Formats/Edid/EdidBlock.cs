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
    public const int DescriptorsAt = 54;
    public const int ExtensionCountAt = 126;

    public const int DescriptorSize = 18;
    public const int TextLength = 13;
    public const byte NameTag = 0xFC;
    public const byte RangeTag = 0xFD;
    public const byte TextTag = 0xFE;

    public const byte CtaTag = 0x02;
    public const byte DisplayIdTag = 0x70;

    /// <summary>Written where the maker's three-letter id is not known.</summary>
    public const string UnknownVendor = "XXX";

    /// <summary>A text descriptor which says that the first timing is there only because the base block must have one.</summary>
    public const string StandInText = "DTD1 STAND-IN";

    public static ReadOnlySpan<byte> Header => [0, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0];

    /// <summary>The byte that brings the sum to a multiple of 256.</summary>
    public static byte Checksum(IEnumerable<byte> bytes) => (byte)-bytes.Sum(value => value);

    public static int Word(byte[] bytes, int at) => bytes[at] | (bytes[at + 1] << 8);

    public static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];
}
