using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Tests;

/// <summary>
/// Each fix, with its change marked as <c>«old→new»</c>. V500HJ1-PE8 Fhd60 allows 57 to 63 Hz, 1030 to 1325 clocks, 1090 to 1480 lines and
/// 60 to 80 MHz, so that 60 Hz and 1100 clocks leave at most 80e6 / 60 / 1100 = 1212 lines.
/// </summary>
public partial class PanelCodeFixTests
{
    private const string Nearest = "Use the nearest legal value: ";
    private const string Smallest = "Make the smallest change: ";
    private const string Typical = "Use the typical value: ";
    private const string Lines = "[Within(typeof(Fhd60.VTotalLines))]";
    private const string Clock = "[Within(typeof(Fhd60.ClockHz))]";
    private const string Rate = "[Within(typeof(Fhd60.FrameRateHz))]";

    [Theory]
    [InlineData(Nearest + "vTotalLines 1212 lines", "_ = new Fhd60.Timing(60, 1100, «1500→1212»);")]
    [InlineData(
        Nearest + "frameRateHz 63 Hz",
        "_ = new Fhd60.Timing(vTotalLines: 1125, frameRateHz: «70→63», hTotalClocks: 1100);"
    )]
    [InlineData(
        Nearest + "hTotalClocks 1030 clocks, vTotalLines 1090 lines",
        "_ = new Fhd60.Timing(60, «900→1030», «1000→1090»);"
    )]
    [InlineData(Nearest + "vTotalLines 1480 lines", "_ = new Fhd50.Timing(number, number, «1500→1480»);")]
    [InlineData(Nearest + "clockHz 77.9625 MHz", "_ = Fhd60.Timing.FromClock(«90e6→77_962_500», 1100, 1125);")]
    [InlineData(Typical + "VTotalLines.Typ", "_ = new Fhd60.Timing(60, 1100, «1500→Fhd60.VTotalLines.Typ»);")]
    [InlineData(
        Typical + "HTotalClocks.Typ, VTotalLines.Typ",
        "_ = new Fhd60.Timing(60, «1300→Fhd60.HTotalClocks.Typ», «1400→Fhd60.VTotalLines.Typ»);"
    )]
    [InlineData(
        Smallest + "hTotalClocks 1031 clocks, vTotalLines 1293 lines",
        "_ = new Fhd60.Timing(60, «1300→1031», «1400→1293»);"
    )]
    [InlineData("Change one value: vTotalLines 1159 lines", "_ = new Fhd60.Timing(60, 1150, «1200→1159»);")]
    [InlineData("Swap the totals", "_ = new Fhd50.Timing(50, «1400→1030» /* h */, «1030→1400» /* v */);")]
    [InlineData(
        "Swap the totals",
        "const int Across = 1030; _ = new Fhd50.Timing(50, vTotalLines: «Across→1400», hTotalClocks: «1400→Across»);"
    )]
    public Task A_timing_is_made_legal(string title, string marked) => AssertFix(title, marked);

    [Theory]
    [InlineData("Convert pixels to clocks", "_ = new Fhd60.Timing(60, «2200→1100», 1125);")]
    [InlineData("Convert pixels to clocks", "var width = 2200; _ = new Fhd60.Timing(60, «width→width / 2», 1125);")]
    [InlineData("Convert pixels to clocks", "_ = Fhd60.Timing.FromClock(«148_500_000→74_250_000», «2200→1100», 1125);")]
    [InlineData("Convert MHz to Hz", "_ = Fhd60.Timing.FromClock(«74.25→74_250_000», 1100, 1125);")]
    [InlineData(
        "Convert MHz to Hz",
        "const double Mhz = 74.25; _ = Fhd60.Timing.FromClock(«Mhz→Mhz * 1_000_000», 1100, 1125);"
    )]
    [InlineData(
        "Convert MHz to Hz",
        "const float Mhz = 74.25f; _ = Fhd60.Timing.FromClock(«Mhz→74_250_000», 1100, 1125);"
    )]
    [InlineData(
        "Convert MHz to Hz",
        "const decimal Mhz = 74.25m; _ = Fhd60.Timing.FromClock((double)(flag ? «Mhz→Mhz * 1_000_000» : 75e6m), 1100, 1125);"
    )]
    [InlineData(
        "Convert kHz to Hz",
        "const int Khz = 74_250; _ = Fhd60.Timing.FromClock(«Khz→Khz * 1000», 1100, 1125);"
    )]
    public Task A_unit_is_converted(string title, string marked) => AssertFix(title, marked);

