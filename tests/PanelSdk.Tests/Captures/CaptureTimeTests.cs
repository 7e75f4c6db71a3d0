using System.Numerics;
using PanelSdk.Formats;

namespace PanelSdk.Tests.Captures;

public class CaptureTimeTests
{
    [Fact]
    public void A_dump_s_time_is_rounded_up_to_ticks_or_is_past_the_latest()
    {
        var random = new Random(16);
        for (var trial = 0; trial < 20_000; trial++)
        {
            var steps = (ulong)random.NextInt64() * 2 >> random.Next(64);
            var (units, decimals) = (random.GetItems([1, 10, 41, 100], 1)[0], (byte)(3 * random.Next(6)));
            var clock = new VcdClock(secondsPerStep: new(units, 0, 0, isNegative: false, decimals));
            var scaled = new BigInteger(steps) * units * TimeSpan.TicksPerSecond;
            var (whole, rest) = BigInteger.DivRem(scaled, BigInteger.Pow(10, decimals));
            var ticks = rest > 0 ? whole + 1 : whole;

            var time = clock.TimeAt(steps);

            Assert.True(
                ticks > CaptureTime.Latest.Ticks ? time > CaptureTime.Latest : time.Ticks == ticks,
                $"{steps} steps of {units}e-{decimals} s gave {time.Ticks} ticks."
            );
        }
    }
}
