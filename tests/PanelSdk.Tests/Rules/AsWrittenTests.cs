using System.Globalization;
using PanelSdk.Panels;
using Fhd50 = PanelSdk.Panels.V500HJ1_PE8.Fhd50;

namespace PanelSdk.Tests;

/// <summary>A value passes if it is legal exactly or as it was written.</summary>
public class AsWrittenTests
{
    [Theory]
    [InlineData(12 * 1.1, true)]
    [InlineData(13.2f, true)]
    [InlineData(10.8f, true)]
    [InlineData(13.2000000001, false)]
    [InlineData(13.200001f, false)]
    [InlineData(double.NaN, false)]
    public void A_limit_looks_past_binary_noise_and_no_further(double volts, bool isLegal) =>
        Assert.Equal(isLegal, V500HJ1_PE8.Electrical.VccVolts.Limit.Allows(volts));

    [Fact]
    public void The_written_digits_are_those_that_the_runtime_parses()
    {
        var random = new Random(11);
        for (var trial = 0; trial < 5000; trial++)
        {
            var digits = $"{random.Next(-999_999, 1_000_000)}e-{random.Next(0, 12)}";
            var written = double.Parse(digits, CultureInfo.InvariantCulture);

            Assert.Equal(written, WrittenNumber.Of(float.Parse(digits, CultureInfo.InvariantCulture)));
            Assert.Equal(written, WrittenNumber.ToShow(written));
            if (written != 0)
            {
                Assert.Equal(written, WrittenNumber.Of(Math.BitIncrement(written)));
            }
        }
    }

    // 51.2 × 1250 × 1250 is 80 MHz, the highest clock, and 51.2f is a little more than 51.2.
    [Fact]
    public void A_timing_holds_the_written_rate_and_allocates_nothing()
    {
        Fhd50.Timing.TryCreate(51.2f, 1250, 1250, out _, out _);

        var before = GC.GetAllocatedBytesForCurrentThread();
        var isLegal = Fhd50.Timing.TryCreate(51.2f, 1250, 1250, out var timing, out _);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.True(isLegal);
        Assert.Equal((51.2, 80e6), (timing.FrameRateHz, timing.ClockHz));
    }

    [Fact]
    public void A_clock_holds_its_written_value()
    {
        Assert.True(Fhd50.Timing.TryFromClock(Math.BitIncrement(80e6), 1250, 1250, out var timing, out _));
        Assert.Equal(80e6, timing.ClockHz);
    }

    [Fact]
    public void The_solver_takes_a_rate_as_written() =>
        Assert.Equal(53, Fhd50.Spec.Solve(Math.BitIncrement(53.0)).Timings[0].FrameRateHz);
}