    [Theory]
    [InlineData("_ = new V500HJ1_PE8.«Fhd60→Fhd50».Timing(50, 1100, 1125);")]
    [InlineData(
        "var timing = V500HJ1_PE8.«Fhd60→Fhd50».Timing.FromClock(61_875_000, 1100, 1125); Console.WriteLine(timing.ClockHz);"
    )]
    [InlineData("«Fhd60→Fhd50».Timing timing = new(50, 1100, 1125); Console.WriteLine(timing);")]
    [InlineData("«Fhd60→Fhd50».Timing timing = new «Fhd60→Fhd50».Timing(50, 1100, 1125); PanelTiming any = timing;")]
    [InlineData("PanelTiming any = new «Fhd60→Fhd50».Timing(50, 1100, 1125);")]
    public Task The_mode_is_switched(string marked) => AssertFix("Switch to mode Fhd50", marked);

    [Theory]
    [InlineData("Use(new Fhd60.Timing(50, 1100, 1125)); void Use(Fhd60.Timing timing) { }")]
    [InlineData("var timing = new Fhd60.Timing(50, 1100, 1125); Use(timing); void Use(Fhd60.Timing timing) { }")]
    [InlineData("var timing = new Fhd60.Timing(50, 1100, 1125); timing = Fhd60.Timing.Typical;")]
    [InlineData("Fhd60.Timing Make() => new(50, 1100, 1125);")]
    [InlineData("Fhd60.Timing first = new(50, 1100, 1125), second = Fhd60.Timing.Typical;")]
    [InlineData("var timing = flag ? new Fhd60.Timing(50, 1100, 1125) : Fhd60.Timing.Typical;")]
    [InlineData("var timing = Fhd60.Timing.Typical; _ = timing = new Fhd60.Timing(50, 1100, 1125);")]
    public async Task The_mode_stays_where_other_code_needs_its_type(string code) =>
        Assert.Equal(
            [Nearest + "frameRateHz 57 Hz", Typical + "FrameRateHz.Typ"],
            (await FixesOf(code)).Select(fix => fix.Title)
        );

    [Theory]
    [InlineData(Nearest + "vTotalLines 1212 lines", "_ = Fhd60.Timing.Typical.With(vTotalLines: «1500→1212»);")]
    [InlineData(Smallest + "vTotalLines 1212 lines", "_ = Fhd60.Timing.Typical.With(vTotalLines: «1400→1212»);")]
    [InlineData(
        Smallest + "vTotalLines 1159 lines",
        "_ = Fhd60.Timing.Typical.With(hTotalClocks: 1150).With(vTotalLines: «1200→1159»);"
    )]
    [InlineData(
        Typical + "VTotalLines.Typ",
        "_ = Fhd60.Timing.Typical.With(vTotalLines: «1500→Fhd60.VTotalLines.Typ»).With(hTotalClocks: 1150);"
    )]
    [InlineData(
        Nearest + "vTotalLines 1212 lines, and in a later With: hTotalClocks 1100 clocks",
        "_ = Fhd60.Timing.Typical.With(vTotalLines: «1500→1212»).With(hTotalClocks: «1150→1100»);"
    )]
    [InlineData(
        Nearest + "vTotalLines 1212 lines, and in a later With: hTotalClocks 1100 clocks",
        "Fhd60.Timing tall = new(60, 1100, «1500→1212»); _ = tall.With(frameRateHz: 60).With(hTotalClocks: «1150→1100»);"
    )]
    public Task A_chain_of_With_is_legal_to_its_end(string title, string marked) => AssertFix(title, marked);

    [Theory]
    [InlineData(Nearest + "vTotalLines 1212 lines", "_ = new Fhd60.Timing(60, 1100, flag ? 1125 : «1500→1212»);")]
    [InlineData(
        Smallest + "vTotalLines 1212 lines",
        "_ = new Fhd60.Timing(60, 1100, number switch { 0 => «1400→1212», _ => 1125 });"
    )]
    [InlineData(
        Typical + "FrameRateHz.Typ",
        "_ = new Fhd60.Timing(flag ? «70→Fhd60.FrameRateHz.Typ» : 59, 1100, 1125);"
    )]
    [InlineData(
        Nearest + "vTotalLines 1212 lines",
        "_ = Fhd60.Timing.Typical.With(vTotalLines: flag ? «1500→1212» : null);"
    )]
    public Task Only_the_arm_at_fault_changes(string title, string marked) => AssertFix(title, marked);

