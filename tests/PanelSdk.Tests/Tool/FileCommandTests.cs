using PanelSdk.Specs;

namespace PanelSdk.Tests;

public class FileCommandTests : ToolRig
{
    [Fact]
    public void A_new_spec_passes_lint_and_is_replaced_only_with_force()
    {
        Write("x.panel.yaml", "mine");

        Assert.Contains("--force", Run(2, "new A:\"1 -o @x.panel.yaml"));
        Assert.Equal("mine", File.ReadAllText(PathOf("x.panel.yaml")));
        Run(0, "new A:\"1 -o @x.panel.yaml --force");
        Assert.Equal("A:\"1", SpecFile.Load(PathOf("x.panel.yaml")).Model);
        Assert.Equal(["x.panel.yaml"], Files);
    }

    [Fact]
    public void An_illegal_timing_is_not_exported()
    {
        Assert.Contains("needs 92.4 MHz", Run(1, "export V500HJ1-PE8 --mode Fhd60 --v-total 1400 --format c -o @x.h"));
        Assert.Empty(Files);
    }

    [Theory]
    [InlineData("dts")]
    [InlineData("amlogic")]
    [InlineData("edid")]
    [InlineData("modeline")]
    [InlineData("linux-c")]
    [InlineData("esp-idf")]
    [InlineData("stm32-ltdc")]
    [InlineData("zephyr")]
    [InlineData("raspberry-pi")]
    public void What_is_exported_passes_check_and_imports_to_the_same_timing(string format) =>
        Assert.All(
            PlainTimingRule.BuiltInModes.Intersect(ExportBench.ModesFor(format).Select(each => each.Mode)),
            mode =>
            {
                Run(0, $"export {mode.Model} --mode {mode.Name} --format {format} -o @timing --force");
                var checkedTiming = Json(0, $"check {mode.Model} @timing")["timings"]![0]!["timing"]!;
                Run(0, "import @timing -o @x.panel.yaml --force");
                var imported = SpecFile.Load(PathOf("x.panel.yaml")).Modes[0].Typical;

                Assert.Equal(
                    (mode.Typical.HTotalClocks, mode.Typical.VTotalLines),
                    ((int)checkedTiming["hTotalClocks"]!, (int)checkedTiming["vTotalLines"]!)
                );
                Assert.Equal(
                    (mode.Typical.HTotalPixels, mode.Typical.VTotalLines),
                    (imported.HTotalPixels, imported.VTotalLines)
                );
                Assert.Equal(mode.Typical.PixelClockHz, imported.PixelClockHz, tolerance: 10_000);
            }
        );

    [Theory]
    [InlineData(0, "148.5 1920 2448 2492 2640 1080 1084 1089 1125", "Fhd50")]
    [InlineData(1, "173.0 1920 2048 2248 2576 1080 1083 1088 1120", "86.5 MHz is above 80 MHz")]
    [InlineData(1, "148.5 1920 2008 2052 2201 1080 1084 1089 1125", "no whole number of clocks")]
    [InlineData(1, "74.25 1280 1390 1430 1650 720 725 730 750", "takes 1920 × 1080")]
    public void Check_finds_the_mode_of_a_file(int exitCode, string modeline, string part)
    {
        Write("mode.txt", $"Modeline \"m\" {modeline} +hsync +vsync\n");

        Assert.Contains(part, Run(exitCode, "check V500HJ1-PE8 @mode.txt"));
    }

    [Fact]
    public void An_import_invents_no_limits()
    {
        Write("mode.txt", "Modeline \"m\" 148.5 1920 2008 2052 2200 1080 1084 1089 1125\n");
        var mode = SpecAssert.Valid(Run(0, "import @mode.txt --model M")).Modes.Single();

        Assert.All(mode.Limits, limit => Assert.Null(limit.Min ?? limit.Max));
        Assert.Equal(new Porches(88, 44, 148), mode.Typical.HPorches);
    }

    [Fact]
    public void A_fault_in_the_source_is_named_at_its_line_there()
    {
        Write("pins.csv", "Pin,Name\n1,VCC\n2,GND\n2,SDA\n");

        Assert.Matches(@"pins\.csv\W+4\W.*given twice", Run(2, "import @pins.csv -o @x.panel.yaml"));
        Assert.Equal(["pins.csv"], Files);
    }

    [Fact]
    public void Vectors_hold_one_word_a_clock()
    {
        Assert.Contains(
            "The mapping is VESA. CNF1 pin 7 SELLVDS: high or open.",
            Run(0, "pattern V500HJ1-PE8 red -o @red.hex")
        );
        var words = File.ReadLines(PathOf("red.hex"))
            .Where(line => !line.StartsWith("//", StringComparison.Ordinal))
            .ToList();

        // VESA: R5 to R0 on pair 0, DE on pair 2, and R7 and R6 on pair 3.
        Assert.Equal((960 * 1080, "0340003F0340003F"), (words.Count, words.Distinct().Single()));
    }

    [Fact]
    public void A_picture_has_the_panels_size()
    {
        Run(0, "pattern V500HJ1-PE8 -o @x.png");

        Assert.Equal(
            "89504E470D0A1A0A0000000D494844520000078000000438",
            Convert.ToHexString(File.ReadAllBytes(PathOf("x.png"))[..24])
        );
    }
}
