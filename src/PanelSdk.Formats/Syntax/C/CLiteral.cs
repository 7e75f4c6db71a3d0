using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads a number as C writes it.</summary>
internal static partial class CLiteral
{
    private const string Digits = "0123456789abcdef";

    /// <summary>Null if the text is no number. In the condition of an #if, every integer has 64 bits.</summary>
    public static COperand? Parse(string literal, bool isCondition)
    {
        var text = literal.Replace("'", "").ToLowerInvariant();
        if (RealLiteral().IsMatch(text))
        {
            var value = double.Parse(text.TrimEnd('f', 'l'), CultureInfo.InvariantCulture);
            return COperand.OfReal(value, isFloat: text.EndsWith('f'));
        }

        var number = text.TrimEnd('u', 'l');
        var suffix = text[number.Length..];
        var (digits, radix) = number switch
        {
            ['0', 'x', .. var hexadecimal] => (hexadecimal, 16),
            ['0', 'b', .. var binary] => (binary, 2),
            ['0', ..] => (number, 8),
            _ => (number, 10),
        };
        if (ParseDigits(digits, radix) is not { } integer)
        {
            return null;
        }

        // A literal has the first of these types that holds it.
        CIntegerType[] types = [new(32, false), new(32, true), new(64, false), new(64, true)];
        var allowed = types
            .Where(type => type.Bits == 64 || !(isCondition || suffix.Contains('l')))
            .Where(type => suffix.Contains('u') ? type.IsUnsigned : !type.IsUnsigned || radix != 10);
        return allowed.Where(type => type.Holds(integer)).Select(type => COperand.Of(integer, type)).FirstOrDefault();
    }

    private static Int128? ParseDigits(string digits, int radix)
    {
        Int128 value = 0;
        foreach (var letter in digits)
        {
            var digit = Digits.AsSpan(0, radix).IndexOf(letter);
            value = (value * radix) + digit;
            if (digit < 0 || value > ulong.MaxValue)
            {
                return null;
            }
        }

        return digits.Length > 0 ? value : null;
    }

    [GeneratedRegex(@"^(([0-9]+\.[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?|[0-9]+e[+-]?[0-9]+)[fl]?$")]
    private static partial Regex RealLiteral();
}
