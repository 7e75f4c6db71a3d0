using System.Globalization;
using System.Text;

namespace PanelSdk.Formats;

/// <summary>Reads the cells of a CSV capture.</summary>
internal static class CsvCells
{
    private const char MinusSign = '\u2212';

    // Instruments write 9.9E+37 for a value that they could not measure.
    private const double LeastPlaceholder = 1e30;

    public static string[] Split(string? line, char separator)
    {
        using var bytes = new MemoryStream(Encoding.UTF8.GetBytes(line ?? ""));
        return CsvRows.Read(new InputLines(bytes, "header"), separator).FirstOrDefault() ?? [];
    }

    public static string AsInvariantNumber(string cell, bool decimalComma) =>
        (decimalComma ? cell.Replace(',', '.') : cell).Replace(MinusSign, '-');

    /// <summary>What to do about a number with a comma, where commas also part the cells. Null for any other cell.</summary>
    public static string? CommaAdvice(string cell, bool decimalComma) =>
        !decimalComma && ValueOf(cell, decimalComma: true) is not null && cell.Contains(',')
            ? "Its comma may mark decimals or thousands. Export with decimal points, or with semicolons between the cells."
            : null;

    /// <summary>NaN for a gap, infinite beyond the oscilloscope's range, and null for what is no value.</summary>
    public static double? ValueOf(string cell, bool decimalComma)
    {
        var number = AsInvariantNumber(cell, decimalComma);
        return number switch
        {
            "0" => 0,
            "1" => 1,
            "" or "X" or "x" => Sample.Unknown,
            "\u221E" or "inf" => double.PositiveInfinity,
            "-\u221E" or "-inf" => double.NegativeInfinity,
            _ when double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) => Measured(
                value
            ),
            _ => null,
        };
    }

    private static double Measured(double value) =>
        double.IsFinite(value) && Math.Abs(value) >= LeastPlaceholder ? Sample.Unknown : value;
}
