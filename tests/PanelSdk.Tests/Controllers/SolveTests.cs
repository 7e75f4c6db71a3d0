using PanelSdk.Controllers;
using PanelSdk.Panels;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Controllers;

public class SolveTests
{
    [Fact]
    public void It_agrees_with_trying_every_porch_and_every_divider()
    {
        var random = new Random(14);
        var solved = 0;
        for (var round = 0; round < 300; round++)
        {
            var pair = new RandomEnds(random);
            var solution = pair.Controller.Solve(pair.Mode, pair.FrameRateHz, pair.TolerancePpm, count: 3);

            Assert.Equal(
                pair.BestTotals(count: 3),
                solution.Settings.Select(each => (each.Timing.HTotalClocks, each.Timing.VTotalLines))
            );
            Assert.Equal(solution.Settings.Count == 0, solution.Reason is { Length: > 0 });
            Assert.All(solution.Settings, setting => Assert.True(pair.Accepts(setting.Timing), $"{setting}\n{pair}"));
            solved += Math.Sign(solution.Settings.Count);
        }

        // Both outcomes must be common, or half of the comparison would prove nothing.
        Assert.InRange(solved, 75, 225);
    }

    // Fuzzing found these as hangs: each of 65,535 totals tried 4,095 sync widths.
    // The sheet has 46 for sync plus back porch with a sync of at most 40, and a front porch of at least 7 lines.
    [Theory]
    [InlineData("h-back-porch: { max: 3 }", "No line suits both", "6 to 45 clocks for h-back-porch")]
    [InlineData("v-front-porch: { max: 0 }", "No frame suits both", "7 to 147 lines for v-front-porch")]
    public void A_porch_that_rules_out_every_total_is_named(string row, string verdict, string ofPanel)
    {
        var controller = Parse.ControllerWith($"timing:\n  {row}");

        var reason = controller.Solve(AT070TN92.Wvga.Spec, frameRateHz: 60).Reason!;

        Assert.StartsWith(verdict, reason, StringComparison.Ordinal);
        Assert.Contains(ofPanel, reason, StringComparison.Ordinal);
        Assert.Contains($"for {row.Split(':')[0]}", reason.Split("; but ")[1], StringComparison.Ordinal);
    }

    // The files are as the fuzzer left them.
    [Theory]
    [InlineData("1.yaml", "h-back-porch")]
    [InlineData("2.yaml", "v-front-porch")]
    [InlineData("3.yaml", "h-back-porch")]
    [InlineData("4.yaml", "h-back-porch")]
    [InlineData("5.yaml", "h-back-porch")]
    [InlineData("6.yaml", "h-back-porch")]
    [InlineData("7.yaml", "h-back-porch")]
    [InlineData("8.yaml", "h-back-porch")]
    public void A_file_that_hung_the_search_is_refused_for_its_porch(string file, string porch)
    {
        var controller = ControllerFile.Load(Repository.PathOf($"tests/PanelSdk.Tests/Controllers/FuzzedHangs/{file}"));

        var isDriven = controller.TryDrive(AT070TN92.Wvga.Timing.Typical, out _, out var violations);
        var solution = controller.Solve(AT070TN92.Wvga.Spec, frameRateHz: 60);

        Assert.False(isDriven);
        Assert.Contains(violations, violation => violation.Message.Contains(porch, StringComparison.Ordinal));
        Assert.Empty(solution.Settings);
    }

    [Theory]
    [InlineData(800, "h-sync + h-back-porch = 2001", 2, "h-sync", "h-back-porch")]
    [InlineData(800, "h-front-porch = h-back-porch + 1", 2, "h-front-porch", "h-back-porch")]
    [InlineData(801, "h-sync + h-back-porch = 2000", 2, "h-front-porch", "h-total")]
    [InlineData(1366, "h-sync <= 2000", 16, "h-front-porch", "h-sync", "h-back-porch", "h-total")]
    public void Multiples_that_rule_out_every_total_are_all_named(
        int active,
        string rule,
        int multiple,
        params string[] keys
    )
    {
        var panel = Parse.Panel(
            $$"""
            format: 1
            model: ODD
            modes:
              M:
                h-active: {{active}}
                v-active: 480
                clock: { min: 20, typ: 100, max: 200, unit: MHz }
                h-front-porch: { min: 1, max: 2000 }
                h-sync: { min: 1, max: 2000 }
                h-back-porch: { min: 1, max: 2000 }
                v-front-porch: 7
                v-sync: 3
                v-back-porch: 23
                rules: [{{rule}}]
            """
        );
        var rows = keys.Select(key => $"  {key}: {{ multiple: {multiple} }}\n");
        var controller = Parse.ControllerWith("timing:\n" + string.Concat(rows));

        var reason = controller.Solve(panel.Modes[0], frameRateHz: 60).Reason!;

        Assert.StartsWith("No line suits both", reason, StringComparison.Ordinal);
        Assert.All(keys, key => Assert.Contains($"for {key}", reason.Split("; but ")[1], StringComparison.Ordinal));
    }

