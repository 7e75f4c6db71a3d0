using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class Stm32LtdcImportTests
{
    private const string Function = """
        static void MX_LTDC_Init(void)
        {
          hltdc.Init.HSPolarity = LTDC_HSPOLARITY_AL;
          hltdc.Init.VSPolarity = LTDC_VSPOLARITY_AL;
          hltdc.Init.DEPolarity = LTDC_DEPOLARITY_AL;
          hltdc.Init.PCPolarity = LTDC_PCPOLARITY_IPC;
          hltdc.Init.HorizontalSync = 47;
          hltdc.Init.VerticalSync = 2;
          hltdc.Init.AccumulatedHBP = 135;
          hltdc.Init.AccumulatedVBP = 34;
          hltdc.Init.AccumulatedActiveW = 935;
          hltdc.Init.AccumulatedActiveH = 514;
          hltdc.Init.TotalWidth = 975;
          hltdc.Init.TotalHeigh = 527;
        }

        """;

    private const string Initializer = """
        #define HSW 48
        LTDC_HandleTypeDef handle = { .Init = {
            .HorizontalSync = HSW - 1, .AccumulatedHBP = HSW + 88 - 1, .AccumulatedActiveW = 935, .TotalWidth = 975,
            .VerticalSync = 2, .AccumulatedVBP = 34, .AccumulatedActiveH = 514, .TotalHeigh = 527,
        } };
        """;

    public static TheoryData<string> Forms =>
        [Function, Initializer, Function.Replace("hltdc.", "handle->"), Function.Split('{', '}')[1]];

    [Theory]
    [MemberData(nameof(Forms))]
    public void TheSumsGiveThePorches(string code)
    {
        var timing = Assert.Single(Import(code).Timings);
        Assert.Equal(BoardSamples.Horizontal, timing.Horizontal);
        Assert.Equal(BoardSamples.Vertical, timing.Vertical);
    }

    // From the use of the same bits in Linux's ltdc.c. The order is HSYNC, VSYNC, DE and the sampling edge.
    [Theory]
    [InlineData("_AL", "_AL", "Low Low High Falling")]
    [InlineData("HSPOLARITY_AL", "HSPOLARITY_AH", "High Low High Falling")]
    [InlineData("VSPOLARITY_AL", "VSPOLARITY_AH", "Low High High Falling")]
    [InlineData("DEPOLARITY_AL", "DEPOLARITY_AH", "Low Low Low Falling")]
    [InlineData("_IPC", "_IIPC", "Low Low High Rising")]
    [InlineData("LTDC_DEPOLARITY_AL", "0x20000000U", "Low Low Low Falling")]
    [InlineData("LTDC_DEPOLARITY_AL", "1", "Low Low  Falling")]
    [InlineData("LTDC_DEPOLARITY_AL", "config->de", "Low Low  Falling")]
    public void EachConstantHasItsMeaningOnTheWire(string usual, string changed, string expected)
    {
        var sent = Import(Function.Replace(usual, changed)).Timings[0].Signaling;
        Assert.Equal(expected, $"{sent.HSyncPolarity} {sent.VSyncPolarity} {sent.DePolarity} {sent.ClockEdge}");
    }

    [Theory]
    [InlineData("", "add '#define LTDC_PIXEL_CLOCK_HZ'")]
    [InlineData("void clock(void) { init.PLLSAI.PLLSAIN = 192; init.PLLSAI.PLLSAIR = 5; }\n", "the PLL's are not read")]
    [InlineData("#define LTDC_PIXEL_CLOCK_HZ (HSE_VALUE / 2)\n", "'HSE_VALUE' is not defined")]
    public void NoClockIsGuessed(string before, string note)
    {
        var draft = Import(before + Function);
        Assert.Null(draft.Timings[0].PixelClockHz.Typ);
        AssertNote(draft, note);
    }

    [Theory]
    [InlineData("#define LTDC_PIXEL_CLOCK_HZ (32 * 1000 * 1000)\n")]
    [InlineData("#define BOARD_LTDC_PIXEL_CLOCK_HZ 32000000U\n")]
    public void AMacroGivesTheClock(string macro) =>
        Assert.Equal(32_000_000, Import(macro + Function).Timings[0].PixelClockHz.Typ);

    [Fact]
    public void EachOfTwoFunctionsHasItsOwnClock()
    {
        var code =
            "#define MX_LTDC_PIXEL_CLOCK_HZ 32000000\n"
            + Function
            + Function.Replace("MX_", "Other_").Replace("975", "999");
        AssertRefused(() => Import(code), line: null, "in MX_LTDC_Init; hltdc:19 in Other_LTDC_Init");
        Assert.Equal(32_000_000, Import(code, "MX_LTDC_Init").Timings[0].PixelClockHz.Typ);
        Assert.Null(Import(code, "Other_LTDC_Init").Timings[0].PixelClockHz.Typ);
    }

    [Fact]
    public void BehindTheDsiHostThePolaritiesAreNotThePanels()
    {
        var draft = Import(Function + "void dsi(void) { HAL_DSI_Init(&hdsi, &pll); }");
        Assert.Null(draft.Timings[0].DePolarity);
        Assert.Null(draft.Link.Interface);
        AssertNote(draft, "DSI host");
    }

    [Theory]
    [InlineData("935", "Width + 135", 11, "'Width' is not defined")]
    [InlineData("975", "40", 7, "47, 135, 935, 40, which do not rise")]
    [InlineData("= 47", "= -1", 7, "HorizontalSync is -1")]
    [InlineData("TotalHeigh", "TotalHeight", 3, "does not set TotalHeigh")]
    public void AFaultIsNamed(string good, string bad, int line, string cause) =>
        AssertRefused(() => Import(Function.Replace(good, bad)), line, cause);

    [Theory]
    [InlineData(Function)]
    [InlineData(Initializer)]
    public void DamagedFilesNeverCrash(string code) =>
        AssertNeverCrashes(random => Import(Mutations.Mutate(code, random)));
}
