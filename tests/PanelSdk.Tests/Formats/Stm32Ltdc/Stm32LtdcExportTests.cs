using PanelSdk.Formats;
using static PanelSdk.Tests.BoardSamples;

namespace PanelSdk.Tests;

/// <summary>The expected polarities are from the bits that the HAL's constants set, and their use in Linux's ltdc.c.</summary>
public sealed class Stm32LtdcExportTests : IDisposable
{
    // Our own declarations of the names that the header uses.
    private const string Program = """
        #include <stdio.h>

        enum { LTDC_HSPOLARITY_AL, LTDC_VSPOLARITY_AL, LTDC_DEPOLARITY_AL, LTDC_PCPOLARITY_IIPC };
        typedef struct {
            struct {
                unsigned HSPolarity, VSPolarity, DEPolarity, PCPolarity;
                unsigned HorizontalSync, AccumulatedHBP, AccumulatedActiveW, TotalWidth;
                unsigned VerticalSync, AccumulatedVBP, AccumulatedActiveH, TotalHeigh;
            } Init;
        } LTDC_HandleTypeDef;

        #include "timing.h"
        #include "timing.h"

        LTDC_HandleTypeDef hltdc;
        #define I hltdc.Init

        int main(void)
        {
            board_1_set_ltdc_timing();
            printf("%d Hz, ", BOARD_1_LTDC_PIXEL_CLOCK_HZ);
            printf("%u %u %u %u, ", I.HorizontalSync, I.AccumulatedHBP, I.AccumulatedActiveW, I.TotalWidth);
            printf("%u %u %u %u", I.VerticalSync, I.AccumulatedVBP, I.AccumulatedActiveH, I.TotalHeigh);
            return 0;
        }
        """;

    private readonly ExportBench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("h-sync-polarity: low", "HSPolarity = LTDC_HSPOLARITY_AL;")]
    [InlineData("h-sync-polarity: high", "HSPolarity = LTDC_HSPOLARITY_AH;")]
    [InlineData("v-sync-polarity: low", "VSPolarity = LTDC_VSPOLARITY_AL;")]
    [InlineData("v-sync-polarity: high", "VSPolarity = LTDC_VSPOLARITY_AH;")]
    [InlineData("de-polarity: low", "DEPolarity = LTDC_DEPOLARITY_AH;")]
    [InlineData("de-polarity: high", "DEPolarity = LTDC_DEPOLARITY_AL;")]
    [InlineData("clock-edge: rising", "PCPolarity = LTDC_PCPOLARITY_IIPC;")]
    [InlineData("clock-edge: falling", "PCPolarity = LTDC_PCPOLARITY_IPC;")]
    public void Each_constant_puts_the_panels_polarity_on_the_wire(string link, string assignment) =>
        Assert.Contains($"hltdc.Init.{assignment}", Export(Panel(link), "stm32-ltdc"));

    [ToolTheory("gcc", "g++")]
    [InlineData("gcc", "-std=c99")]
    [InlineData("g++", "-std=c++11")]
    public async Task The_header_compiles_and_holds_the_sums_minus_one(string compiler, string standard)
    {
        _bench.Save("timing.h", Export(Panel(), "stm32-ltdc"));
        Assert.Equal(
            "32000000 Hz, 47 135 935 975, 2 34 514 527",
            await _bench.RunProgramAsync(compiler, standard, Program)
        );
    }

    [Fact]
    public void A_note_gives_the_clock() => Assert.Contains("give the LTDC 32 MHz", Notes(Panel(), "stm32-ltdc"));

    [Fact]
    public void A_sync_of_zero_is_refused()
    {
        var panel = SignalingSpecs.Panel(link: "");
        var horizontal = SourceAxis.FromPorches(800, new(Front: 128, Sync: 0, Back: 128));
        var timing = new SourceTiming(
            SourceRange.Only(33.3e6m),
            horizontal,
            SourceAxis.FromPorches(480, new(15, 15, 15))
        );
        var setup = new SourceSetup { Timings = new(timing) };
        var error = Assert.Throws<NotSupportedException>(() => PanelExport.Write(panel, setup, "stm32-ltdc"));
        Assert.Contains("no sync pulse", error.Message);
    }
}
