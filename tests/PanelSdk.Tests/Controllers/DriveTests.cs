using PanelSdk.Controllers;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Controllers;

public class DriveTests
{
    private static readonly ModeSpec Xga = Parse.Panel(ControllerSamples.XgaPanel).Modes[0];
    private static readonly ControllerSpec Coarse = Parse.Controller(ControllerSamples.CoarseController);

    [Fact]
    public void A_sync_that_is_too_wide_names_the_field_and_porches_that_keep_the_picture_in_place()
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>(() => Esp32S3.Drive(Xga.Typical));

        Assert.StartsWith(
            "h-sync of 136 clocks is above 128 by 8; esp32-s3 allows 1 to 128 clocks (lcd_hsync_width",
            error.Message
        );
        Assert.Contains(
            "Both ends accept 65 MHz with front porch, sync and back porch of 24, 128, 168 clocks and 3, 6, 29 lines",
            error.Message
        );
        Assert.Equal("timing", error.ParamName);
    }

    [Fact]
    public void The_setting_has_the_timing_at_the_real_clock_and_names_what_was_not_judged()
    {
        var setting = Esp32S3.Drive(AT070TN92.Wvga.Timing.Typical);

        Assert.Equal(80e6 / 2.4 / 1056 / 525, setting.Timing.FrameRateHz, tolerance: 1e-9);
        Assert.Equal(AT070TN92.Wvga.Timing.Typical.HPorches, setting.Timing.HPorches);
        Assert.Equal("PLL_F160M", setting.ClockInput);
        Assert.Contains(setting.NotJudged, text =>
            text.Contains("sends 16 bits a pixel, and AT070TN92 takes 24", StringComparison.Ordinal)
        );
        Assert.Superset(Esp32S3.Spec.Gaps.ToHashSet(), setting.NotJudged.ToHashSet());
    }

    [Fact]
    public void The_farther_clock_is_taken_where_the_panel_refuses_the_nearer()
    {
        var narrow = Parse
            .Panel(ControllerSamples.XgaPanel.Replace("min: 60, typ: 65, max: 70", "min: 61, typ: 65, max: 125"))
            .Modes[0];

        Assert.Equal(60e6, Coarse.Drive(Xga.Typical).ClockHz);
        Assert.Equal(120e6, Coarse.Drive(narrow.Typical).ClockHz);
    }

    [Fact]
    public void A_real_clock_outside_the_panels_limits_fails_and_names_both_limits()
    {
        var narrow = Parse.Panel(ControllerSamples.XgaPanel.Replace("min: 60,", "min: 61,")).Modes[0];

        Assert.False(Coarse.TryDrive(narrow.Typical, out var setting, out var violations));
        Assert.Null(setting);
        var message = Assert.Single(violations).Message;
        Assert.StartsWith(
            "Asked for 65 MHz, coarse makes 60 MHz = 120 MHz [PLL] ÷ 2 [DIV]. 60 MHz is below 61 MHz",
            message
        );
        Assert.Contains("XGA-10 Xga allows 61 to 70 MHz for clock; but the dividers of coarse", message);
    }

    [Theory]
    [InlineData(121e6)]
    [InlineData(7e6)]
    public void A_clock_beyond_the_dividers_is_refused_and_not_moved(double clockHz)
    {
        Assert.False(Coarse.TryDrive(Parse.AnyTiming(clockHz), out _, out var violations));
        Assert.Contains(
            "is out of reach: the dividers of coarse make only some clocks from 7.5 MHz to 120 MHz",
            violations[0].Message
        );
    }

    [Fact]
    public void Where_the_sheet_has_only_totals_porches_are_chosen_that_fit()
    {
        var controller = Parse.ControllerWith(
            "timing: { h-sync: { max: 16, multiple: 4 }, h-back-porch: { max: 20 } }"
        );

        // The blanking is 1100 - 960 clocks.
        Assert.Equal(new Porches(104, 16, 20), controller.Drive(V500HJ1_PE8.Fhd60.Timing.Typical).Timing.HPorches);
    }

    [Fact]
    public void A_total_that_no_split_fits_fails()
    {
        var controller = Parse.ControllerWith(
            "timing: { h-sync: { max: 30 }, h-back-porch: { max: 30 }, h-front-porch: { max: 30 } }"
        );

        Assert.False(controller.TryDrive(V500HJ1_PE8.Fhd60.Timing.Typical, out _, out var violations));
        Assert.StartsWith("No split of a total of 1100 fits.", violations[0].Message);
        Assert.Contains("porch of 30, 30, 30 clocks", violations[0].Message);
    }

    [Theory]
    [InlineData("interface: rgb", "needs interface lvds; chip sends rgb")]
    [InlineData("lanes: 1", "needs lanes 2; chip sends 1")]
    [InlineData("bits-per-pixel: 18", "needs bits-per-pixel 24; chip sends 18")]
    public void A_link_that_the_controller_lacks_fails(string link, string cause)
    {
        var controller = Parse.ControllerWith($"link: {{ {link} }}");

        Assert.False(controller.TryDrive(V500HJ1_PE8.Fhd60.Timing.Typical, out _, out var violations));
        Assert.Contains(cause, Assert.Single(violations).Message);
        Assert.Contains(cause, controller.Solve(V500HJ1_PE8.Fhd60.Spec, 60).Reason);
    }

    [Fact]
    public void A_polarity_fails_only_where_the_panel_reads_the_signal()
    {
        var controller = Parse.ControllerWith("link: { de-polarity: high }");
        var syncOnly = Parse
            .Panel(ControllerSamples.XgaPanel.Replace("de-polarity: low", "de-polarity: low, sync: sync"))
            .Modes[0];

        Assert.False(controller.TryDrive(Xga.Typical, out _, out _));
        Assert.True(controller.TryDrive(syncOnly.Typical, out _, out _));
    }

    [Fact]
    public void A_limit_in_pixels_counts_both_channels()
    {
        var controller = Parse.ControllerWith("timing: { h-total: { max: 2199, unit: pixels } }");

        Assert.True(controller.TryDrive(new V500HJ1_PE8.Fhd60.Timing(60, 1099, 1125), out _, out _));
        Assert.False(controller.TryDrive(new V500HJ1_PE8.Fhd60.Timing(60, 1100, 1125), out _, out var violations));
        Assert.StartsWith("h-total of 2200 pixels is above 2199 by 1", violations[0].Message);
    }

    [Fact]
    public void A_setups_own_porches_are_judged_where_the_panel_limits_only_totals()
    {
        var horizontal = SourceAxis.FromPorches(1920, new(10, 10, 520));
        var timing = new SourceTiming(
            SourceRange.Only(153_000_000m),
            horizontal,
            SourceAxis.FromPorches(1080, new(3, 2, 5))
        );
        var setup = new SourceSetup { Timings = new(timing) };

        Assert.True(setup.Check(V500HJ1_PE8.Spec).IsLegal);
        var failure = Assert.Single(Sn65dsi84.Spec.Check(setup, V500HJ1_PE8.Spec).Findings, finding =>
            finding.Verdict == PanelVerdict.Fail
        );
        Assert.StartsWith("h-back-porch of 260 clocks is above 255", failure.Message);
    }
}