    [Fact]
    public void The_setting_that_a_refusal_names_is_accepted()
    {
        var random = new Random(15);
        var advised = 0;
        for (var round = 0; round < 300; round++)
        {
            var pair = new RandomEnds(random);
            if (
                !pair.Controller.TryDrive(pair.Mode.Typical, out _, out var violations)
                && Advice.In(violations[0].Message) is var (clockHz, horizontal, vertical)
            )
            {
                Assert.True(
                    pair.Mode.TryFromPorches(clockHz, horizontal, vertical, out var timing, out _),
                    violations[0].Message
                );
                Assert.True(pair.Accepts(pair.Controller.Drive(timing).Timing), violations[0].Message);
                advised++;
            }
        }

        Assert.True(advised > 100, $"Only {advised} refusals had advice.");
    }

    [Theory]
    [InlineData("esp32-s3")]
    [InlineData("stm32f7-ltdc")]
    [InlineData("nxp-elcdif")]
    public void Driving_a_solved_timing_gives_the_same_clock(string model)
    {
        var controller = ControllerCatalog.Find(model)!;
        foreach (var frameRateHz in new[] { 50, 59.94, 60, 75 })
        {
            var settings = controller.Solve(AT070TN92.Wvga.Spec, frameRateHz).Settings;

            Assert.Equal(5, settings.Count);
            Assert.All(settings, setting =>
            {
                Assert.Equal(frameRateHz, setting.Timing.FrameRateHz, tolerance: frameRateHz * 100e-6);
                Assert.Equal(setting.ClockHz, controller.Drive(setting.Timing).ClockHz);
            });
        }
    }

    [Fact]
    public void The_tolerance_grows_only_where_it_must_and_only_if_none_is_given()
    {
        // Only 120 MHz ÷ 2 is legal, and the largest totals give 60e6 / (1724 × 868) = 40.095 Hz.
        var (coarse, mode) = (
            Parse.Controller(ControllerSamples.CoarseController),
            Parse.Panel(ControllerSamples.XgaPanel).Modes[0]
        );
        var wide = Parse.Panel(ControllerSamples.XgaPanel.Replace("min: 60,", "min: 50,")).Modes[0];

        Assert.Equal(55, coarse.Solve(mode, 55).Settings[0].Timing.FrameRateHz, tolerance: 55 * 100e-6);
        Assert.InRange(coarse.Solve(wide, 40).Settings[0].Timing.FrameRateHz, 40.09, 40.4);
        Assert.Empty(coarse.Solve(wide, 40, tolerancePpm: 100).Settings);
    }

    [Theory]
    [InlineData(
        "h-sync: { max: 7 }",
        "No line suits both. XGA-10 Xga allows 8 to 200 clocks for h-sync; but chip allows at most 7 clocks for h-sync."
    )]
    [InlineData(
        "v-active: { max: 600 }",
        "No frame suits both. XGA-10 Xga has a picture of 1024 × 768; but chip allows at most 600 lines for v-active."
    )]
    [InlineData(
        "h-total: { max: 1040 }",
        "No line suits both. XGA-10 Xga allows 1048 to 1724 clocks for h-total; but chip allows at most 1040 clocks for h-total."
    )]
    [InlineData(
        "clock: { max: 55 MHz }",
        "XGA-10 Xga allows 60 to 70 MHz for clock; but chip allows at most 55 MHz for clock."
    )]
    public void Without_a_timing_it_names_just_the_two_limits_that_conflict(string limit, string reason)
    {
        var controller = Parse.ControllerWith(
            $"timing: {{ {limit}, v-sync: {{ max: 4 }}, h-back-porch: {{ max: 99 }} }}"
        );

        Assert.EndsWith(reason, controller.Solve(Parse.Panel(ControllerSamples.XgaPanel).Modes[0], 60).Reason);
    }

    [Theory]
    [InlineData(70)]
    [InlineData(0)]
    [InlineData(double.NaN)]
    public void A_frame_rate_that_the_panel_refuses_gets_the_panels_reason(double frameRateHz) =>
        Assert.Equal(
            V500HJ1_PE8.Fhd60.Spec.Solve(frameRateHz).Reason,
            Sn65dsi84.Spec.Solve(V500HJ1_PE8.Fhd60.Spec, frameRateHz).Reason
        );

    [Fact]
    public void A_count_or_a_tolerance_that_makes_no_sense_throws()
    {
        Assert.Throws<ArgumentOutOfRangeException>("count", () =>
            Esp32S3.Spec.Solve(AT070TN92.Wvga.Spec, 60, count: 0)
        );
        Assert.Throws<ArgumentOutOfRangeException>("tolerancePpm", () =>
            Esp32S3.Spec.Solve(AT070TN92.Wvga.Spec, 60, double.NaN)
        );
    }
}
