namespace PanelSdk.Formats;

/// <summary>A timing in its two encodings: EDID's 18-byte descriptor, and DisplayID's 20 bytes of type I and VII.</summary>
internal sealed record DetailedTiming(long ClockHz, int Width, Porches H, int Height, Porches V)
{
    public const int DisplayIdSize = 20;
    public const int MostHorizontalPorch = 1023;
    public const int MostVerticalPorch = 63;

    private const int MostDescriptorSize = 4095;
    private const int MostDisplayIdSize = 65_535;
    private const int MostDisplayIdFrontPorch = 32_768;
    private const int MostDisplayIdSync = 65_536;
    private const int MostDisplayIdClockSteps = 1 << 24;

    /// <summary>The top bit of a front porch in DisplayID.</summary>
    private const int PositiveSync = 0x8000;

    // The flags in a descriptor's last byte.
    private const int SeparateSyncs = 0x18;
    private const int PositiveVSync = 0x04;
    private const int PositiveHSync = 0x02;

    public bool IsInterlaced { get; init; }

    /// <summary>Only DisplayID marks this.</summary>
    public bool IsPreferred { get; init; }

    /// <summary>Null for a composite sync.</summary>
    public (ActiveLevel? H, ActiveLevel? V) SyncPolarities { get; init; } = (ActiveLevel.High, ActiveLevel.High);

    public decimal LineRateHz => (decimal)ClockHz / (Width + H.Sum);

    public decimal FrameRateHz => LineRateHz / (Height + V.Sum);

    /// <summary>The name by which a user picks it, such as 1920x1080@60.</summary>
    public string Name => $"{Width}x{Height}@{Numbers.Text(Math.Round(FrameRateHz, 2))}";

    /// <summary>What a descriptor cannot hold. Null if it all fits.</summary>
    public string? DescriptorMisfit =>
        ClockHz switch
        {
            > 655_350_000 => "a clock above 655.35 MHz",
            < 10_000_000 => "a clock below 10 MHz, which readers take for damage",
            _ => SizeMisfit(MostDescriptorSize)
                ?? PorchMisfit("horizontal", H, MostHorizontalPorch, MostHorizontalPorch)
                ?? PorchMisfit("vertical", V, MostVerticalPorch, MostVerticalPorch),
        };

    /// <summary>What DisplayID cannot hold. Null if it all fits.</summary>
    public string? DisplayIdMisfit
    {
        get
        {
            if (ClockHz / EdidBlock.ClockStepHz > MostDisplayIdClockSteps)
            {
                return "a clock above 167.77216 GHz";
            }

            return SizeMisfit(MostDisplayIdSize)
                ?? PorchMisfit("horizontal", H, MostDisplayIdFrontPorch, MostDisplayIdSync)
                ?? PorchMisfit("vertical", V, MostDisplayIdFrontPorch, MostDisplayIdSync);
        }
    }

    public static DetailedTiming FromDescriptor(byte[] bytes)
    {
        const byte Interlaced = 0x80;
        var clockHz = (long)EdidBlock.Word(bytes, 0) * EdidBlock.ClockStepHz;
        var (width, hBlank) = EdidBlock.TwelveBitPair(bytes, 2);
        var (height, vBlank) = EdidBlock.TwelveBitPair(bytes, 5);

        // One byte has the top two bits of each front porch and sync.
        var topBits = bytes[11];
        var hFront = bytes[8] | ((topBits >> 6) << 8);
        var hSync = bytes[9] | (((topBits >> 4) & 3) << 8);
        var vFront = (bytes[10] >> 4) | (((topBits >> 2) & 3) << 4);
        var vSync = (bytes[10] & 15) | ((topBits & 3) << 4);

        // With a composite sync, the two polarity bits mean other things.
        var flags = bytes[17];
        var hasSeparateSyncs = (flags & SeparateSyncs) == SeparateSyncs;
        return new(clockHz, width, FromBlank(hBlank, hFront, hSync), height, FromBlank(vBlank, vFront, vSync))
        {
            IsInterlaced = (flags & Interlaced) != 0,
            SyncPolarities = hasSeparateSyncs
                ? (Level(flags & PositiveHSync), Level(flags & PositiveVSync))
                : (null, null),
        };
    }

