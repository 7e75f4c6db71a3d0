using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>A number times a row, or a number alone. Only a number alone can have a unit.</summary>
internal sealed record FormulaTerm(decimal Factor, string? Name, PanelUnit? Unit = null);

/// <summary>Splits a bound such as <c>0.7 DVDD</c>, <c>VDD+0.3</c> or <c>TV-TVD</c> into the terms of a sum.</summary>
internal static class Formula
{
    private const string Number = @"(?:[0-9]{1,6}(?:[.,][0-9]{1,2}|\.[0-9]{3,6})?|\.[0-9]{1,6})(?![0-9.,])";

    private static readonly Regex Sign = new(@"\G *(?<sign>[+-]?) *");
    private static readonly Regex Factor = new($@"\G(?<number>{Number}) *(?<percent>%)? *");
    private static readonly Regex Times = new(@"\G[*×·xX] *(?=\p{L})");
    private static readonly Regex Name = new(@"\G\p{L}\w*(?:-\w+)*");
    private static readonly Regex Scale = new($@"\G *(?<operator>[*×·xX/]) *(?<number>{Number}) *(?<percent>%)?");

    /// <summary>The terms, or null if the text is no sum that names something.</summary>
    /// <param name="text">The cell's text.</param>
    /// <param name="isRow">Whether a name is a row's, which tells a hyphen from a minus.</param>
    public static List<FormulaTerm>? Parse(string text, Func<string, bool> isRow)
    {
        var terms = new List<FormulaTerm>();
        var position = 0;
        while (position < text.Length)
        {
            var sign = Take(Sign, text, ref position)!.Groups["sign"].Value;
            var lacksSign = terms.Count > 0 && sign.Length == 0;
            if (lacksSign || ReadTerm(text, ref position, isRow) is not { } term)
            {
                return null;
            }

            terms.Add(sign == "-" ? term with { Factor = -term.Factor } : term);
        }

        return terms.Exists(term => term.Name is not null) ? terms : null;
    }

    private static FormulaTerm? ReadTerm(string text, ref int position, Func<string, bool> isRow)
    {
        var number = Take(Factor, text, ref position);
        var factor = number is null ? 1 : ValueOf(number);
        var isProduct =
            number is not null && !isRow(NameAt(text, position, isRow)) && Take(Times, text, ref position) is not null;
        var name = NameAt(text, position, isRow);
        position += name.Length;
        if (name.Length == 0)
        {
            var isPlainNumber = number is not null && !number.Groups["percent"].Success;
            return isPlainNumber ? new FormulaTerm(factor, Name: null) : null;
        }

        if (number is not null && !isProduct && UnitNames.Find(name, out _) is { } unit)
        {
            return new FormulaTerm(factor, Name: null, unit);
        }

        if (Take(Scale, text, ref position) is not { } scale)
        {
            return new FormulaTerm(factor, name);
        }

        var amount = ValueOf(scale);
        var divides = scale.Groups["operator"].Value == "/";
        return amount == 0 ? null : new FormulaTerm(divides ? factor / amount : factor * amount, name);
    }

    /// <summary>The longest run of hyphenated words that is a row's name, or else the first word.</summary>
    private static string NameAt(string text, int position, Func<string, bool> isRow)
    {
        var name = Name.Match(text, position).Value;
        while (!isRow(name) && name.LastIndexOf('-') is > 0 and var hyphen)
        {
            name = name.Substring(0, hyphen);
        }

        // In 'VDDx0.7' the letter is a multiplication sign.
        var times = name.LastIndexOfAny(['x', 'X']);
        var endsInProduct = times > 0 && !isRow(name) && Scale.IsMatch(text, position + times);
        return endsInProduct ? name.Substring(0, times) : name;
    }

    private static Match? Take(Regex pattern, string text, ref int position)
    {
        var match = pattern.Match(text, position);
        position += match.Length;
        return match.Success ? match : null;
    }

    private static decimal ValueOf(Match match)
    {
        var number = decimal.Parse(match.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return match.Groups["percent"].Success ? number / 100 : number;
    }
}
