using System.Numerics;
using PanelSdk.Formats;

namespace PanelSdk.Tests.Captures;

public class CaptureTimeTests
{
    [Fact]
    public void A_time_is_rounded_up_to_ticks_and_ends_at_ten_billion_seconds()
    {
        var random = new Random(16);
        for (var trial = 0; trial < 20_000; trial++)
        {
            var digits = (ulong)random.NextInt64() * 2 >> random.Next(64);
            var (isNegative, scale) = (random.Next(5) == 0, (byte)random.Next(20));
            var seconds = new decimal((int)digits, (int)(digits >> 32), 0, isNegative, scale);

            var scaled = new BigInteger(digits) * TimeSpan.TicksPerSecond * (isNegative ? -1 : 1);
            var (whole, rest) = BigInteger.DivRem(scaled, BigInteger.Pow(10, scale));
            long? ticks = Math.Abs(seconds) > 1e10m ? null : (long)(rest > 0 ? whole + 1 : whole);

            Assert.Equal((seconds, ticks), (seconds, CaptureTime.Of(seconds)?.Ticks));
        }
    }
}
