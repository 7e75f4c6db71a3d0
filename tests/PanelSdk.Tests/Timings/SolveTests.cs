using PanelSdk.Panels;

namespace PanelSdk.Tests;

public class SolveTests
{
    private static readonly ModeSpec Fhd60 = V500HJ1_PE8.Fhd60.Spec;

    [Fact]
    public void The_timings_are_those_that_trying_every_pair_finds()
    {
        var (random, solved) = (new Random(6), 0);
        foreach (var mode in PlainTimingRule.BuiltInModes.SelectMany(mode => Enumerable.Repeat(mode, 3)))
        {
            var rates = PlainTimingRule.RatesToTry(mode);
            var rate = Math.Max(rates.Min!.Value, rates.Typ!.Value - (random.Next(3) * 0.06m));
            var source = new SourceLimits
            {
                HTotalMultiple = 1 << random.Next(3),
                VTotalMultiple = random.Next(1, 3),
                MinHSyncClocks = 40 * random.Next(2),
                TolerancePpm = 123.456,
            };
            (source.ClockHz, source.ClockStepHz) = random.Next(4) switch
            {
                0 => (74_250_000, null),
                1 => (null, 1000),
                2 => (null, 750_000),
                _ => ((long?)null, (long?)null),
            };
            var expected = EveryPair(mode, rate, source).Take(5).ToList();
            var solution = mode.Solve((double)rate, source);

            Assert.Equal(
                expected,
                solution.Timings.Select(timing => (timing.HTotalClocks, timing.VTotalLines, (decimal)timing.ClockHz))
            );
            Assert.Equal(expected.Count == 0, solution.Reason is not null);
            solved += Math.Sign(expected.Count);
        }

        Assert.InRange(solved, 30, 62);
    }

    [Theory]
    [InlineData(70, null, 0, "70 Hz is above 63 Hz")]
    [InlineData(double.NaN, null, 0, "not a finite number")]
    [InlineData(60, 90_000_000L, 0, "90 MHz is above 80 MHz")]
    [InlineData(60, 66_000_000L, 0, "comes close with 58.")]
    [InlineData(60, null, 364, "no room for a horizontal sync")]
    [InlineData(63, null, 300, "no totals keep")]
    public void No_timing_comes_with_the_reason(double frameRateHz, long? clockHz, int leastSync, string reason) =>
        Assert.Contains(
            reason,
            Fhd60.Solve(frameRateHz, new() { ClockHz = clockHz, MinHSyncClocks = leastSync }).Reason
        );

    [Fact]
    public void A_mode_with_porches_gets_a_sync_that_is_wide_enough()
    {
        var mode = SpecAssert.Valid(ExampleSpecs.Acme).FindMode("Wvga")!;

        Assert.Equal(new Porches(196, 20, 40), mode.Solve(60, new() { MinHSyncClocks = 20 }).Timings[0].HPorches);
        Assert.Contains("vertical sync", mode.Solve(60, new() { MinVSyncLines = 4 }).Reason);
    }

    private static IEnumerable<(int H, int V, decimal ClockHz)> EveryPair(
        ModeSpec mode,
        decimal rate,
        SourceLimits source
    )
    {
        static IEnumerable<int> Totals(Limit limit, int multiple) =>
            Enumerable.Range((int)limit.Min!, (int)(limit.Max! - limit.Min) + 1).Where(total => total % multiple == 0);
        decimal? Clock(int h, int v)
        {
            var ideal = rate * h * v;
            decimal[] made =
                source.ClockHz is { } only ? [only]
                : source.ClockStepHz is { } step ? [Math.Floor(ideal / step) * step, Math.Ceiling(ideal / step) * step]
                : [];
            return made.Length == 0
                ? PlainTimingRule.Allows(mode, rate, h, v)
                    ? ideal
                    : null
                : made.Where(clock =>
                        Math.Abs(clock - ideal) <= ideal * 0.000123456m
                        && PlainTimingRule.AllowsClock(mode, (long)clock, h, v)
                    )
                    .OrderBy(clock => Math.Abs(clock - ideal))
                    .Cast<decimal?>()
                    .FirstOrDefault();
        }

        var (typicalH, typicalV) = (mode.Typical.HTotalClocks, mode.Typical.VTotalLines);
        return Totals(mode.Horizontal.Total, source.HTotalMultiple)
            .Where(h => source.MinHSyncClocks == 0 || h - mode.Horizontal.Active >= source.MinHSyncClocks + 2)
            .SelectMany(h => Totals(mode.Vertical.Total, source.VTotalMultiple).Select(v => (H: h, V: v)))
            .OrderBy(pair =>
                (Math.Abs(pair.H - typicalH) + Math.Abs(pair.V - typicalV), Math.Abs(pair.H - typicalH), pair.H, pair.V)
            )
            .Select(pair => (pair.H, pair.V, Clock: Clock(pair.H, pair.V)))
            .Where(pair => pair.Clock is not null)
            .Select(pair => (pair.H, pair.V, pair.Clock!.Value));
    }
}
