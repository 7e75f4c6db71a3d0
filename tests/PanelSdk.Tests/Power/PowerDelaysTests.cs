using PanelSdk.Panels;
using static System.TimeSpan;

namespace PanelSdk.Tests;

public class PowerDelaysTests
{
    [Fact]
    public void The_defaults_are_the_least_waits_and_the_slowest_ramp()
    {
        var delays = V500HJ1_PE8.PowerDelays.Default;

        Assert.Equal(
            [10, 0, 500, 500, 100],
            new[] { delays.T1, delays.T2, delays.T4, delays.T5, delays.T6 }.Select(delay => delay.TotalMilliseconds)
        );
        Assert.Equal(FromMilliseconds(1500), V420DK1_KS1.PowerDelays.Default.T5);
    }

    [Fact]
    public void Every_built_in_panel_has_legal_defaults() => Assert.All(PanelCatalog.All, panel =>
        {
            var delays = new PanelDelays(panel.Power);
            Assert.All(panel.Power.Delays, limit =>
                Assert.True(limit.In(PanelUnit.Milliseconds).Allows(delays[limit.Key].TotalMilliseconds))
            );
        });

    [Fact]
    public void A_default_moves_to_keep_a_rule() =>
        Assert.Equal(FromMilliseconds(50), new V500HJ1_PE8.PowerDelays(t7: FromMilliseconds(50)).T2);

    [Theory]
    [InlineData(2_000_000, 2_000_000, null)]
    [InlineData(
        2_000_001,
        0,
        "200.0001 ms is above 200 ms by 0.0001 ms; V500HJ1-PE8 allows 0 to 200 ms for T2 (section 6.2)."
    )]
    [InlineData(100_000, 100_001, "V500HJ1-PE8 needs T7 <= T2 (section 6.2), but T7 is 10.0001 ms and T2 is 10 ms.")]
    [InlineData(0, -1, "-0.0001 ms is below 0 ms by 0.0001 ms; V500HJ1-PE8 allows at least 0 ms for T7 (section 6.2).")]
    [InlineData(
        0,
        long.MaxValue,
        "V500HJ1-PE8 needs T7 <= T2 (section 6.2), but T7 is 922337203685477.5807 ms and T2 is 0 ms."
    )]
    public void Delays_are_checked_to_the_tick(long t2Ticks, long t7Ticks, string? message)
    {
        var legal = V500HJ1_PE8.PowerDelays.TryCreate(
            out _,
            out var violations,
            t2: FromTicks(t2Ticks),
            t7: FromTicks(t7Ticks)
        );
        var thrown = Record.Exception(() =>
            new V500HJ1_PE8.PowerDelays(t2: FromTicks(t2Ticks), t7: FromTicks(t7Ticks))
        );

        Assert.Equal((message is null, message), (legal, violations.SingleOrDefault()?.Message));
        Assert.Equal(legal, thrown is not ArgumentOutOfRangeException);
    }

    [Fact]
    public void Equal_delays_are_equal()
    {
        Assert.Equal(V500HJ1_PE8.PowerDelays.Default, new V500HJ1_PE8.PowerDelays(t5: FromMilliseconds(500)));
        Assert.NotEqual(V500HJ1_PE8.PowerDelays.Default, new V500HJ1_PE8.PowerDelays(t5: FromMilliseconds(600)));
    }

    [Fact]
    public void A_mistyped_symbol_gets_a_suggestion() =>
        Assert.Contains(
            "Did you mean 'T5'?",
            Assert.Throws<ArgumentException>(() => new PanelDelays(V500HJ1_PE8.Spec.Power, ("t5x", Zero))).Message
        );
}
