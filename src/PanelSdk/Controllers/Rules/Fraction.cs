namespace PanelSdk.Controllers;

/// <summary>The factor of a clock stage. It need not be in its lowest terms.</summary>
internal readonly record struct Fraction(long Numerator, long Denominator)
{
    public long Whole => Numerator / Denominator;

    public long Rest => Numerator % Denominator;

    /// <summary>The two fractions next to a quotient that have at most this denominator. They are equal if it is one of them.</summary>
    public static (Fraction, Fraction) Around(decimal dividend, decimal divisor, int mostDenominator)
    {
        // The convergents of the quotient's continued fraction, until the next would have too large a denominator.
        var (older, newer) = (new Fraction(0, 1), new Fraction(1, 0));
        while (divisor != 0)
        {
            var rest = dividend % divisor;
            var term = Math.Round((dividend - rest) / divisor);
            var mostTerm =
                newer.Denominator == 0 ? long.MaxValue : (mostDenominator - older.Denominator) / newer.Denominator;
            if (term > mostTerm)
            {
                return (newer, older.Plus(mostTerm, newer));
            }

            (older, newer) = (newer, older.Plus((long)term, newer));
            (dividend, divisor) = (divisor, rest);
        }

        return (newer, newer);
    }

    /// <summary>
    /// The quotient as a driver gives it that does not search. It reduces the fraction, and divides both terms by the least
    /// whole number that makes the denominator fit, dropping the remainders. Within two steps of a whole number it goes up.
    /// </summary>
    public static Fraction Truncated(long dividend, long divisor, int mostDenominator)
    {
        var whole = Math.DivRem(dividend, divisor, out var rest);
        if (rest >= divisor - (divisor / mostDenominator * 2))
        {
            return new(whole + 1, 1);
        }

        var common = Divisors.GreatestCommon(divisor, rest);
        var scale = (divisor / common / (mostDenominator + 1)) + 1;
        var (numerator, denominator) = (rest / common / scale, divisor / common / scale);
        return numerator == 0 ? new(whole, 1) : new((whole * denominator) + numerator, denominator);
    }

    private Fraction Plus(long times, Fraction other) =>
        new(Numerator + (times * other.Numerator), Denominator + (times * other.Denominator));
}
