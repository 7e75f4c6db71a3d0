namespace PanelSdk.Formats;

/// <summary>Writes a header with the <c>hltdc.Init</c> assignments of ST's HAL.</summary>
internal static class Stm32LtdcExport
{
    /// <summary>Ends the name of the macro that gives the clock, for which the structure has no member.</summary>
    public const string ClockMacro = "LTDC_PIXEL_CLOCK_HZ";

    public static byte[] Write(ExportRequest request)
    {
        ParallelOutput.RefuseSerial(request);
        var video = request.VideoMode(clockStepHz: 1);
        var assignments = Assignments(video, Polarities.Of(request));
        ParallelOutput.NoteLink(request, request.Setup.Link);

        var names = new CMacroNames(request.Panel.Model, request.Notes);
        var guard = names.Claim("LTDC_H");
        var clock = names.Claim(ClockMacro);
        var function = names.Claim("SET_LTDC_TIMING").ToLowerInvariant();
        var clockText = Numbers.Text((decimal)video.PixelClockHz, PanelUnit.Hertz);
        request.Notes.Add($"hltdc.Init holds no clock. Set up the PLL to give the LTDC {clockText}.");
        request.Notes.Add($"Include this after the HAL's header, and call {function}() before HAL_LTDC_Init.");

        var header = $$"""
            #ifndef {{guard}}
            #define {{guard}}

            #define {{clock}} {{CText.Cell(clock, video.PixelClockHz)}}

            #ifdef __cplusplus
            extern "C" LTDC_HandleTypeDef hltdc;
            #else
            extern LTDC_HandleTypeDef hltdc;
            #endif

            static inline void {{function}}(void)
            {
                {{string.Join("\n    ", assignments)}}
            }

            #endif
            """;
        return CText.File(request, header.Split('\n'));
    }

    private static string[] Assignments(VideoMode video, Polarities polarities) =>
        [
            Polarity(LtdcPolarity.HSync, polarities.HSync, Polarities.Describe(polarities.HSync)),
            Polarity(LtdcPolarity.VSync, polarities.VSync, Polarities.Describe(polarities.VSync)),
            Polarity(
                LtdcPolarity.De,
                polarities.De,
                $"{Polarities.Describe(polarities.De)} on the wire; the HAL names the other level"
            ),
            Polarity(LtdcPolarity.Clock, polarities.ClockEdge, Polarities.Describe(polarities.ClockEdge)),
            .. Sums(LtdcAxis.Horizontal, video.HActivePixels, video.HPixels),
            .. Sums(LtdcAxis.Vertical, video.VActiveLines, video.VLines),
        ];

    private static string Polarity<T>(LtdcPolarity<T> polarity, T onWire, string comment)
        where T : struct, Enum => Assignment(polarity.Member, polarity.ConstantFor(onWire), comment);

    private static string[] Sums(LtdcAxis axis, int active, Porches porches)
    {
        if (porches.Sync < 1)
        {
            throw new NotSupportedException(
                $"{axis.Sync} is the sync's width minus one, and this timing has no sync pulse. Give it one."
            );
        }

        long syncEnd = porches.Sync - 1;
        var backEnd = syncEnd + porches.Back;
        var activeEnd = backEnd + active;
        return
        [
            Sum(axis.Sync, syncEnd, $"a sync of {Numbers.Text(porches.Sync)}, minus one"),
            Sum(axis.Back, backEnd, $"plus a back porch of {Numbers.Text(porches.Back)}"),
            Sum(axis.Active, activeEnd, $"plus {Numbers.Text(active)} active"),
            Sum(axis.Total, activeEnd + porches.Front, $"plus a front porch of {Numbers.Text(porches.Front)}"),
        ];
    }

    private static string Sum(string member, long value, string comment) =>
        Assignment(member, CText.Cell(member, value), comment);

    private static string Assignment(string member, string value, string comment) =>
        $"hltdc.Init.{member} = {value}; /* {comment} */";
}
