namespace PanelSdk;

/// <summary>Finds the digits that a programmer wrote behind a double's binary noise.</summary>
/// <remarks>It uses arithmetic and no text, so it allocates nothing and gives one result on every runtime.</remarks>
internal static class WrittenNumber
{
    // A double holds every power of ten up to this one exactly, so a division by it rounds as a literal does.
    private const double LargestExactScale = 1e22;

    private const int DigitsOfDouble = 15;

    // More digits than any float needs, and fewer than its noise has once it is a double.
    private const int DigitsThatPeopleType = 10;

    // Rounding to 15 digits never moves a value by a larger share.
    private const double LargestNoise = 1e-14;

    /// <summary>13.2 for <c>12 * 1.1</c>, and 0.3 for <c>0.3f</c>. A whole number stays as it is.</summary>
    public static double Of(double value)
    {
        if (double.IsNaN(value) || value == Math.Floor(value))
        {
            return value;
        }

        if (value == (float)value)
        {
            return ShortestOfFloat(value);
        }

        var rounded = Round(value, DigitsOfDouble);
        return Math.Abs(rounded - value) <= Math.Abs(value) * LargestNoise ? rounded : value;
    }

    /// <summary>The number for a message. One that has no noise stays, even if a float could have held it.</summary>
    public static double ToShow(double value) => Round(value, DigitsThatPeopleType) == value ? value : Of(value);

    private static double ShortestOfFloat(double value)
    {
        for (var scale = 10.0; scale <= LargestExactScale; scale *= 10)
        {
            var rounded = Math.Round(value * scale) / scale;
            if ((float)rounded == value)
            {
                return rounded;
            }
        }

        return value;
    }

    /// <summary>Rounds the fraction, so that the number has at most this many digits.</summary>
    private static double Round(double value, int digits)
    {
        var smallestWithAllDigits = 1.0;
        for (var digit = 1; digit < digits; digit++)
        {
            smallestWithAllDigits *= 10;
        }

        var scale = 1.0;
        while (Math.Abs(value) * scale < smallestWithAllDigits && scale < LargestExactScale)
        {
            scale *= 10;
        }

        return Math.Round(value * scale) / scale;
    }
}
