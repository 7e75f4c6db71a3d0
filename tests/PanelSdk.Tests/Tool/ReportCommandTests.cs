namespace PanelSdk.Tests;

public class ReportCommandTests : ToolRig
{
    [Theory]
    [InlineData(0, "list", "V650DJ5-QS2  65 in")]
    [InlineData(0, "show v500hj1_pe8", "SELLVDS")]
    [InlineData(0, "show V420DK1-KS1", "modes.Uhd24.v-total.min: Erratum")]
    [InlineData(
        0,
        "check V500HJ1-PE8 --mode fhd60 --frame-rate 59,94 --h-total 1,100 --v-total 1125",
        "Legal: 59.94 Hz × 1100 clocks × 1125 lines"
    )]
    [InlineData(0, "check V500HJ1-PE8 --clock 74.25MHz --h-total 1320", "in V500HJ1-PE8 Fhd50")]
    [InlineData(
        1,
        "check V500HJ1-PE8 --mode Fhd60 --frame-rate 60 --h-total 1300 --v-total 1400",
        "Nearest legal: 60 Hz × 1031 clocks × 1293 lines."
    )]
    [InlineData(1, "check V500HJ1-PE8 --clock 74250000 --h-total 0 --v-total 2147483647", "0 clocks is below 1030")]
    [InlineData(0, "solve V500HJ1-PE8 --mode Fhd60 --frame-rate 59.94", "74.17575 MHz")]
    [InlineData(1, "solve V420DK1-KS1 --mode Uhd24 --frame-rate 23", "no totals keep")]
    [InlineData(1, "compare V420DK1-KS1 V500HJ1-PE8", "Pin 2: the cable puts 12 V (Vin) on the I2C signal SCL.")]
    [InlineData(0, "compare S850DJJ-D02 S850DJJ-D02", "Yes:")]
    [InlineData(0, "label V500HJ1-PE8 Rev. C1 AB1C1XX7CY20042", "revision C1, made 2017-12-31")]
    public void A_report_is_plain_text_or_json(int exitCode, string command, string part)
    {
        var text = Run(exitCode, command);

        Assert.Contains(part, text);
        Assert.DoesNotMatch("\u001B|\r| \n", text);
        Assert.NotNull(Json(exitCode, command));
    }

    [Theory]
    [InlineData("lsit", "Did you mean 'list'?")]
    [InlineData("show", "argument")]
    [InlineData("show V500HJ1-PE9", "Did you mean 'V500HJ1-PE8'?")]
    [InlineData("show @none.panel.yaml", "no such file")]
    [InlineData("check V500HJ1-PE8 --mode Fhd6O", "Did you mean 'Fhd60'?")]
    [InlineData("check V500HJ1-PE8", "Choose a mode")]
    [InlineData("check V650DJ5-QS2 --frame-rate 60", "no timing modes")]
    [InlineData("check V500HJ1-PE8 --clock 74.25", "needs a unit")]
    [InlineData("check V500HJ1-PE8 --frame-rate NaN", "not a number")]
    [InlineData("check V500HJ1-PE8 --frame-rate 60 --clock 74MHz", "in one way")]
    [InlineData("check V500HJ1-PE8 --framerate 60", "Did you mean '--frame-rate'?")]
    [InlineData("solve V500HJ1-PE8 --mode Fhd60 --h-multiple 0", "whole number from 1")]
    [InlineData("solve V500HJ1-PE8 --mode Fhd60 --count 5000", "1 to 1000")]
    [InlineData("label V500HJ1-PE8 AAAAAAA3D110001", "must be a month")]
    [InlineData("capture V850DK1-Q02 @x.vcd", "no power sequence")]
    [InlineData("pattern V500HJ1-PE8 wite -o @x.png", "Did you mean 'white'?")]
    [InlineData("export V500HJ1-PE8 --mode Fhd60 --format dtss", "Did you mean 'dts'?")]
    [InlineData("export V500HJ1-PE8 --mode Fhd60 --format edid", "-o")]
    [InlineData("new Spec -o @x.panel.yaml", "cannot be a model")]
    public void Bad_usage_says_what_to_do(string command, string part)
    {
        Assert.Contains(part, Run(2, command));
        Assert.Contains(part, Json(2, command)["error"]!.ToString());
        Assert.Empty(Files);
    }

