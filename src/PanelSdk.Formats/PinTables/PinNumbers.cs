using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads a spreadsheet's cell of pin numbers: one, a range, or a list of those.</summary>
internal static partial class PinNumbers
{
    public const int LastPin = 1000;

    public static List<(int First, int Last)> Read(string cell, Func<string, Exception> fault)
    {
        // Full-width characters become ASCII. People guard a range from Excel with ' or ="".
        var text = string.Concat(
                PastedText
                    .PlainDashes(cell)
                    .Select(letter => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter)
            )
            .Trim('\'', '=', '"', ' ');
        if (Date().IsMatch(text))
        {
            throw fault(
                $"The pin {UserText.Quote(cell)} is a date: a spreadsheet turns a range such as 1-4 into one. Format the column as text and type the range again, or write 1~4."
            );
        }

        List<(int First, int Last)> ranges = [];
        foreach (var part in Separator().Split(WholeDecimal().Replace(text, "$1")))
        {
            var match = Range().Match(part);
            if (!match.Success)
            {
                throw fault(
                    $"{UserText.Quote(cell)} is not a pin number. Write 5, a range such as 5-8 or 5~8, or a list such as 5, 7."
                );
            }

            var ends = match
                .Groups["pin"]
                .Captures.Select(number => int.Parse(number.Value, CultureInfo.InvariantCulture))
                .ToList();
            if (ends.Min() < 1 || ends.Max() > LastPin)
            {
                throw fault(
                    $"The pin {UserText.Quote(cell)} is out of range: pins count from 1 to the limit of {LastPin}. Correct the number."
                );
            }

            ranges.Add((ends.Min(), ends.Max()));
        }

        return ranges;
    }

    // 4-Jan, Jan-04, 04. Okt, 1/4/2024, 2024-01-04, 1/4, 1月4日, and a date's serial number.
    [GeneratedRegex(
        @"^(?:[0-9]{1,2}[-./ ]{1,2}\p{L}{3,9}\.?(?:[-./ ]{1,2}[0-9]{2,4})?|(?!pin)\p{L}{3,9}[-./ ]{1,2}[0-9]{1,4}|[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{1,4}(?:[ T].*)?|[0-9]{1,2}/[0-9]{1,2}|.*[月월].*|[34][0-9]{4})$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Date();

    [GeneratedRegex(@"^([0-9]+)(?:\.0*|,0+)$")]
    private static partial Regex WholeDecimal();

    [GeneratedRegex(@"[,;&、]|\band\b", RegexOptions.IgnoreCase)]
    private static partial Regex Separator();

    [GeneratedRegex(
        @"^ *(?:pin *)?(?<pin>[0-9]{1,9}) *(?:(?:[-~〜…]|\.{2,3}|to) *(?<pin>[0-9]{1,9}) *)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Range();
}
