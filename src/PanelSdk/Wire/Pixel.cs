namespace PanelSdk.Wire;

/// <summary>A pixel of 10 bits a colour, held in 32 bits. A link with fewer bits carries the highest.</summary>
public readonly record struct Pixel
{
    /// <summary>The level of a colour that is fully on.</summary>
    public const int MaxLevel = 1023;

    internal const int BitsPerColor = 10;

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
    internal static int Position(int color, int bit) => bit >= 2 ? (8 * color) + bit - 2 : 30 - (2 * color) + bit;

    private static int Widen(byte level) => (level << 2) | (level >> 6);

    private static uint Place(int level, int color, string name) =>
        level is >= 0 and <= MaxLevel
            ? ((uint)(level >> 2) << Position(color, 2)) | ((uint)(level & 3) << Position(color, 0))
            : throw new ArgumentOutOfRangeException(name, level, "A level is 0 to 1023.");

    private int Level(int color) =>
        (int)((((Word >> Position(color, 2)) & 255) << 2) | ((Word >> Position(color, 0)) & 3));
}
