namespace PanelSdk.Formats;

/// <summary>A video mode of CTA-861, which knows it by its video identification code (VIC).</summary>
internal sealed record CtaMode(int Vic, int WidthPixels, int HeightLines, Porches HPixels, Porches VLines)
{
    // The progressive modes without pixel repetition. Of those with the same totals, the lowest VIC stands for all.
    private static readonly CtaMode[] All =
    [
        new(Vic: 1, 640, 480, new Porches(16, 96, 48), new Porches(10, 2, 33)),
        new(Vic: 2, 720, 480, new Porches(16, 62, 60), new Porches(9, 6, 30)),
        new(Vic: 17, 720, 576, new Porches(12, 64, 68), new Porches(5, 5, 39)),
        new(Vic: 4, 1280, 720, new Porches(110, 40, 220), new Porches(5, 5, 20)),
        new(Vic: 19, 1280, 720, new Porches(440, 40, 220), new Porches(5, 5, 20)),
        new(Vic: 60, 1280, 720, new Porches(1760, 40, 220), new Porches(5, 5, 20)),
        new(Vic: 61, 1280, 720, new Porches(2420, 40, 220), new Porches(5, 5, 20)),
        new(Vic: 108, 1280, 720, new Porches(960, 40, 220), new Porches(5, 5, 20)),
        new(Vic: 79, 1680, 720, new Porches(1360, 40, 220), new Porches(5, 5, 20)),
        new(Vic: 80, 1680, 720, new Porches(1228, 40, 220), new Porches(5, 5, 20)),
        new(Vic: 81, 1680, 720, new Porches(700, 40, 220), new Porches(5, 5, 20)),
        new(Vic: 82, 1680, 720, new Porches(260, 40, 220), new Porches(5, 5, 20)),
        new(Vic: 84, 1680, 720, new Porches(60, 40, 220), new Porches(5, 5, 95)),
        new(Vic: 110, 1680, 720, new Porches(810, 40, 220), new Porches(5, 5, 20)),
        new(Vic: 16, 1920, 1080, new Porches(88, 44, 148), new Porches(4, 5, 36)),
        new(Vic: 31, 1920, 1080, new Porches(528, 44, 148), new Porches(4, 5, 36)),
        new(Vic: 32, 1920, 1080, new Porches(638, 44, 148), new Porches(4, 5, 36)),
        new(Vic: 86, 2560, 1080, new Porches(998, 44, 148), new Porches(4, 5, 11)),
        new(Vic: 87, 2560, 1080, new Porches(448, 44, 148), new Porches(4, 5, 36)),
        new(Vic: 88, 2560, 1080, new Porches(768, 44, 148), new Porches(4, 5, 36)),
        new(Vic: 89, 2560, 1080, new Porches(548, 44, 148), new Porches(4, 5, 36)),
        new(Vic: 90, 2560, 1080, new Porches(248, 44, 148), new Porches(4, 5, 11)),
        new(Vic: 91, 2560, 1080, new Porches(218, 44, 148), new Porches(4, 5, 161)),
        new(Vic: 92, 2560, 1080, new Porches(548, 44, 148), new Porches(4, 5, 161)),
        new(Vic: 93, 3840, 2160, new Porches(1276, 88, 296), new Porches(8, 10, 72)),
        new(Vic: 94, 3840, 2160, new Porches(1056, 88, 296), new Porches(8, 10, 72)),
        new(Vic: 95, 3840, 2160, new Porches(176, 88, 296), new Porches(8, 10, 72)),
        new(Vic: 98, 4096, 2160, new Porches(1020, 88, 296), new Porches(8, 10, 72)),
        new(Vic: 99, 4096, 2160, new Porches(968, 88, 128), new Porches(8, 10, 72)),
        new(Vic: 100, 4096, 2160, new Porches(88, 88, 128), new Porches(8, 10, 72)),
        new(Vic: 121, 5120, 2160, new Porches(1996, 88, 296), new Porches(8, 10, 22)),
        new(Vic: 122, 5120, 2160, new Porches(1696, 88, 296), new Porches(8, 10, 22)),
        new(Vic: 123, 5120, 2160, new Porches(664, 88, 128), new Porches(8, 10, 22)),
        new(Vic: 124, 5120, 2160, new Porches(746, 88, 296), new Porches(8, 10, 297)),
        new(Vic: 125, 5120, 2160, new Porches(1096, 88, 296), new Porches(8, 10, 72)),
        new(Vic: 126, 5120, 2160, new Porches(164, 88, 128), new Porches(8, 10, 72)),
        new(Vic: 194, 7680, 4320, new Porches(2552, 176, 592), new Porches(16, 20, 144)),
        new(Vic: 195, 7680, 4320, new Porches(2352, 176, 592), new Porches(16, 20, 44)),
        new(Vic: 196, 7680, 4320, new Porches(552, 176, 592), new Porches(16, 20, 44)),
        new(Vic: 200, 7680, 4320, new Porches(2112, 176, 592), new Porches(16, 20, 144)),
        new(Vic: 201, 7680, 4320, new Porches(352, 176, 592), new Porches(16, 20, 144)),
        new(Vic: 210, 10240, 4320, new Porches(1492, 176, 592), new Porches(16, 20, 594)),
        new(Vic: 211, 10240, 4320, new Porches(2492, 176, 592), new Porches(16, 20, 44)),
        new(Vic: 212, 10240, 4320, new Porches(288, 176, 296), new Porches(16, 20, 144)),
        new(Vic: 216, 10240, 4320, new Porches(2192, 176, 592), new Porches(16, 20, 144)),
    ];

    /// <summary>The mode with the timing's active size and totals, at any frame rate.</summary>
    public static CtaMode? Find(PanelTiming timing) => Array.Find(All, mode => mode.Matches(timing));

    private bool Matches(PanelTiming timing) =>
        WidthPixels == timing.Mode.HActivePixels
        && HeightLines == timing.Mode.VActiveLines
        && HPixels.Sum == timing.HBlankClocks * timing.Mode.PixelsPerClock
        && VLines.Sum == timing.VBlankLines;
}
