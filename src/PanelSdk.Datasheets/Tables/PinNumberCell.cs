using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Datasheets;

/// <summary>Reads the first cell of a pin's row: <c>7</c>, <c>17-34</c>, <c>1~3</c> or <c>1, 5</c>.</summary>
internal static partial class PinNumberCell
{
    private const int LargestNumber = 500;

    /// <summary>In the order printed. Null for any other text.</summary>
    public static List<int>? In(string cell)
    {
        if (!List().IsMatch(cell))
        {
            return null;
        }

        List<int> numbers = [];
        foreach (Match part in Part().Matches(cell))
        {
            var first = int.Parse(part.Groups[1].Value, CultureInfo.InvariantCulture);
            var last = part.Groups[2].Success ? int.Parse(part.Groups[2].Value, CultureInfo.InvariantCulture) : first;
            var rising = Enumerable.Range(Math.Min(first, last), Math.Abs(last - first) + 1);
            numbers.AddRange(first <= last ? rising : rising.Reverse());
        }

        return numbers.TrueForAll(number => number is >= 1 and <= LargestNumber) ? numbers : null;
    }

    [GeneratedRegex(@"^[0-9]{1,3}( ?([-~,/&、]|to) ?[0-9]{1,3}){0,40}[.,]?$")]
    private static partial Regex List();

    [GeneratedRegex("([0-9]+)(?: ?(?:[-~]|to) ?([0-9]+))?")]
    private static partial Regex Part();
}
