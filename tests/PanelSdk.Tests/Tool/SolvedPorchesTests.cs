using System.Text;
using System.Text.Json;
using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests;

/// <summary>Porches on their way from <c>solve</c> to an export. The panels in this file are made up.</summary>
public class SolvedPorchesTests : ToolRig
{
    private const string NarrowSync = """
        format: 1
        model: P
        modes:
          M:
            h-active: 1200
            v-active: 1920
            clock: { min: 140, typ: 150, max: 170, unit: MHz }
            frame-rate: { typ: 60, unit: Hz }
            h-front-porch: { min: 40, typ: 40, max: 90 }
            h-sync: { min: 1, typ: 1, max: 40 }
            h-back-porch: { min: 30, typ: 30, max: 60 }
            v-front-porch: { min: 20, typ: 30, max: 40 }
            v-sync: { min: 1, typ: 1, max: 8 }
            v-back-porch: { min: 20, typ: 24, max: 40 }
        """;

    private const string Totals = """
        format: 1
        model: P
        modes:
          M:
            h-active: 800
            v-active: 480
            clock: { min: 20, typ: 30, max: 50, unit: MHz }
            h-total: { min: 850, typ: 1000, max: 1200 }
            v-total: { min: 490, typ: 500, max: 600 }
        """;

    private const string Serial = """
        format: 1
        model: P
        interface: rgb
        link: { clocks-per-pixel: 3, bits-per-color: 8 }
        modes:
          M:
            h-active: 320
            v-active: 240
            clock: { min: 18, typ: 19.5, max: 24, unit: MHz }
            h-total: { min: 1100, typ: 1224, max: 1300 }
            v-total: 262
        """;

    public SolvedPorchesTests()
    {
        Write("narrow.panel.yaml", NarrowSync);
        Write("totals.panel.yaml", Totals);
        Write("serial.panel.yaml", Serial);
        Write("mixed.panel.yaml", Totals + "\n    h-front-porch: { typ: 40 }\n    h-sync: { typ: 20 }");
    }

    [Fact]
    public void Solve_prints_the_porches_and_the_options_that_export_them()
    {
        var text = Run(0, "solve @narrow.panel.yaml --min-h-sync 32 --min-v-sync 2");

        Assert.Matches("1302 +1975 .* 40/32/30 +29/2/24\n", text);
        Assert.Contains("first: --mode M --frame-rate 60 --h-porches 40/32/30 --v-porches 29/2/24\n", text);
    }

    [Theory]
    [InlineData("@narrow.panel.yaml", "--min-h-sync 32 --min-v-sync 2", " 1200 1240 1272 1302 1920 1949 1951 1975")]
    [InlineData("@totals.panel.yaml", "--min-h-sync 120 --min-v-sync 18", " 800 840 960 1000 480 481 499 500")]
    [InlineData("@totals.panel.yaml", "--min-v-sync 8 --clock 30MHz", " 30.00 800 850 900 1000 480 484 492 500")]
    [InlineData("@totals.panel.yaml", "--frame-rate 59.941", " 800 850 900 1000 480 484 489 500")]
    [InlineData("@mixed.panel.yaml", "", " 800 840 860 1000 480 484 489 500")]
    [InlineData("@mixed.panel.yaml", "--min-v-sync 8", " 800 840 860 1000 480 484 492 500")]
    [InlineData("@serial.panel.yaml", "--min-h-sync 100", " 320 342 376 408 240 244 249 262")]
    [InlineData("V500HJ1-PE8", "--mode Fhd60 --min-h-sync 50", " 1920 1990 2090 2200 1080 1084 1089 1125")]
    public void The_printed_options_export_the_first_timing(string panel, string source, string modeline)
    {
        var options = (string?)Json(0, $"solve {panel} {source}")["exportOptions"];

        Assert.Contains(modeline, Run(0, $"export {panel} {options} --format modeline"));
        Assert.StartsWith("Legal:", Run(0, $"check {panel} {options}"));
    }

