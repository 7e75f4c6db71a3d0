using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class EspIdfImportTests
{
    private const string Members =
        ".pclk_hz = 32 * 1000 * 1000, .h_res = 800, .v_res = 480, "
        + ".hsync_pulse_width = 48, .hsync_back_porch = 88, .hsync_front_porch = 40, "
        + ".vsync_pulse_width = 3, .vsync_back_porch = 32, .vsync_front_porch = 13";

    private const string Variable = $"static const esp_lcd_rgb_timing_t wide = {{ {Members} }};\n";
    private const string Macro = $"#define WIDE_TIMING() \\\n {{ {Members} }}\n";

    private const string Assignments = """
        void set(esp_lcd_rgb_panel_config_t *config)
        {
            config->timings.pclk_hz = 32e6;
            config->timings.h_res = 800;
            config->timings.v_res = 480;
            config->timings.hsync_pulse_width = 48;
            config->timings.hsync_back_porch = 88;
            config->timings.hsync_front_porch = 40;
            config->timings.vsync_pulse_width = 3;
            config->timings.vsync_back_porch = 32;
            config->timings.vsync_front_porch = 13;
            config->timings.flags.de_idle_high = true;
        }
        """;

    private static readonly string TwoTimings =
        Variable + Variable.Replace("wide", "narrow").Replace("800", "640") + Macro.Replace("800", "1024");

    [Theory]
    [InlineData(Variable)]
    [InlineData(Macro)]
    [InlineData(Assignments)]
    [InlineData("esp_lcd_rgb_timing_t t = { 32000000, 800, 480, 48, 88, 40, 3, 32, 13, { 0, 0, 0, 1, 0 } };")]
    [InlineData($"void f() {{ esp_lcd_rgb_panel_config_t c = {{ .data_width = 16, .timings = {{ {Members} }} }}; }}")]
    [InlineData(Macro + "void f() { esp_lcd_rgb_panel_config_t c = { .timings = WIDE_TIMING() }; c.num_fbs = 2; }")]
    [InlineData(Variable + "void f() { esp_lcd_rgb_panel_config_t c = { .timings = wide }; }")]
    [InlineData(
        $"void f() {{ esp_lcd_rgb_panel_config_t c = {{0}}; c.timings = (esp_lcd_rgb_timing_t){{ {Members} }}; }}"
    )]
    [InlineData(
        Variable + "esp_lcd_dpi_panel_config_t d = { .video_timing = { .h_size = 1, .hsync_pulse_width = 2 } };"
    )]
    public void ReadsTheTiming(string code)
    {
        var timing = Assert.Single(Import(code).Timings);
        Assert.Equal(SourceRange.Only(32_000_000), timing.PixelClockHz);
        Assert.Equal(BoardSamples.Horizontal, timing.Horizontal);
        Assert.Equal(BoardSamples.Vertical, timing.Vertical);
    }

    // From esp_lcd_panel_rgb.c and lcd_ll.h. The order is HSYNC, VSYNC, DE and the sampling edge.
    [Theory]
    [InlineData("", "Low Low High Rising")]
    [InlineData(".flags.hsync_idle_low = 1", "High Low High Rising")]
    [InlineData(".flags = { .vsync_idle_low = true }", "Low High High Rising")]
    [InlineData(".flags.de_idle_high = 1", "Low Low Low Rising")]
    [InlineData(".flags = { .pclk_active_neg = 1, .pclk_idle_high = 1 }", "Low Low High Falling")]
    [InlineData(".flags.pclk_active_neg = 2", "Low Low High Rising")]
    [InlineData(".flags.pclk_active_neg = CONFIG_EDGE", "Low Low High ")]
    public void EachFlagHasItsMeaning(string flags, string expected)
    {
        var sent = Import($"esp_lcd_rgb_timing_t t = {{ {Members}, {flags} }};").Timings[0].Signaling;
        Assert.Equal(expected, $"{sent.HSyncPolarity} {sent.VSyncPolarity} {sent.DePolarity} {sent.ClockEdge}");
    }

    [Fact]
    public void OnlyAnInitialiserMakesZeroOfAFlag()
    {
        Assert.Equal(
            new Stated<ActiveLevel>(ActiveLevel.Low, ValueOrigin.FilledIn),
            Import(Variable).Timings[0].HSyncPolarity
        );
        var assigned = Import(Assignments);
        Assert.Null(assigned.Timings[0].HSyncPolarity);
        Assert.Equal(ActiveLevel.Low, assigned.Timings[0].DePolarity?.Value);
        AssertNote(assigned, "not read: hsync_idle_low");
    }

    [Fact]
    public void AnAssignmentIsNotIgnored()
    {
        var code = $"void f() {{\nesp_lcd_rgb_timing_t t = {{ {Members} }};\nt.flags.pclk_active_neg = 1;\n}}";
        Assert.Equal(SamplingEdge.Falling, Import(code).Timings[0].ClockEdge?.Value);
        AssertRefused(() => Import(code.Replace("flags.pclk_active_neg = 1", "h_res = 640")), 2, "different values");
    }

    [Theory]
    [InlineData("wide", 800)]
    [InlineData("NARROW", 640)]
    [InlineData("narrow:2", 640)]
    [InlineData("WIDE_TIMING", 1024)]
    public void TheNodePicksOneOfSeveral(string node, int width) =>
        Assert.Equal(width, Assert.Single(Import(TwoTimings, node).Timings).Horizontal.Active);

    [Fact]
    public void SeveralAreListed()
    {
        AssertRefused(() => Import(TwoTimings), line: null, "wide:1; narrow:2; WIDE_TIMING:3");
        AssertRefused(() => Import(TwoTimings, "narow"), line: null, "'narrow'");
    }

    [Fact]
    public void AnArraysElementIsPickedByItsIndex()
    {
        var code = $"esp_lcd_rgb_timing_t all[] = {{ {{ {Members} }}, {{ {Members.Replace("800", "640")} }} }};";
        Assert.Equal(640, Import(code, "all[1]").Timings[0].Horizontal.Active);
    }

    [Fact]
    public void TwoVariablesOfOneNameAreNotMixed()
    {
        var first = $"{{ esp_lcd_rgb_panel_config_t c = {{ .timings = {{ {Members} }} }}; c.num_fbs = 2; }}\n";
        var code = $"void f() {{\nif (a) {first}else {first.Replace("800", "640")}}}";
        Assert.Equal(800, Import(code, "c:2").Timings[0].Horizontal.Active);
        Assert.Equal(640, Import(code, "c:3").Timings[0].Horizontal.Active);
        AssertRefused(() => Import(code.Replace("num_fbs", "timings.v_res"), "c:2"), 2, "more than once");
    }

    [Theory]
    [InlineData(".data_width = 8, .bits_per_pixel = 16", 2)]
    [InlineData(".data_width = 8, .in_color_format = LCD_COLOR_FMT_RGB565", 2)]
    [InlineData(".data_width = 16, .bits_per_pixel = 16", 1)]
    public void SerialDataDividesTheClockAndThePorches(string bus, int clocksPerPixel)
    {
        var timing = Import($"esp_lcd_rgb_panel_config_t c = {{ {bus}, .timings = {{ {Members} }} }};").Timings[0];
        Assert.Equal(32_000_000 / clocksPerPixel, timing.PixelClockHz.Typ);
        Assert.Equal(800 + (176 / clocksPerPixel), timing.Horizontal.TypicalTotal);
        Assert.Equal(528, timing.Vertical.TypicalTotal);
    }

    [Fact]
    public void WithoutADataWidthOnePixelAClockIsNamedAsAssumed() => AssertNote(Import(Variable), "one pixel a clock");

    [Fact]
    public void AClockThatIsNotKnownIsAbsent()
    {
        var draft = Import(Variable.Replace("32 * 1000 * 1000", "CONFIG_PCLK"));
        Assert.Null(draft.Timings[0].PixelClockHz.Typ);
        AssertNote(draft, "'CONFIG_PCLK' is not defined");
    }

    [Theory]
    [InlineData("800", "LCD_WIDTH", "'LCD_WIDTH' is not defined")]
    [InlineData("800", "0", "h_res is 0")]
    [InlineData("= 88", "= -1", "hsync_back_porch is -1")]
    [InlineData(".v_res = 480,", "", "does not set v_res")]
    public void AFaultIsNamed(string good, string bad, string cause) =>
        AssertRefused(() => Import("\n" + Variable.Replace(good, bad)), 2, cause);

    [Fact]
    public void AMacroThatTheFileLacksIsNamed() =>
        AssertRefused(() => Import("\nesp_lcd_rgb_panel_config_t c = { .timings = OTHER() };"), 2, "'OTHER'");

    [Fact]
    public void ACommentDoesNotMakeTheFormat() =>
        Assert.Equal(
            640,
            Import($"/* {Variable} */\n{BoardSamples.Export(BoardSamples.Panel(), "zephyr").Replace("<800>", "<640>")}")
                .Timings[0]
                .Horizontal.Active
        );

    [Theory]
    [InlineData(Macro + Variable)]
    [InlineData(Assignments)]
    public void DamagedFilesNeverCrash(string code) =>
        AssertNeverCrashes(random => Import(Mutations.Mutate(code, random)));
}
