using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>Reads the key of a pin table's entry: a number or a designator, a range, or a list of those.</summary>
internal static class PinNumberReader
{
    private static readonly Regex Range = new(
        @"^ *(?<row>[A-Z]{0,6})(?<first>[0-9]{1,9}) *(?:(?:-|~|～|\.\.|to) *\k<row>?(?<last>[0-9]{1,9}) *)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly Regex LettersAlone = new("^ *[A-Z]{1,2} *$", RegexOptions.CultureInvariant);

    /// <summary>The pins in the order of the key. Null if a part of it is wrong, which is reported.</summary>
    public static List<PinPlace>? Read(Field entry, int? pinCount)
    {
        var places = new List<PinPlace>();
        foreach (var part in PastedText.PlainDashes(entry.Key).Split(','))
        {
            var partPlaces = ReadPart(part, entry, pinCount);
            if (
                partPlaces is null
                || !entry.Context.Spend("pins", partPlaces.Count, FileLimits.Pins, entry.KeyPosition)
            )
            {
                return null;
            }

            places.AddRange(partPlaces);
        }

        return places;
    }

    private static List<PinPlace>? ReadPart(string text, Field entry, int? pinCount)
    {
        if (LettersAlone.IsMatch(text))
        {
            return [new PinPlace(text.Trim(), Index: null, text.Trim())];
        }

        if (ParseRising(text) is not { } range)
        {
            entry.ReportAtKey(
                SpecFault.Pins,
                $"{entry.QuotedKey} is not a pin number. Write '5' or 'A5', a rising range '5-8' or 'A5-A8', or a list '5,7'."
            );
            return null;
        }

        var isLettered = range.Row.Length > 0;
        var isCounted = !isLettered && pinCount is not null;
        var firstPin = isLettered ? 0 : 1;
        var lastPin = isCounted ? pinCount!.Value : FileLimits.PinsPerConnector;
        if (range.First < firstPin || range.Last > lastPin)
        {
            var bound = isCounted ? "the pin-count" : "the limit";
            entry.ReportAtKey(
                SpecFault.Pins,
                $"Pin {entry.QuotedKey} is out of range: pins count from 1 to {bound} of {Numbers.Text(lastPin)}. "
                    + "Correct the number."
            );
            return null;
        }

        return [.. Enumerable.Range(range.First, range.Last - range.First + 1).Select(range.PlaceAt)];
    }

    private static PinRange? ParseRising(string text)
    {
        var match = Range.Match(text);
        if (!match.Success)
        {
            return null;
        }

        var row = match.Groups["row"].Value;
        var first = NumberOf(match.Groups["first"]);
        var last = match.Groups["last"].Success ? NumberOf(match.Groups["last"]) : first;

        // A designator keeps its leading zeros, as in A01.
        var fewestDigits = row.Length > 0 ? match.Groups["first"].Length : 1;
        return first <= last ? new PinRange(row, first, last, fewestDigits) : null;
    }

    private static int NumberOf(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    private sealed record PinRange(string Row, int First, int Last, int FewestDigits)
    {
        public PinPlace PlaceAt(int index) =>
            new(Row.ToUpperInvariant(), index, Row + Numbers.Text(index).PadLeft(FewestDigits, '0'));
    }
}