    [Theory]
    [InlineData(
        Nearest + "vTotalLines 1212 lines",
        "const int Lines = «1500→1212»; _ = new Fhd60.Timing(60, 1100, Lines);"
    )]
    [InlineData(Nearest + "frameRateHz 63 Hz", "var rate = «70.5→63.0»; _ = new Fhd60.Timing(rate, 1100, 1125);")]
    [InlineData(
        Nearest + "vTotalLines 1212 lines",
        "var lines = 1500; _ = new Fhd60.Timing(60, 1100, «lines→1212»); Console.WriteLine(lines);"
    )]
    public Task A_local_changes_only_if_nothing_else_reads_it(string title, string marked) => AssertFix(title, marked);

    [Theory]
    [InlineData("_ = new Fhd60.Timing(60, 1100, /* a */ «1080 /* b */ + 420→1212 /* b */» /* c */);")]
    [InlineData("_ = new Fhd60.Timing(60, 1100,\r\n\t«1080 // active\r\n\t+ 420→1212 // active\r\n\t»);")]
    [InlineData(
        "_ = new Fhd60.Timing(60, 1100, «1080 /** active */ + /// blank\n  420→1212 /** active */ /// blank\n  »);"
    )]
    public Task Comments_inside_the_old_value_stay(string marked) =>
        AssertFix(Nearest + "vTotalLines 1212 lines", marked);

    [Fact]
    public async Task A_value_that_holds_a_directive_is_left_alone() =>
        Assert.Empty(await FixesOf("_ = new Fhd60.Timing(60, 1100, 1080\n#if TALL\n+ 100\n#else\n+ 420\n#endif\n);"));

    [Theory]
    [InlineData(
        Nearest + "t5 500 ms",
        "_ = new PowerDelays(t5: «TimeSpan.FromSeconds(0.1)→TimeSpan.FromMilliseconds(500)»);"
    )]
    [InlineData(Nearest + "t1 0.5 ms", "_ = new PowerDelays(t1: «TimeSpan.Zero→TimeSpan.FromTicks(5000)»);")]
    [InlineData(
        Smallest + "t7 50 ms",
        "_ = new PowerDelays(t2: TimeSpan.FromMilliseconds(50), t7: TimeSpan.FromMilliseconds(«80→50»));"
    )]
    [InlineData(
        "Change one value: t2 80 ms",
        "_ = new PowerDelays(t2: TimeSpan.FromMilliseconds(«50→80»), t7: TimeSpan.FromMilliseconds(80));"
    )]
    [InlineData(Smallest + "t7 200 ms", "_ = new PowerDelays(t7: TimeSpan.FromMilliseconds(«300→200»));")]
    public Task A_delay_is_made_legal(string title, string marked) => AssertFix(title, marked);

    [Theory]
    [InlineData(Nearest + "1480 lines", $"Set(«1500→1480»); void Set({Lines} int lines) {{ }}")]
    [InlineData(Nearest + "1480 lines", $"Set(«1500L→1480L»); void Set({Lines} long lines) {{ }}")]
    [InlineData(Nearest + "1480 lines", $"Set(«1500→1480»); void Set({Lines} ushort lines) {{ }}")]
    [InlineData(Nearest + "1480 lines", $"}}\nvoid Set({Lines} int? lines = «1500→1480») {{")]
    [InlineData(Nearest + "63 Hz", $"Set(«63.5f→63f»); void Set({Rate} float rate) {{ }}")]
    [InlineData(Nearest + "63 Hz", $"Set(«63.5m→63m»); void Set({Rate} decimal rate) {{ }}")]
    [InlineData(
        Nearest + "80000 kHz",
        "Set(«90_000→80000»); void Set([Within(typeof(Fhd60.ClockHz), PanelUnit.Kilohertz)] int clock) { }"
    )]
    [InlineData(
        Nearest + "500 ms",
        "Wait(«TimeSpan.Zero→TimeSpan.FromMilliseconds(500)»); void Wait([Within(typeof(Power.T5Milliseconds))] TimeSpan delay) { }"
    )]
    [InlineData(Typical + "VTotalLines.Typ", $"Set(«1500→Fhd60.VTotalLines.Typ»); void Set({Lines} long lines) {{ }}")]
    [InlineData(
        Typical + "VTotalLines.Typ",
        $"Set(«1500→(ushort)Fhd60.VTotalLines.Typ»); void Set({Lines} ushort lines) {{ }}"
    )]
    [InlineData(
        Typical + "FrameRateHz.Typ",
        $"Set(«70→(decimal)Fhd60.FrameRateHz.Typ»); void Set({Rate} decimal rate) {{ }}"
    )]
    [InlineData(
        "Convert MHz to Hz",
        $"const int Mhz = 74; Set(«Mhz→Mhz * 1_000_000»); void Set({Clock} long clock) {{ }}"
    )]
    [InlineData(
        "Convert pixels to clocks",
        "Set(«2200→1100»); void Set([Within(typeof(Fhd60.HTotalClocks))] int clocks) { }"
    )]
    public Task A_value_for_Within_keeps_its_type(string title, string marked) => AssertFix(title, marked);

