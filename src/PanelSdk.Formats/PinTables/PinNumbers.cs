using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads a spreadsheet's cell of pin numbers or designators: one, a range, or a list of those.</summary>
internal static partial class PinNumbers
{
    private const int LastPin = 1000;

    // The full-width forms of East Asian text stand in the order of ASCII, from '!' to '~'.
    private const char FirstFullWidth = '\uFF01';
    private const char LastFullWidth = '\uFF5E';

    /// <summary>False for a cell such as "Shell" or a dash. Hashes are a spreadsheet's errors, which are reported.</summary>
    public static bool MayBePins(string cell) =>
        cell.Length == 0
        || cell.StartsWith('#')
        || cell.Any(char.IsNumber)
        || Separator().Split(PlainText(cell)).All(LettersAlone().IsMatch);

    public static List<PinRange> Read(string cell, Func<string, InputFileException> error)
    {
        var text = PlainText(cell);
        if (Date().IsMatch(text))
        {
            throw error(
                $"The pin {UserText.Quote(cell)} is a date: a spreadsheet turns a range such as 1-4 into one. "
                    + "Format the column as text and type the range again, or write 1~4."
            );
        }

        var ranges = new List<PinRange>();
        var withoutDecimals = WholeDecimal().Replace(text, "$1");
        foreach (var part in Separator().Split(withoutDecimals))
        {
            if (ParseRange(part) is not { } range)
            {
                throw error(
                    $"{UserText.Quote(cell)} is not a pin number. "
                        + "Write 5 or A5, a range such as 5-8 or 5~8, or a list such as 5, 7."
                );
            }

            if (IsOutOfRange(range))
            {
                throw error(
                    $"The pin {UserText.Quote(cell)} is out of range: pins count from 1 to the limit of {LastPin}. "
                        + "Correct the number."
                );
            }

            ranges.Add(range);
        }

        return ranges;
    }

    private static bool IsOutOfRange(PinRange range)
    {
        var firstPin = range.IsLettered ? 0 : 1;
        return range.From < firstPin || range.To < firstPin || range.From > LastPin || range.To > LastPin;
    }

    private static string PlainText(string cell)
    {
        var text = string.Concat(PastedText.PlainDashes(cell).Select(ToHalfWidth));

        // People guard a range from Excel with ' or ="".
        return RaisedText.WithoutFootnote(text.Trim('\'', '=', '"', ' '));
    }

    private static char ToHalfWidth(char letter) =>
        letter is >= FirstFullWidth and <= LastFullWidth ? (char)(letter - FirstFullWidth + '!') : letter;

    private static PinRange? ParseRange(string text)
    {
        if (LettersAlone().IsMatch(text))
        {
            return new PinRange(text.Trim(), From: null, To: null);
        }

        var match = Range().Match(text);
        if (!match.Success)
        {
            return null;
        }

        var ends = match.Groups["pin"].Captures;
        var from = int.Parse(ends[0].Value, CultureInfo.InvariantCulture);
        var to = int.Parse(ends[^1].Value, CultureInfo.InvariantCulture);
        var row = match.Groups["row"].Value.ToUpperInvariant();
        var fewestDigits = row.Length > 0 ? Math.Min(ends[0].Length, ends[^1].Length) : 1;
        return new PinRange(row, from, to, fewestDigits);
    }

    // 4-Jan, Jan-04, 04. Okt, 1/4/2024, 2024-01-04, 1/4, 1月4日, and a date's serial number.
    [GeneratedRegex(
        @"^(?:[0-9]{1,2}[-./ ]{1,2}\p{L}{3,9}\.?(?:[-./ ]{1,2}[0-9]{2,4})?"
            + @"|(?!pin)\p{L}{3,9}[-./ ]{1,2}[0-9]{1,4}"
            + @"|[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{1,4}(?:[ T].*)?"
            + @"|[0-9]{1,2}/[0-9]{1,2}"
            + @"|.*[月월].*"
            + @"|[1-4][0-9]{4})$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Date();

    [GeneratedRegex(@"^([0-9]+)(?:\.0*|,0+)$")]
    private static partial Regex WholeDecimal();

    [GeneratedRegex(@"[,;&、]|\band\b", RegexOptions.IgnoreCase)]
    private static partial Regex Separator();

    [GeneratedRegex(
        @"^ *(?:pin *)?(?<row>[A-Z]{0,6})(?<pin>[0-9]{1,9}) *(?:(?:[-~〜∼…]|\.{2,3}|to) *(?:pin *)?\k<row>?(?<pin>[0-9]{1,9}) *)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Range();

    [GeneratedRegex("^ *[A-Z]{1,2} *$")]
    private static partial Regex LettersAlone();
}