    [Fact]
    public void Porches_that_are_ours_are_said_to_be()
    {
        Assert.Contains("PanelSdk chose the porches", Run(0, "solve @totals.panel.yaml --min-h-sync 120"));
        Assert.DoesNotContain("chose", Run(0, "solve @narrow.panel.yaml --min-h-sync 32"));
    }

    [Fact]
    public void A_solved_timing_keeps_its_porches_in_code_and_can_still_be_stored()
    {
        var timing = V500HJ1_PE8.Fhd60.Spec.Solve(60, new() { MinHSyncClocks = 50 }).Timings[0];
        var file = PanelExport.Export(V500HJ1_PE8.Spec, timing, "dts");

        Assert.Equal(new Porches(35, 50, 55), timing.HPorches);
        Assert.Contains("hsync-len = <100>", Encoding.UTF8.GetString(file.Content.Span));
        Assert.Equal(
            V500HJ1_PE8.Fhd60.Timing.Typical,
            JsonSerializer.Deserialize<V500HJ1_PE8.Fhd60.Timing>(JsonSerializer.Serialize(timing))
        );
    }

    [Theory]
    [InlineData(1, "check @narrow.panel.yaml --h-porches 40/41/30", "41 clocks is above 40")]
    [InlineData(1, "export @narrow.panel.yaml --v-porches 19/2/24 --format dts", "19 lines is below 20")]
    [InlineData(1, "check @totals.panel.yaml --h-porches 1/1/1", "803 clocks is below 850")]
    [InlineData(1, "check @totals.panel.yaml --h-porches 2147483647/2147483647/1", "Illegal:")]
    [InlineData(0, "check @totals.panel.yaml --h-porches 50/50/100", "h-front-porch, h-sync and h-back-porch")]
    [InlineData(0, "export @totals.panel.yaml --h-porches 10/20/170 --v-total 510 --format modeline", " 810 830 1000 ")]
    [InlineData(2, "check @narrow.panel.yaml --h-porches 40/32", "three whole numbers")]
    [InlineData(2, "check @narrow.panel.yaml --v-porches 40/-1/3", "three whole numbers")]
    [InlineData(2, "check @narrow.panel.yaml --h-porches 40/32/30 --h-total 1302", "not both")]
    [InlineData(2, "check @narrow.panel.yaml @narrow.panel.yaml --h-porches 40/32/30", "in one way")]
    public void Given_porches_are_judged(int exitCode, string command, string part) =>
        Assert.Contains(part, Run(exitCode, command));

    [Fact]
    public void A_rounded_clock_is_told_apart_from_the_wanted_one()
    {
        // 60 × 1306 × 1981 = 155,231,160.
        var modeline = Run(0, "export @narrow.panel.yaml --h-total 1306 --v-total 1981 --format modeline --json");

        Assert.Contains("155.231 MHz and not 155.2312 MHz", modeline);
    }

    [Theory]
    [InlineData("h-front-porch: { typ: 40 }; h-sync: { typ: 20 }", 1000, 40, 20, 140)]
    [InlineData("h-front-porch: { typ: 40 }; h-sync: { typ: 20 }", 1100, 40, 20, 240)]
    [InlineData("h-front-porch: { typ: 40 }; h-sync: { typ: 20 }", 850, 29, 20, 1)]
    [InlineData("h-front-porch: { typ: 40 }; h-sync: { typ: 20 }; h-back-porch: { min: 5 }", 1000, 40, 20, 140)]
    [InlineData("h-front-porch: { typ: 40 }; h-back-porch: { typ: 150 }", 1000, 40, 10, 150)]
    [InlineData("h-front-porch: { typ: 40 }", 1000, 40, 50, 110)]
    [InlineData("h-sync: { typ: 20 }", 1000, 50, 20, 130)]
    [InlineData("h-back-porch: { typ: 60 }", 1000, 90, 50, 60)]
    public void Typical_porches_stay_and_the_others_take_the_rest(string rows, int total, int front, int sync, int back)
    {
        var yaml = $"{Totals}; {rows}".Replace("; ", "\n    ");
        var mode = SpecAssert.Valid(yaml).Modes[0];

        Assert.Equal(new Porches(front, sync, back), mode.Create(60, total, 500).HPorches);
    }
}
