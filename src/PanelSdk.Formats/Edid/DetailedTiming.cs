namespace PanelSdk.Formats;

/// <summary>A timing in its two encodings: EDID's 18-byte descriptor, and DisplayID's 20 bytes of type I and VII.</summary>
internal sealed record DetailedTiming(long ClockHz, int Width, Porches H, int Height, Porches V)
{
    public const int DisplayIdSize = 20;
    public const int MostHorizontalPorch = 1023;
    public const int MostVerticalPorch = 63;

    public bool IsInterlaced { get; init; }

    /// <summary>Only DisplayID marks this.</summary>
    public bool IsPreferred { get; init; }

    public decimal LineRateHz => (decimal)ClockHz / (Width + H.Sum);

    public decimal FrameRateHz => LineRateHz / (Height + V.Sum);

    /// <summary>What a descriptor cannot hold. Null if it all fits.</summary>
    public string? DescriptorMisfit =>
        ClockHz switch
        {
            > 655_350_000 => "a clock above 655.35 MHz",
            < 10_000_000 => "a clock below 10 MHz, which readers take for damage",
            _ => Misfit(4095, MostHorizontalPorch, MostHorizontalPorch, MostVerticalPorch, MostVerticalPorch),
        };

    /// <summary>What DisplayID cannot hold. Null if it all fits.</summary>
    public string? DisplayIdMisfit =>
        ClockHz / EdidBlock.ClockStepHz > 1 << 24
            ? "a clock above 167.77216 GHz"
            : Misfit(65_535, 32_768, 65_536, 32_768, 65_536);

    public static DetailedTiming FromDescriptor(byte[] b) =>
        new(
            (long)EdidBlock.Word(b, 0) * EdidBlock.ClockStepHz,
            b[2] | ((b[4] >> 4) << 8),
            FromBlank(b[3] | ((b[4] & 15) << 8), b[8] | ((b[11] >> 6) << 8), b[9] | (((b[11] >> 4) & 3) << 8)),
            b[5] | ((b[7] >> 4) << 8),
            FromBlank(
                b[6] | ((b[7] & 15) << 8),
                (b[10] >> 4) | (((b[11] >> 2) & 3) << 4),
                (b[10] & 15) | ((b[11] & 3) << 4)
            )
        )
        {
            IsInterlaced = b[17] >= 0x80,
        };

    public static DetailedTiming FromDisplayId(byte[] b, int clockStepHz)
    {
        // Each field is stored less one, and the top bit of a front porch is the sync's polarity.
        int Field(int at, int mask = 0xFFFF) => (EdidBlock.Word(b, at) & mask) + 1;
        Porches Axis(int at) => FromBlank(Field(at), Field(at + 2, 0x7FFF), Field(at + 4));
        return new((Field(0) + ((long)b[2] << 16)) * clockStepHz, Field(4), Axis(6), Field(12), Axis(14))
        {
            IsInterlaced = (b[3] & 0x10) != 0,
            IsPreferred = b[3] >= 0x80,
        };
    }

    public byte[] ToDescriptor(int widthMillimeters, int heightMillimeters)
    {
        const byte SeparatePositiveSyncs = 0x1E;
        static byte[] TwelveBits(long first, long second) =>
            [(byte)first, (byte)second, (byte)(((first >> 8) << 4) | (second >> 8))];
        return
        [
            .. EdidBlock.Word((int)(ClockHz / EdidBlock.ClockStepHz)),
            .. TwelveBits(Width, H.Sum),
            .. TwelveBits(Height, V.Sum),
            (byte)H.Front,
            (byte)H.Sync,
            (byte)(((V.Front & 15) << 4) | (V.Sync & 15)),
            (byte)(((H.Front >> 8) << 6) | ((H.Sync >> 8) << 4) | ((V.Front >> 4) << 2) | (V.Sync >> 4)),
            .. TwelveBits(widthMillimeters, heightMillimeters),
            0,
            0,
            SeparatePositiveSyncs,
        ];
    }

    /// <summary>Type I, marked as preferred.</summary>
    public byte[] ToDisplayId()
    {
        const byte PreferredWithoutAspect = 0x88;
        const int PositiveSync = 0x8000;
        static byte[] Axis(int active, Porches porches) =>
            [
                .. new[]
                {
                    active - 1,
                    (int)porches.Sum - 1,
                    (porches.Front - 1) | PositiveSync,
                    porches.Sync - 1,
                }.SelectMany(EdidBlock.Word),
            ];
        var clock = (int)(ClockHz / EdidBlock.ClockStepHz) - 1;
        return
        [
            .. EdidBlock.Word(clock),
            (byte)(clock >> 16),
            PreferredWithoutAspect,
            .. Axis(Width, H),
            .. Axis(Height, V),
        ];
    }

    private static Porches FromBlank(int blank, int front, int sync) => new(front, sync, blank - front - sync);

    private string? Misfit(int size, int hFront, int hSync, int vFront, int vSync) =>
        new (string Name, long Value, int Most)[]
        {
            ("width", Width, size),
            ("height", Height, size),
            ("horizontal blank", H.Sum, size),
            ("vertical blank", V.Sum, size),
            ("horizontal front porch", H.Front, hFront),
            ("horizontal sync", H.Sync, hSync),
            ("vertical front porch", V.Front, vFront),
            ("vertical sync", V.Sync, vSync),
        }
            .Where(part => part.Value > part.Most)
            .Select(part => $"a {part.Name} of {part.Value} (at most {part.Most})")
            .FirstOrDefault();
}
