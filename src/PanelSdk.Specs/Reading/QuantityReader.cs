using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>A number, and the unit that was written beside it.</summary>
internal readonly record struct Quantity(decimal Number, PanelUnit? Unit);

/// <summary>Reads a number as people type it, and refuses to guess where it can mean two things.</summary>
internal static class QuantityReader
{
    public const decimal Largest = 1e12m;

    private const int MostDigits = 15;
    private const int MostDecimals = 9;

    private static readonly Regex Shape = new(
        @"^(?<sign>[+-]?) ?"
            + @"(?<digits>[.,]?[0-9](?:[0-9.,_']| (?=[0-9]{3}(?![0-9])))*)"
            + @"(?<exponent>[eE][+-]?[0-9]{1,2})?"
            + @" *(?<unit>[^0-9]*2?|: ?1)$"
    );
    private static readonly Regex Grouped = new(
        @"^[1-9][0-9]{0,2}(?<mark>[,. _'])[0-9]{3}(\k<mark>[0-9]{3})*(?<fraction>(?!\k<mark>)[.,][0-9]+)?$"
    );
    private static readonly Regex Plain = new(@"^[0-9]*([.,][0-9]*)?$");

    /// <summary>Null for an empty cell, or with an error. Where the value <paramref name="counts"/>, <c>1,125</c> is 1125.</summary>
    public static Quantity? Read(Field field, bool counts)
    {
        if (field.Name() is not { } text || text == "null")
        {
            return null;
        }

        var quantity = Parse(text, counts, out var problem);
        if (quantity is null)
        {
            field.Report(SpecFault.Value, problem);
        }

        return quantity;
    }

    /// <summary>A value that must carry a unit of one kind, converted to <paramref name="unit"/>.</summary>
    public static decimal? ReadIn(Field? field, PanelUnit unit)
    {
        if (field is null || Read(field, counts: false) is not { } quantity)
        {
            return null;
        }

        if (quantity.Unit is { } given && given.ConvertsTo(unit))
        {
            return Units.Convert(quantity.Number, given, unit);
        }

        field.Report(
            SpecFault.Value,
            $"{field.QuotedKey} is a {unit.Kind()} and needs such a unit, as in '{Numbers.Text(quantity.Number)} {unit.Symbol()}'."
        );
        return null;
    }

    public static Quantity? Parse(string text, bool counts, out string problem, PanelUnit? rowUnit = null)
    {
        problem =
            $"{UserText.Quote(text)} is not a number. Write digits with a point, such as 74.25, "
            + "and give a range as '{ min: 1, typ: 2, max: 3 }'.";
        var match = Shape.Match(text);
        if (!match.Success)
        {
            return null;
        }

        var unitText = match.Groups["unit"].Value;
        var unit = unitText.Length > 0 ? UnitNames.Find(unitText, out problem, rowUnit) : null;
        if (unitText.Length > 0 && unit is null)
        {
            problem = $"{UserText.Quote(text)} is not a number with a unit. {problem}";
            return null;
        }

        var isCount = counts || unit?.Counts() == true;
        if (Digits(match.Groups["digits"].Value, isCount, ref problem) is not { } digits)
        {
            return null;
        }

        if (ExactNumber(match.Groups["sign"].Value, digits, match.Groups["exponent"].Value) is not { } number)
        {
            problem = TooManyDigits(UserText.Quote(text));
            return null;
        }

        return new Quantity(Numbers.Trim(number), unit);
    }

    public static bool Fits(decimal number) =>
        Math.Abs(number) < Largest
        && number == Math.Round(number, MostDecimals)
        && (decimal)Numbers.ToDouble(number) == number;

    public static string TooManyDigits(string what) =>
        $"{what} is too large or too fine. A number is below 10^12, with at most 15 digits and 9 decimals.";

    /// <summary>Null if the number is too large or too fine to keep as it was typed.</summary>
    private static decimal? ExactNumber(string sign, string digits, string exponent)
    {
        if (
            !decimal.TryParse(
                sign + digits + exponent,
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var number
            )
        )
        {
            return null;
        }

        var significantDigits = digits.Replace(".", "").Trim('0').Length;
        var roundsToZero = significantDigits > 0 && number == 0;
        return significantDigits <= MostDigits && !roundsToZero && Fits(number) ? number : null;
    }

    /// <summary>The digits with a point and without group marks, or null.</summary>
    private static string? Digits(string typed, bool counts, ref string problem)
    {
        var grouped = Grouped.Match(typed);
        var mark = grouped.Groups["mark"].Value;
        var fraction = grouped.Groups["fraction"].Value;
        var markCouldBeDecimal = fraction.Length == 0 && typed.Count(letter => letter is ',' or '.') == 1;
        if (markCouldBeDecimal && mark == "," && !counts)
        {
            var asThousands = typed.Replace(",", "");
            var asDecimals = typed.Replace(',', '.');
            problem = $"{UserText.Quote(typed)} can mean {asThousands} or {asDecimals}. Write the one that you mean.";
            return null;
        }

        var markIsDecimalPoint = markCouldBeDecimal && mark == ".";
        if (grouped.Success && !markIsDecimalPoint)
        {
            var wholePart = typed.Substring(0, typed.Length - fraction.Length);
            return wholePart.Replace(mark, "") + fraction.Replace(',', '.');
        }

        if (Plain.IsMatch(typed))
        {
            return typed.Replace(',', '.');
        }

        problem = $"{UserText.Quote(typed)} is not a number. Write digits with one point, such as 74.25.";
        return null;
    }
}