    [Fact]
    public void A_terminal_gets_colour() =>
        Assert.Contains("\u001B[", Run(0, "check V500HJ1-PE8 --mode Fhd60", isColored: true));

    [Fact]
    public void Check_gives_the_margin_to_each_limit_and_the_nearest_timing()
    {
        var timing = Json(1, "check V500HJ1-PE8 --mode Fhd60 --v-total 1500")["timings"]![0]!;

        // 60 Hz × 1100 × 1500 is 99 MHz, and 80 MHz leaves room for 1212 lines.
        Assert.Equal([3, 70, -20, -19_000_000], timing["margins"]!.AsArray().Select(row => (double)row!["margin"]!));
        Assert.Equal(1212, (int)timing["nearest"]!["vTotalLines"]!);
    }

    [Fact]
    public void Compare_lists_the_timings_that_both_accept() =>
        Assert.Equal(
            ["Uhd50 Uhd50", "Uhd60 Uhd60", "Uhd60 Uhd60Stereo"],
            Json(1, "compare S850DJJ-D02 V420DK1-KS1")["timings"]!
                .AsArray()
                .Select(row => $"{row!["fittedMode"]} {row["replacementMode"]}")
        );

    [Fact]
    public void Lint_reports_in_the_compilers_form()
    {
        Write("a.panel.yaml", ExampleSpecs.Acme);
        Write("b.panel.yaml", ExampleSpecs.Acme.Replace("vendor", "vendr"));

        Assert.Equal("1 file, 0 errors.\n", Run(0, "lint @a.panel.yaml @a.panel.yaml"));
        Assert.Matches(
            @"b\.panel\.yaml\(3,1\): error PANEL102: .*\n.*b\.panel\.yaml\(2,8\): error PANEL107",
            Run(1, "lint @a.panel.yaml @b.panel.yaml")
        );
        Assert.Contains("PANEL102", Run(2, "show @b.panel.yaml"));
    }

    [Fact]
    public void A_specs_text_is_neither_markup_nor_a_control_sequence()
    {
        Write("a.panel.yaml", SpecAssert.Acme("High or open selects VESA", "\"[red]x\\e[2J\""));

        Assert.Contains("[red]x [2J", Run(0, "show @a.panel.yaml"));
    }

    [Theory]
    [InlineData("", 40)]
    [InlineData(":0.5..1V", 10)]
    [InlineData(":level:1v", 10)]
    public void Capture_takes_thresholds(string flags, double t2)
    {
        Write("scope.csv", "x-axis,1,2\nsecond,Volt,Volt\n-0.01,0,0\n0,12,0\n0.01,12,1.1\n0.04,12,3.3\n");

        var report = Json(0, $"capture V500HJ1-PE8 @scope.csv --map 1=VCC,2=Video{flags}");

        Assert.Equal(t2, (double)report["findings"]![1]!["measuredMilliseconds"]!);
    }

    [Theory]
    [InlineData(0, "0.62")]
    [InlineData(1, "0.5")]
    public void Capture_judges_a_recording(int exitCode, string backlightSeconds)
    {
        Write("on.csv", $"Time [s],D0,D1,D2\n0,0,0,1\n0.1,1,0,1\n0.12,1,1,1\n{backlightSeconds},1,1,0\n1,1,1,0\n");

        Assert.Equal(
            exitCode == 0 ? "pass" : "fail",
            Json(exitCode, "capture V500HJ1-PE8 @on.csv --map D0=VCC,D1=video:level --map D2=Backlight:low")[
                "verdict"
            ]!.ToString()
        );
    }
}
