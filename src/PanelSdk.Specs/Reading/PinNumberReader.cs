using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>Reads the key of a pin table's entry: a number, a range, or a list of those.</summary>
internal static class PinNumberReader
{
    private static readonly Regex NumberRange = new(
        @"^ *(?<first>[0-9]{1,9}) *(?:(?:-|~|\.\.|to) *(?<last>[0-9]{1,9}) *)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>The numbers up to the first part that is wrong, which is reported.</summary>
    public static IEnumerable<int> Read(Field entry, int? pinCount)
    {
        foreach (var part in entry.Key.Split(','))
        {
            if (ReadRange(part, entry, pinCount) is not { } range)
            {
                yield break;
            }

            if (!entry.Context.Spend("pins", range.Count, FileLimits.Pins, entry.KeyPosition))
            {
                continue;
            }

            for (var number = range.First; number <= range.Last; number++)
            {
                yield return number;
            }
        }
    }

    private static PinRange? ReadRange(string text, Field entry, int? pinCount)
    {
        if (ParseRising(text) is not { } range)
        {
            entry.ReportAtKey(
                SpecFault.Pins,
                $"{entry.QuotedKey} is not a pin number. Write '5', a rising range '5-8', or a list '5,7'."
            );
            return null;
        }

        var lastPin = pinCount ?? FileLimits.PinsPerConnector;
        if (range.First < 1 || range.Last > lastPin)
        {
            var bound = pinCount is null ? "the limit" : "the pin-count";
            entry.ReportAtKey(
                SpecFault.Pins,
                $"Pin {entry.QuotedKey} is out of range: pins count from 1 to {bound} of {Numbers.Text(lastPin)}. "
                    + "Correct the number."
            );
            return null;
        }

        return range;
    }

    private static PinRange? ParseRising(string text)
    {
        var match = NumberRange.Match(text);
        if (!match.Success)
        {
            return null;
        }

        var first = NumberOf(match.Groups["first"]);
        var last = match.Groups["last"].Success ? NumberOf(match.Groups["last"]) : first;
        return first <= last ? new PinRange(first, last) : null;
    }

    private static int NumberOf(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    private readonly record struct PinRange(int First, int Last)
    {
        public int Count => Last - First + 1;
    }
}
