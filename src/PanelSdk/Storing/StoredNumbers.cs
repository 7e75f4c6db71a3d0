using System.Globalization;

namespace PanelSdk;

/// <summary>Reads and writes stored numbers without loss, in every culture alike.</summary>
internal static class StoredNumbers
{
    /// <summary>A regular expression for a number.</summary>
    public const string Pattern = @"[-+]?[0-9]{1,18}(?:\.[0-9]{1,30})?(?:e[-+]?[0-9]{1,3})?";

    public const string FrequencyUnitPattern = "[kM]?Hz";

    // Above this, no unit conversion fits a decimal, and no delay fits a TimeSpan.
    private const decimal Largest = 1e20m;

    /// <summary>The shortest text that gives the value back. On .NET Framework, "R" sometimes does not.</summary>
    public static string Exact(double value)
    {
        var text = Numbers.Text(value);
        return ToDouble(text) == value ? text : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    /// <summary>Null if the text is no number. A comma is never a part of one.</summary>
    public static double? ToDouble(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    public static double ToHertz(string number, string unit)
    {
        var scale = char.ToUpperInvariant(unit[0]) switch
        {
            'K' => 1e3m,
            'M' => 1e6m,
            _ => 1m,
        };
        return scale == 1 ? ToDouble(number) ?? double.NaN : Numbers.ToDouble(ToDecimal(number) * scale);
    }

    public static TimeSpan ToDelay(string number, string unit)
    {
        var ticksPerUnit = unit.ToUpperInvariant() switch
        {
            "S" => TimeSpan.TicksPerSecond,
            "MS" => TimeSpan.TicksPerMillisecond,
            _ => TimeSpan.TicksPerMillisecond / 1000,
        };
        var ticks = ToDecimal(number) * ticksPerUnit;
        if (ticks != decimal.Truncate(ticks) || Math.Abs(ticks) > long.MaxValue)
        {
            throw new FormatException($"A TimeSpan cannot hold {number} {unit}. It counts in steps of 0.1 µs.");
        }

        return new((long)ticks);
    }

    private static decimal ToDecimal(string number)
    {
        var isRead = decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isRead && Math.Abs(value) < Largest ? value : throw new FormatException($"{number} is too large.");
    }
}
