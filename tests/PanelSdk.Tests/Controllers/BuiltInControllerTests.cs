using PanelSdk.Controllers;
using PanelSdk.Panels;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Controllers;

public class BuiltInControllerTests
{
    [Fact]
    public void Each_generated_controller_equals_its_file_and_cites_every_value()
    {
        Assert.Equal(
            ["esp32-s3", "nxp-elcdif", "sn65dsi84", "stm32f7-ltdc"],
            ControllerCatalog.All.Select(each => each.Model)
        );
        Assert.Same(Esp32S3.Spec, ControllerCatalog.Find("ESP32_S3"));
        Assert.All(ControllerCatalog.All, controller =>
        {
            Assert.Equal(
                ControllerFile.Load(Repository.PathOf($"spec-data/{controller.Model}.controller.yaml")),
                controller
            );
            Assert.All(controller.Limits, limit => Assert.NotNull(limit.Citation));
            Assert.All(controller.Link, choice => Assert.NotNull(choice.Citation));
            Assert.All(controller.Clocks?.Stages ?? new(), stage => Assert.NotNull(stage.Citation));
            Assert.All(controller.Clocks?.Inputs ?? new(), input => Assert.NotNull(input.Citation));
        });
    }

    // The dividers are what ESP-IDF's own lcd_hal_cal_pclk_freq gave, compiled with gcc, for a source of 160 MHz.
    [Theory]
    [InlineData(9_000_000, 8, 8, 9, 2)]
    [InlineData(16_000_000, 5, 0, 1, 2)]
    [InlineData(16_281_547, 4, 58, 63, 2)]
    [InlineData(20_100_000, 4, 0, 1, 2)]
    [InlineData(31_191_277, 2, 36, 63, 2)]
    [InlineData(33_300_000, 2, 22, 55, 2)]
    [InlineData(40_300_000, 2, 0, 1, 2)]
    [InlineData(40_700_000, 3, 54, 58, 1)]
    [InlineData(65_000_000, 2, 6, 13, 1)]
    [InlineData(70_473_592, 2, 17, 63, 1)]
    public void Esp32_makes_the_clock_that_its_driver_sets(
        int askedHz,
        int whole,
        int numerator,
        int denominator,
        int prescale
    )
    {
        var setting = Esp32S3.Drive(Parse.AnyTiming(askedHz));

        Assert.Equal(
            [(whole, numerator, denominator), (prescale, 0, 1)],
            setting.Dividers.Select(each => (each.Whole, each.Numerator, each.Denominator))
        );
        Assert.Equal(160e6 / (whole + ((double)numerator / denominator)) / prescale, setting.ClockHz, tolerance: 0.001);
        Assert.Equal(askedHz, setting.RequestedClockHz);
    }

    [Fact]
    public void Stm32_makes_the_clock_of_its_discovery_board()
    {
        // 192 MHz ÷ 5 ÷ 4, from 1 MHz.
        var setting = Stm32f7Ltdc.Drive(Parse.AnyTiming(9_600_000));
        var (vco, first, second) = (setting.Dividers[0].Whole, setting.Dividers[1].Whole, setting.Dividers[2].Whole);

        Assert.Equal(9_600_000, setting.ClockHz);
        Assert.Equal(9_600_000, 1e6 * vco / first / second);
        Assert.InRange(vco, 100, 432);
    }

    [Fact]
    public void A_fine_fraction_meets_any_whole_clock()
    {
        var setting = NxpElcdif.Drive(Parse.AnyTiming(33_264_007));
        var loop = setting.Dividers[0];
        var division = setting.Dividers.Skip(1).Aggregate(1, (product, each) => product * each.Whole);

        Assert.Equal(33_264_007, setting.ClockHz);
        Assert.Equal(
            33_264_007m * division * loop.Denominator,
            24_000_000m * (((long)loop.Whole * loop.Denominator) + loop.Numerator)
        );
        Assert.InRange(loop.Whole, 27, 54);
    }

    // Each row is the last value that fits the register. One more must fail, and name the field.
    [Theory]
    [InlineData("esp32-s3", "h-sync", 8, 128, 8, 8, 8, 8, 1)]
    [InlineData("esp32-s3", "h-sync + h-back-porch", 8, 100, 1948, 8, 8, 8, 2)]
    [InlineData("esp32-s3", "h-total", 3280, 8, 8, 8, 8, 8, 0)]
    [InlineData("esp32-s3", "v-sync", 8, 8, 8, 8, 128, 8, 4)]
    [InlineData("esp32-s3", "v-sync + v-back-porch", 8, 8, 8, 8, 6, 250, 5)]
    [InlineData("esp32-s3", "v-total", 8, 8, 8, 528, 8, 8, 3)]
    [InlineData("stm32f7-ltdc", "h-total", 3280, 8, 8, 8, 8, 8, 0)]
    [InlineData("stm32f7-ltdc", "v-total", 8, 8, 8, 1552, 8, 8, 3)]
    [InlineData("nxp-elcdif", "h-front-porch", 255, 255, 255, 255, 255, 255, 0)]
    [InlineData("nxp-elcdif", "h-sync", 255, 255, 255, 255, 255, 255, 1)]
    [InlineData("nxp-elcdif", "v-back-porch", 255, 255, 255, 255, 255, 255, 5)]
    public void A_field_holds_its_last_value_and_no_more(string model, string key, params int[] porchesAndPlace)
    {
        var controller = ControllerCatalog.Find(model)!;
        var porches = porchesAndPlace[..6];
        PanelTiming Timing() =>
            Parse.AnyTiming(20e6, new(porches[0], porches[1], porches[2]), new(porches[3], porches[4], porches[5]));

        Assert.True(controller.TryDrive(Timing(), out _, out _));
        porches[porchesAndPlace[6]]++;
        Assert.False(controller.TryDrive(Timing(), out _, out var violations));
        Assert.Equal(key, Assert.Single(violations).Limit!.Key);
    }

    [Fact]
    public void The_bridge_counts_one_channel_and_limits_both_together()
    {
        var mode = N156HGE_LG1.Fhd.Spec;
        Violation? Fault(double clockHz, int back)
        {
            Assert.True(mode.TryFromPorches(clockHz, new(20, 20, back), new(6, 9, 47), out var timing, out _));
            Sn65dsi84.TryDrive(timing, out _, out var violations);
            return violations.SingleOrDefault();
        }

        Assert.Null(Fault(77e6, back: 255));
        Assert.Equal("h-back-porch", Fault(77e6, back: 256)!.Limit!.Key);
        Assert.Equal("pixel-clock", Fault(77.1e6, back: 255)!.Limit!.Key);
    }
}
