namespace PanelSdk.Formats;

/// <summary>Turns a capture's seconds into the check's time, which is rounded up to whole ticks.</summary>
internal static class CaptureTime
{
    private const decimal MostSeconds = 10_000_000_000;
    private const ulong MostTicks = (ulong)(MostSeconds * TimeSpan.TicksPerSecond);
    private const int DecimalsOfTick = 7;

    private static ReadOnlySpan<ulong> PowersOfTen => [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000];

    /// <summary>Null for a time beyond 300 years.</summary>
    public static TimeSpan? Of(decimal seconds)
    {
        if (TryWithIntegers(seconds, out var ticks))
        {
            return new((long)ticks);
        }

        return Math.Abs(seconds) > MostSeconds ? null : new((long)Math.Ceiling(seconds * TimeSpan.TicksPerSecond));
    }

    /// <summary>A capture has millions of times, and decimal arithmetic on each is slow. Nearly all fit in 64 bits.</summary>
    private static bool TryWithIntegers(decimal seconds, out ulong ticks)
    {
        ticks = 0;
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(seconds, bits);
        var (low, middle, high) = ((uint)bits[0], (uint)bits[1], (uint)bits[2]);
        var spareDecimals = seconds.Scale - DecimalsOfTick;
        if (high != 0 || decimal.IsNegative(seconds) || spareDecimals >= PowersOfTen.Length)
        {
            return false;
        }

        var digits = ((ulong)middle << 32) | low;
        if (spareDecimals < 0)
        {
            var overflow = Math.BigMul(digits, PowersOfTen[-spareDecimals], out ticks);
            return overflow == 0 && ticks <= MostTicks;
        }

        var (whole, rest) = Math.DivRem(digits, PowersOfTen[spareDecimals]);
        ticks = rest == 0 ? whole : whole + 1;
        return ticks <= MostTicks;
    }
}
