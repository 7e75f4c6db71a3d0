namespace PanelSdk.Tests;

public class ControllerCommandTests : ToolRig
{
    public ControllerCommandTests() => Write("xga.panel.yaml", ControllerSamples.XgaPanel);

    [Fact]
    public void Without_a_timing_check_judges_the_typical_one_of_each_mode()
    {
        Assert.Contains("esp32-s3 makes 33.3333 MHz", Run(0, "check AT070TN92 --controller ESP32_S3"));
        Assert.Contains(
            "Fail: h-sync of 136 clocks is above 128",
            Run(1, "check @xga.panel.yaml --controller esp32-s3")
        );
        Assert.Equal(
            ["Fhd50", "Fhd60"],
            Json(0, "check V500HJ1-PE8 --controller sn65dsi84")["timings"]!
                .AsArray()
                .Select(timing => (string?)timing!["mode"])
        );
    }

    [Fact]
    public void Porches_that_the_panel_refuses_are_still_held_against_the_controller() =>
        Assert.Contains(
            "h-sync of 201 clocks is above 128",
            Run(1, "check @xga.panel.yaml --controller esp32-s3 --h-porches 24/201/160")
        );

    [Fact]
    public void What_the_controller_cannot_send_is_not_exported()
    {
        Assert.Contains(
            "Both ends accept 65 MHz",
            Run(1, "export @xga.panel.yaml --controller esp32-s3 --format esp-idf -o @x.h")
        );
        Assert.Equal(["xga.panel.yaml"], Files);
    }

    [Theory]
    [InlineData("esp32-s3", "esp-idf")]
    [InlineData("stm32f7-ltdc", "stm32-ltdc")]
    [InlineData("nxp-elcdif", "zephyr")]
    public void A_solved_timing_exports_and_the_file_checks_at_the_same_clock(string controller, string format)
    {
        var solution = Json(0, $"solve @xga.panel.yaml --controller {controller} --frame-rate 59.94");
        Run(0, $"export @xga.panel.yaml {solution["exportOptions"]} --format {format} -o @out.txt");

        var clock = Numbers.Rounded((double)solution["timings"]![0]!["clockHz"]!, PanelUnit.Hertz);
        Assert.Contains(
            $"{controller} makes {clock} =",
            Run(0, $"check @xga.panel.yaml @out.txt --controller {controller}")
        );
        Assert.Contains($"{controller} makes {clock} =", File.ReadAllText(PathOf("out.txt")));
    }

    [Fact]
    public void An_export_asks_the_driver_for_the_clock_that_gives_the_real_one()
    {
        // Asked for 33333333 Hz, the driver would make 33.377 MHz.
        var header = Run(0, "export AT070TN92 --controller esp32-s3 --format esp-idf");

        Assert.Contains(".pclk_hz = 33300000,", header);
    }

    [Fact]
    public void A_files_sync_that_the_panel_takes_fails_on_the_controller()
    {
        Run(0, "export @xga.panel.yaml --format esp-idf -o @x.h");

        Run(0, "check @xga.panel.yaml @x.h");
        Assert.Contains("h-sync of 136 clocks", Run(1, "check @xga.panel.yaml @x.h --controller esp32-s3"));
    }

    [Fact]
    public void A_file_without_a_clock_has_its_fields_judged()
    {
        Run(0, "export @xga.panel.yaml --format stm32-ltdc -o @x.c");
        var lines = File.ReadAllLines(PathOf("x.c"))
            .Where(line => !line.Contains("LTDC_PIXEL_CLOCK_HZ", StringComparison.Ordinal));
        File.WriteAllLines(PathOf("x.c"), [.. lines]);

        var report = Run(1, "check @xga.panel.yaml @x.c --controller esp32-s3");
        Assert.Contains("h-sync of 136 clocks", report);
        Assert.Contains("The timing has no clock to hold against esp32-s3", report);
    }

    [Fact]
    public void A_new_controller_lints_shows_and_solves()
    {
        Run(0, "new my-chip --controller -o @my.controller.yaml");

        Assert.Equal("2 files, 0 errors.\n", Run(0, "lint @my.controller.yaml @xga.panel.yaml"));
        Assert.Contains("at most 2048 clocks, in multiples of 2 clocks", Run(0, "show @my.controller.yaml"));
        Assert.Equal(256, (int)Json(0, "show @my.controller.yaml")["limits"]![0]!["max"]!);
        Assert.Contains("24 MHz [XTAL]", Run(0, "solve AT070TN92 --controller @my.controller.yaml"));
    }

    [Fact]
    public void A_broken_controller_fails_lint_at_its_line_and_is_bad_input_elsewhere()
    {
        Write("a.controller.yaml", "format: 1\nmodel: a\ntiming:\n  h-snyc: { max: 4 }");

        Assert.Contains("a.controller.yaml(4,3): error PANEL102", Run(1, "lint @a.controller.yaml"));
        Assert.Contains(
            "a.controller.yaml(4,3): error PANEL102",
            Run(2, "check AT070TN92 --controller @a.controller.yaml")
        );
    }

    [Fact]
    public void List_has_the_controllers_and_its_json_stays_that_of_the_panels()
    {
        Assert.Contains("stm32f7-ltdc", Run(0, "list"));
        Assert.Equal(PanelCatalog.All.Count, Json(0, "list").AsArray().Count);
        Assert.Equal("esp32-s3", (string?)Json(0, "list --controllers")[0]!["model"]);
    }

    [Theory]
    [InlineData("check AT070TN92 --controller esp32s3", "Did you mean 'esp32-s3'?")]
    [InlineData("check esp32-s3", "add '--controller esp32-s3'")]
    [InlineData("check AT070TN92 --controller @xga.panel.yaml", "is a panel's file")]
    [InlineData("solve AT070TN92 --controller esp32-s3 --clock 30MHz", "Give --controller or --clock, not both")]
    [InlineData("export V650DJ5-QS2 --controller esp32-s3 --format c", "has no timing modes")]
    public void Bad_usage_says_what_to_do(string command, string advice) => Assert.Contains(advice, Run(2, command));
}
