using PanelSdk.Panels;
using PanelSdk.Specs;

namespace PanelSdk.Tests;

public class PanelDimmingTests
{
    [Theory]
    [InlineData(150, 5, null)]
    [InlineData(170, 97, null)]
    [InlineData(160, 100, null)]
    [InlineData(171, 50, "171 Hz is above 170 Hz by 1 Hz")]
    [InlineData(160, 4.9, "4.9% is below 5% by 0.1%")]
    [InlineData(160, 98, "98% is in a forbidden band")]
    [InlineData(double.NaN, 50, "NaN is not a finite number")]
    public void Values_meet_the_datasheet_at_run_time(double frequencyHz, double dutyPercent, string? fault)
    {
        Assert.Equal(
            fault is null,
            S850DJJ_D02.Dimming.TryCreate(frequencyHz, dutyPercent, out var made, out var violations)
        );
        if (fault is null)
        {
            Assert.Equal(new PanelDimming(S850DJJ_D02.Spec, frequencyHz, dutyPercent), made.ToPanelDimming());
            return;
        }

        Assert.StartsWith(fault, Assert.Single(violations).Message);
        Assert.StartsWith(
            fault,
            Assert.Throws<ArgumentOutOfRangeException>(() => new S850DJJ_D02.Dimming(frequencyHz, dutyPercent)).Message
        );
        Assert.Equal("100% at 160 Hz", made.ToString());
    }

    [Theory]
    [InlineData("min: 5, max: 100, unit: '%', forbidden: { above: 97, below: 100 }", 5, 100)]
    [InlineData("min: 0.07, max: 0.9, unit: ratio, forbidden: { above: 0.29, below: 0.57 }", 7, 90)]
    [InlineData("min: 10, unit: '%'", 10, 100)]
    [InlineData("max: 80, unit: '%'", 0, 80)]
    [InlineData("typ: 50, unit: '%'", 0, 100)]
    [InlineData("above: 0, below: 100, unit: '%'", 1, 99)]
    [InlineData("min: 5, below: 100, unit: '%', forbidden: { above: 97, below: 100 }", 5, 97)]
    [InlineData("min: 50, max: 50, unit: '%'", 50, 50)]
    public void Brightness_rises_through_legal_duties_from_end_to_end(string duty, double lowest, double highest)
    {
        var panel = Panel("min: 0.1, max: 20, unit: kHz", duty);
        var (dimming, random) = (new PanelDimming(panel), new Random(5));
        var limit = panel.Table(TableKind.Backlight).Find("pwm-duty")!.In(PanelUnit.Percent);
        double[] levels =
        [
            0,
            double.Epsilon,
            .. Enumerable.Range(0, 2000).Select(_ => random.NextDouble()).Order(),
            Math.BitDecrement(1),
            1,
        ];
        var duties = levels.Select(level => dimming.WithBrightness(level).DutyPercent).ToList();

        Assert.Equal((lowest, highest), (duties[0], duties[^1]));
        Assert.Equal(duties.Order(), duties);
        Assert.All(duties, value => Assert.True(limit.Allows(value)));
    }

    [Theory]
    [InlineData(0.5, 52.5)]
    [InlineData(0.98, 97)]
    [InlineData(0.99, 100)]
    public void Brightness_is_linear_outside_the_band(double brightness, double dutyPercent) =>
        Assert.Equal(dutyPercent, S850DJJ_D02.Dimming.Default.WithBrightness(brightness).DutyPercent);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(-0.001)]
    [InlineData(1.001)]
    public void A_brightness_outside_0_to_1_is_refused(double level) =>
        Assert.Throws<ArgumentOutOfRangeException>("brightness", () =>
            S850DJJ_D02.Dimming.Default.WithBrightness(level)
        );

    [Fact]
    public void A_missing_bound_allows_only_what_a_signal_can_be()
    {
        var panel = Panel("max: 1, unit: kHz", "min: 5, unit: '%'");
        Assert.False(PanelDimming.TryCreate(panel, 0, 101, out _, out var violations));
        Assert.Equal(["frequencyHz", "dutyPercent"], violations.Select(violation => violation.Parameter));
        Assert.Equal(1000, new PanelDimming(panel).FrequencyHz);
    }

    [Fact]
    public void A_panel_without_the_rows_says_which_it_needs() =>
        Assert.Contains(
            "'pwm-frequency' and 'pwm-duty'",
            Assert.Throws<NotSupportedException>(() => new PanelDimming(V500HJ1_PE8.Spec)).Message
        );

    private static PanelSpec Panel(string frequency, string duty)
    {
        var file = SpecFile.Parse(
            $"format: 1\nmodel: P1\nbacklight:\n  pwm-frequency: {{ {frequency} }}\n  pwm-duty: {{ {duty} }}\n",
            "p1.panel.yaml"
        );
        Assert.Empty(file.Errors);
        return file.Spec!;
    }
}