    /// <summary>DisplayID stores each number less one.</summary>
    public static DetailedTiming FromDisplayId(byte[] bytes, int clockStepHz)
    {
        const byte Interlaced = 0x10;
        const byte Preferred = 0x80;
        var clockSteps = EdidBlock.Word(bytes, 0) + ((long)bytes[2] << 16) + 1;
        var flags = bytes[3];
        var (width, horizontal, hSync) = ReadDisplayIdAxis(bytes, 4);
        var (height, vertical, vSync) = ReadDisplayIdAxis(bytes, 12);
        return new(clockSteps * clockStepHz, width, horizontal, height, vertical)
        {
            IsInterlaced = (flags & Interlaced) != 0,
            IsPreferred = (flags & Preferred) != 0,
            SyncPolarities = (hSync, vSync),
        };
    }

    public byte[] ToDescriptor(int widthMillimeters, int heightMillimeters)
    {
        const byte NoBorder = 0;
        var hSyncFlag = SyncPolarities.H == ActiveLevel.High ? PositiveHSync : 0;
        var vSyncFlag = SyncPolarities.V == ActiveLevel.High ? PositiveVSync : 0;
        var verticalLowBits = ((V.Front & 15) << 4) | (V.Sync & 15);
        var topBits = ((H.Front >> 8) << 6) | ((H.Sync >> 8) << 4) | ((V.Front >> 4) << 2) | (V.Sync >> 4);
        return
        [
            .. EdidBlock.Word((int)(ClockHz / EdidBlock.ClockStepHz)),
            .. EdidBlock.TwelveBitPair(Width, H.Sum),
            .. EdidBlock.TwelveBitPair(Height, V.Sum),
            (byte)H.Front,
            (byte)H.Sync,
            (byte)verticalLowBits,
            (byte)topBits,
            .. EdidBlock.TwelveBitPair(widthMillimeters, heightMillimeters),
            NoBorder,
            NoBorder,
            (byte)(SeparateSyncs | vSyncFlag | hSyncFlag),
        ];
    }

    /// <summary>Type I, marked as preferred.</summary>
    public byte[] ToDisplayId()
    {
        const byte PreferredWithoutAspect = 0x88;
        var clock = (int)(ClockHz / EdidBlock.ClockStepHz) - 1;
        return
        [
            .. EdidBlock.Word(clock),
            (byte)(clock >> 16),
            PreferredWithoutAspect,
            .. WriteDisplayIdAxis(Width, H, SyncPolarities.H),
            .. WriteDisplayIdAxis(Height, V, SyncPolarities.V),
        ];
    }

    private string? SizeMisfit(int most) =>
        Misfit("width", Width, most)
        ?? Misfit("height", Height, most)
        ?? Misfit("horizontal blank", H.Sum, most)
        ?? Misfit("vertical blank", V.Sum, most);

    private static string? PorchMisfit(string axis, Porches porches, int mostFront, int mostSync) =>
        Misfit($"{axis} front porch", porches.Front, mostFront) ?? Misfit($"{axis} sync", porches.Sync, mostSync);

    private static string? Misfit(string name, long value, int most) =>
        value > most ? $"a {name} of {value} (at most {most})" : null;

    private static Porches FromBlank(int blank, int front, int sync) => new(front, sync, blank - front - sync);

    private static ActiveLevel Level(int positiveFlag) => positiveFlag != 0 ? ActiveLevel.High : ActiveLevel.Low;

    private static (int Active, Porches Porches, ActiveLevel Polarity) ReadDisplayIdAxis(byte[] bytes, int at)
    {
        var active = EdidBlock.Word(bytes, at) + 1;
        var blank = EdidBlock.Word(bytes, at + 2) + 1;
        var front = (EdidBlock.Word(bytes, at + 4) & ~PositiveSync) + 1;
        var sync = EdidBlock.Word(bytes, at + 6) + 1;
        return (active, FromBlank(blank, front, sync), Level(EdidBlock.Word(bytes, at + 4) & PositiveSync));
    }

    private static byte[] WriteDisplayIdAxis(int active, Porches porches, ActiveLevel? polarity) =>
        [
            .. EdidBlock.Word(active - 1),
            .. EdidBlock.Word((int)porches.Sum - 1),
            .. EdidBlock.Word((porches.Front - 1) | (polarity == ActiveLevel.High ? PositiveSync : 0)),
            .. EdidBlock.Word(porches.Sync - 1),
        ];
}