    [Theory]
    [InlineData(Nearest + "1480 lines", "«70_000→1480L»")]
    [InlineData(Typical + "VTotalLines.Typ", "«70_000→(long)Fhd60.VTotalLines.Typ»")]
    public Task A_fix_selects_the_same_overload(string title, string marked) =>
        AssertFix(title, $"Set({marked}); }}\nvoid Set({Lines} long lines) {{ }}\nvoid Set(ushort register) {{");

    [Theory]
    [InlineData(
        Nearest + "hSyncClocks 40 clocks",
        "_ = ACME_101.Wvga.Timing.FromPorches(33.3e6, 210, «50→40», 40, 22, 3, 20);"
    )]
    [InlineData(
        Typical + "HSyncClocks.Typ",
        "_ = ACME_101.Wvga.Timing.FromPorches(33.3e6, 210, «50→ACME_101.Wvga.HSyncClocks.Typ», 40, 22, 3, 20);"
    )]
    [InlineData("Convert MHz to Hz", "_ = ACME_101.Wvga.Timing.FromPorches(«33.3→33_300_000», 210, 6, 40, 22, 3, 20);")]
    public Task Porches_are_made_legal(string title, string marked) => AssertFix(title, marked);

    [Theory]
    [InlineData(
        "new Fhd60.Timing(60, 2200, 1125)",
        "It looks like whole pixels, and the panel takes 2 pixels a clock: write 1100."
    )]
    [InlineData(
        "Fhd60.Timing.FromClock(148.5e6, 1100, 1125)",
        "It looks like the whole-pixel clock, and the panel takes 2 pixels a clock: write 74250000."
    )]
    [InlineData(
        "Fhd60.Timing.FromClock(74.25, 1100, 1125)",
        "It looks like MHz, and the value is in Hz: write 74250000."
    )]
    [InlineData(
        "Fhd60.Timing.FromClock(74_250, 1100, 1125)",
        "It looks like kHz, and the value is in Hz: write 74250000."
    )]
    [InlineData(
        "new Fhd50.Timing(50, 1400, 1030)",
        "The horizontal and the vertical total look swapped: the other way round, the timing is legal."
    )]
    [InlineData(
        "new Fhd60.Timing(60, 1100, 1080)",
        "That is the active size. The total adds the blanking. Nearest legal: 60 Hz × 1100 clocks × 1090 lines."
    )]
    [InlineData(
        "new Fhd60.Timing(60, 1920, 1125)",
        "That is the active size. The total adds the blanking, and counts clocks. Nearest legal: 60 Hz × 1185 clocks × 1125 lines."
    )]
    [InlineData("new Fhd60.Timing(50, 1100, 1125)", "These values are legal in mode Fhd50.")]
    public async Task A_usual_mistake_is_named(string code, string ending)
    {
        var diagnostic = Assert.Single((await FixWorkspace.Open(InMethod($"_ = {code};"))).Diagnostics);
        Assert.Equal(ending, diagnostic.GetMessage(CultureInfo.InvariantCulture).Split("(section 6.1). ")[^1]);
    }

    private static string InMethod(string code, int index = 0) =>
        $"using static PanelSdk.Panels.V500HJ1_PE8;\nclass Tool{index} {{ void Run(bool flag, int number) {{\n{code}\n}} }}";

    private static async Task<List<(string Title, string Text)>> FixesOf(string code)
    {
        var workspace = await FixWorkspace.Open(InMethod(code));
        Assert.NotEmpty(workspace.Diagnostics);
        var fixes = await workspace.Fixes(workspace.Diagnostics[0]);
        await FixWorkspace.AssertClean(fixes.Select((fix, index) => fix.Text.Replace("Tool0", $"Tool{index}")));
        return fixes;
    }

    private static async Task AssertFix(string title, string marked)
    {
        var fixes = await FixesOf(Change().Replace(marked, "$1"));
        Assert.True(
            fixes.Contains((title, InMethod(Change().Replace(marked, "$2")))),
            string.Join("\n", fixes.Select(fix => $"{fix.Title}: {fix.Text.Split('\n', 3)[2]}"))
        );
    }

    [GeneratedRegex("«(.*?)→(.*?)»", RegexOptions.Singleline)]
    private static partial Regex Change();
}
