namespace PanelSdk.Formats;

/// <summary>A timing's porches in whole pixels and lines, also where its datasheet gives only totals.</summary>
/// <param name="HPixels">The horizontal porches.</param>
/// <param name="VLines">The vertical porches.</param>
/// <param name="IsCta">They are a CTA-861 mode's.</param>
/// <param name="IsSplit">At least one axis is split by our rule.</param>
internal sealed record Blanking(Porches HPixels, Porches VLines, bool IsCta, bool IsSplit)
{
    // The progressive modes without pixel repetition: active size, then front porch, sync and back porch of each axis.
    // Of those with the same totals, the lowest VIC stands for all.
    private static readonly (int Width, int Height, Porches H, Porches V)[] CtaModes =
    [
        (640, 480, new(16, 96, 48), new(10, 2, 33)), // VIC 1
        (720, 480, new(16, 62, 60), new(9, 6, 30)), // VIC 2
        (720, 576, new(12, 64, 68), new(5, 5, 39)), // VIC 17
        (1280, 720, new(110, 40, 220), new(5, 5, 20)), // VIC 4
        (1280, 720, new(440, 40, 220), new(5, 5, 20)), // VIC 19
        (1280, 720, new(1760, 40, 220), new(5, 5, 20)), // VIC 60
        (1280, 720, new(2420, 40, 220), new(5, 5, 20)), // VIC 61
        (1280, 720, new(960, 40, 220), new(5, 5, 20)), // VIC 108
        (1680, 720, new(1360, 40, 220), new(5, 5, 20)), // VIC 79
        (1680, 720, new(1228, 40, 220), new(5, 5, 20)), // VIC 80
        (1680, 720, new(700, 40, 220), new(5, 5, 20)), // VIC 81
        (1680, 720, new(260, 40, 220), new(5, 5, 20)), // VIC 82
        (1680, 720, new(60, 40, 220), new(5, 5, 95)), // VIC 84
        (1680, 720, new(810, 40, 220), new(5, 5, 20)), // VIC 110
        (1920, 1080, new(88, 44, 148), new(4, 5, 36)), // VIC 16
        (1920, 1080, new(528, 44, 148), new(4, 5, 36)), // VIC 31
        (1920, 1080, new(638, 44, 148), new(4, 5, 36)), // VIC 32
        (2560, 1080, new(998, 44, 148), new(4, 5, 11)), // VIC 86
        (2560, 1080, new(448, 44, 148), new(4, 5, 36)), // VIC 87
        (2560, 1080, new(768, 44, 148), new(4, 5, 36)), // VIC 88
        (2560, 1080, new(548, 44, 148), new(4, 5, 36)), // VIC 89
        (2560, 1080, new(248, 44, 148), new(4, 5, 11)), // VIC 90
        (2560, 1080, new(218, 44, 148), new(4, 5, 161)), // VIC 91
        (2560, 1080, new(548, 44, 148), new(4, 5, 161)), // VIC 92
        (3840, 2160, new(1276, 88, 296), new(8, 10, 72)), // VIC 93
        (3840, 2160, new(1056, 88, 296), new(8, 10, 72)), // VIC 94
        (3840, 2160, new(176, 88, 296), new(8, 10, 72)), // VIC 95
        (4096, 2160, new(1020, 88, 296), new(8, 10, 72)), // VIC 98
        (4096, 2160, new(968, 88, 128), new(8, 10, 72)), // VIC 99
        (4096, 2160, new(88, 88, 128), new(8, 10, 72)), // VIC 100
        (5120, 2160, new(1996, 88, 296), new(8, 10, 22)), // VIC 121
        (5120, 2160, new(1696, 88, 296), new(8, 10, 22)), // VIC 122
        (5120, 2160, new(664, 88, 128), new(8, 10, 22)), // VIC 123
        (5120, 2160, new(746, 88, 296), new(8, 10, 297)), // VIC 124
        (5120, 2160, new(1096, 88, 296), new(8, 10, 72)), // VIC 125
        (5120, 2160, new(164, 88, 128), new(8, 10, 72)), // VIC 126
        (7680, 4320, new(2552, 176, 592), new(16, 20, 144)), // VIC 194
        (7680, 4320, new(2352, 176, 592), new(16, 20, 44)), // VIC 195
        (7680, 4320, new(552, 176, 592), new(16, 20, 44)), // VIC 196
        (7680, 4320, new(2112, 176, 592), new(16, 20, 144)), // VIC 200
        (7680, 4320, new(352, 176, 592), new(16, 20, 144)), // VIC 201
        (10240, 4320, new(1492, 176, 592), new(16, 20, 594)), // VIC 210
        (10240, 4320, new(2492, 176, 592), new(16, 20, 44)), // VIC 211
        (10240, 4320, new(288, 176, 296), new(16, 20, 144)), // VIC 212
        (10240, 4320, new(2192, 176, 592), new(16, 20, 144)), // VIC 216
    ];

    public static Blanking Of(PanelTiming timing)
    {
        var (mode, perClock) = (timing.Mode, timing.Mode.PixelsPerClock);
        var (horizontal, vertical) = (Given(timing.HPorches, mode.Horizontal), Given(timing.VPorches, mode.Vertical));
        var cta = Array.Find(CtaModes, known =>
            (known.Width, known.Height) == (mode.HActivePixels, mode.VActiveLines)
            && (known.H.Sum, known.V.Sum) == (timing.HBlankClocks * perClock, timing.VBlankLines)
        );
        if (cta.Width > 0 && (horizontal ?? vertical) is null)
        {
            return new(cta.H, cta.V, IsCta: true, IsSplit: false);
        }

        var clocks = horizontal ?? Split(timing.HBlankClocks, timing.HBlankClocks / 4, timing.HBlankClocks / 4);
        return new(
            new(clocks.Front * perClock, clocks.Sync * perClock, clocks.Back * perClock),
            vertical ?? Split(timing.VBlankLines, 4, 5),
            IsCta: false,
            IsSplit: horizontal is null || vertical is null
        );
    }

    /// <summary>Where a sheet gives porches for one axis only, the timing's other axis has no sync pulse, and counts as not given.</summary>
    private static Porches? Given(Porches? porches, AxisSpec axis) =>
        porches is { Sync: 0 } && !axis.HasPorches ? null : porches;

    /// <summary>Front porch and sync get what is wanted, but at most a third each and at least 1 where there is room. The back porch takes the rest.</summary>
    private static Porches Split(int blank, int wantedFront, int wantedSync)
    {
        var sync = Math.Min(blank, Math.Max(1, Math.Min(wantedSync, blank / 3)));
        var front = Math.Min(blank - sync, Math.Max(1, Math.Min(wantedFront, blank / 3)));
        return new(front, sync, blank - front - sync);
    }
}
