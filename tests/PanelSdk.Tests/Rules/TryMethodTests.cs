using PanelSdk.Panels;
using PanelSdk.Specs;

namespace PanelSdk.Tests;

/// <summary>A Try method answers bad input with false and a reason.</summary>
public class TryMethodTests
{
    private static readonly PanelSpec Panel = V500HJ1_PE8.Spec;

    [Theory]
    [InlineData("T5x", "V500HJ1-PE8 has no delay 'T5x'. Did you mean 'T5'?")]
    [InlineData(null, "V500HJ1-PE8 has no delay ''.")]
    public void An_unknown_delay(string? key, string message)
    {
        Assert.False(PanelDelays.TryCreate(Panel.Power, out var delays, out var violations, (key!, TimeSpan.Zero)));
        Assert.Null(delays);
        Assert.Equal(message, Assert.Single(violations).Message);
    }

    [Fact]
    public void A_panel_without_dimming()
    {
        Assert.False(PanelDimming.TryCreate(Panel, 160, 50, out _, out var violations));
        Assert.Contains("'pwm-frequency' and 'pwm-duty'", Assert.Single(violations).Message);
    }

    [Fact]
    public void A_missing_text()
    {
        Assert.False(SerialLabel.TryDecode(null!, out _, out var error));
        Assert.Contains("has 0 characters", error);
        Assert.False(PowerPlan.TryCreate(new(Panel.Power), null!, out _, out var reason));
        Assert.Contains("has no plan", reason);
    }

    [Fact]
    public void A_mode_that_is_narrowed_until_nothing_is_legal()
    {
        var mode = V500HJ1_PE8.Fhd60.Spec;
        var narrowed = mode with { ClockHz = mode.ClockHz with { Max = 61e6m } };

        Assert.False(narrowed.TryCreate(60, 1100, 1125, out _, out var violations));
        Assert.Contains("needs 74.25 MHz", Assert.Single(violations).Message);
    }

    [Fact]
    public void Extreme_numbers()
    {
        double[] rates =
        [
            double.NaN,
            double.NegativeInfinity,
            double.MaxValue,
            double.Epsilon,
            1e-30f,
            0,
            -1,
            60,
            74.25e6,
        ];
        int[] counts = [int.MinValue, -1, 0, int.MaxValue];
        var withPorches = SpecFile.Parse(ExampleSpecs.Acme, "acme.panel.yaml").Spec!;
        var cases =
            from mode in Panel.Modes.Concat(withPorches.Modes)
            from rate in rates
            from h in counts
            from v in counts
            select (mode, rate, h, v);

        foreach (var (mode, rate, h, v) in cases)
        {
            Assert.False(mode.TryCreate(rate, h, v, out _, out var byRate));
            Assert.False(mode.TryFromClock(rate, h, v, out _, out var byClock));
            Assert.False(mode.TryFromPorches(rate, new(h, h, h), new(v, v, v), out _, out var byPorches));
            Assert.All([byRate, byClock, byPorches], Assert.NotEmpty);
        }

        Assert.All(rates, rate => Assert.False(PanelDimming.TryCreate(S850DJJ_D02.Spec, rate, rate, out _, out _)));
        Assert.All([TimeSpan.MinValue, TimeSpan.MaxValue], delay =>
            Assert.False(PanelDelays.TryCreate(Panel.Power, out _, out _, ("T2", delay), ("T7", delay)))
        );
    }
}
