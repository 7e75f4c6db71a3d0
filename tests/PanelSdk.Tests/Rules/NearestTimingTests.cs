namespace PanelSdk.Tests;

public class NearestTimingTests
{
    [Fact]
    public void The_nearest_timing_is_the_one_that_trying_every_pair_finds()
    {
        var random = new Random(1);
        foreach (var mode in PlainTimingRule.BuiltInModes)
        {
            var (h, v, rate) = (
                mode.Horizontal.Total,
                mode.Vertical.Total,
                PlainTimingRule.RatesToTry(mode).Typ!.Value
            );
            var legal = Values(h)
                .SelectMany(clocks => Values(v).Select(lines => (H: clocks, V: lines)))
                .Where(pair => PlainTimingRule.Allows(mode, rate, pair.H, pair.V))
                .ToList();
            for (var round = 0; round < 10; round++)
            {
                var (wantedH, wantedV) = (
                    random.Next((int)h.Min! - 50, (int)h.Max! + 50),
                    random.Next((int)v.Min! - 50, (int)v.Max! + 50)
                );
                var expected = legal.MinBy(pair =>
                    (Math.Abs(pair.H - wantedH) + Math.Abs(pair.V - wantedV), Math.Abs(pair.H - wantedH), pair.H)
                );
                var nearest = mode.Nearest((double)rate, wantedH, wantedV);
                Assert.Equal(
                    ((double)rate, expected.H, expected.V),
                    (nearest.FrameRateHz, nearest.HTotalClocks, nearest.VTotalLines)
                );
            }
        }
    }

    [Fact]
    public void The_frame_rate_moves_only_where_no_totals_allow_it()
    {
        // 70 MHz / (1200 × 2450) is 23.8095 Hz.
        var nearest = PanelCatalog.Find("V420DK1-KS1")!.FindMode("Uhd24")!.Nearest(23, 1100, 2250);

        Assert.Equal((23.81, 1200, 2450), (nearest.FrameRateHz, nearest.HTotalClocks, nearest.VTotalLines));
    }

    [Fact]
    public void The_nearest_timing_to_any_values_is_legal()
    {
        double[] rates = [double.NaN, double.PositiveInfinity, -1, 0, 1e-300, 1, 59.94, 1e300];
        int[] totals = [int.MinValue, 0, 1100, int.MaxValue];
        foreach (
            var (mode, rate, h, v) in PlainTimingRule.BuiltInModes.SelectMany(mode =>
                rates.SelectMany(rate => totals.SelectMany(h => totals.Select(v => (mode, rate, h, v))))
            )
        )
        {
            var nearest = mode.Nearest(rate, h, v);
            Assert.True(
                PlainTimingRule.Allows(mode, (decimal)nearest.FrameRateHz, nearest.HTotalClocks, nearest.VTotalLines),
                $"{mode}: {nearest}"
            );
            var (clock, clocks, lines) = TimingCheck.NearestByClock(mode, rate * 1e6, h, v)!.Value;
            Assert.True(
                PlainTimingRule.AllowsClock(mode, (long)clock, clocks, lines),
                $"{mode}: {clock} {clocks} {lines}"
            );
        }
    }

    private static IEnumerable<int> Values(Limit limit) =>
        Enumerable.Range((int)limit.Min!, (int)(limit.Max! - limit.Min) + 1);
}
