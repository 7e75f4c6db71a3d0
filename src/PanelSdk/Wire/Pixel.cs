namespace PanelSdk.Wire;

/// <summary>A pixel of 10 bits a colour, held in 32 bits. A link with fewer bits carries the highest.</summary>
public readonly record struct Pixel
{
    /// <summary>The level of a colour that is fully on.</summary>
    public const int MaxLevel = 1023;

    internal const int BitsPerColor = 10;
    internal const int ColorCount = 3;

    // The eight high bits of each colour fill one byte of the word. The two low bits of all three share the top byte.
    private const int LowBitCount = 2;
    private const int LowBitsMask = 0b11;
    private const int RedLowBitsPosition = 30;

    /// <summary>Makes a pixel from levels of 0 to 1023.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A level is outside 0 to 1023.</exception>
    public Pixel(int red, int green, int blue) =>
        Word = Place(red, 0, nameof(red)) | Place(green, 1, nameof(green)) | Place(blue, 2, nameof(blue));

    internal Pixel(uint word) => Word = word;

    /// <summary>0 to 1023.</summary>
    public int Red => Level(0);

    /// <summary>0 to 1023.</summary>
    public int Green => Level(1);

    /// <summary>0 to 1023.</summary>
    public int Blue => Level(2);

    /// <summary>Laid out as V-by-One's 4-byte word, so that the largest frames are packed without moving bits.</summary>
    internal uint Word { get; }

    /// <summary>Makes a pixel from levels of 0 to 255. The highest bits are repeated below, so 255 is 1023.</summary>
    public static Pixel FromRgb8(byte red, byte green, byte blue) => new(Widen(red), Widen(green), Widen(blue));

    /// <summary>The three levels.</summary>
    public override string ToString() => $"({Numbers.Text(Red)}, {Numbers.Text(Green)}, {Numbers.Text(Blue)})";

    /// <summary>Where <see cref="Word"/> holds a bit of a colour: 0 red, 1 green, 2 blue.</summary>
    internal static int Position(int color, int bit) =>
        bit < LowBitCount ? LowBitsPosition(color) + bit : HighBitsPosition(color) + bit - LowBitCount;

    private static int HighBitsPosition(int color) => 8 * color;

    private static int LowBitsPosition(int color) => RedLowBitsPosition - (LowBitCount * color);

    private static int Widen(byte level) => (level << LowBitCount) | (level >> (8 - LowBitCount));

    private static uint Place(int level, int color, string name)
    {
        if (level is < 0 or > MaxLevel)
        {
            throw new ArgumentOutOfRangeException(name, level, "A level is 0 to 1023.");
        }

        var highBits = (uint)(level >> LowBitCount);
        var lowBits = (uint)(level & LowBitsMask);
        return (highBits << HighBitsPosition(color)) | (lowBits << LowBitsPosition(color));
    }

    private int Level(int color)
    {
        var highBits = (Word >> HighBitsPosition(color)) & byte.MaxValue;
        var lowBits = (Word >> LowBitsPosition(color)) & LowBitsMask;
        return (int)((highBits << LowBitCount) | lowBits);
    }
}
