using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>Reads what datasheets print in a cell: <c>(10.2)</c>, <c>TBD</c>, <c>2K</c>, <c>20,000</c>, <c>3.3 ±5%</c>.</summary>
internal static class CellParser
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex NoValue = new(@"^(-*|~|null|T\.?B\.?[DC]\.?( \S+)?|N[./]?A\.?)$", Options);
    private static readonly Regex Bracketed = new(@"^[(（](?<inside>[^()（）]*)[)）](?<unit>[^-+*()（）]*)$");
    private static readonly Regex Multiplied = new("^(?<number>.*[0-9]) ?(?<prefix>[kKM])$");

    /// <param name="printed">The cell's text, with plain dashes.</param>
    /// <param name="rowUnit">The unit that the row names or must have. It settles what could mean two things.</param>
    public static Cell Parse(string printed, PanelUnit? rowUnit)
    {
        var brackets = Bracketed.Match(printed);
        var text = brackets.Success ? $"{brackets.Groups["inside"]}{brackets.Groups["unit"]}".Trim() : printed;
        if (NoValue.IsMatch(text))
        {
            return new Cell(printed);
        }

        var cell = new Cell(printed) { IsProvisional = brackets.Success };
        if (text.Replace("+/-", "±").Split('±') is [var centre, var spread])
        {
            return WithSpread(cell, centre.Trim(), spread.Trim(), rowUnit);
        }

        return ParseNumber(text, rowUnit, out var problem) is { } value
            ? cell with
            {
                Value = value,
            }
            : cell with
            {
                Formula = text,
                Problem = problem,
            };
    }

    private static Cell WithSpread(Cell cell, string centreText, string spreadText, PanelUnit? rowUnit)
    {
        if (ParseNumber(spreadText, rowUnit, out var problem) is not { } spread)
        {
            return cell with { Problem = problem };
        }

        if (centreText.Length == 0)
        {
            return cell with { Spread = spread };
        }

        if (ParseNumber(centreText, rowUnit, out problem) is not { } centre)
        {
            return cell with { Problem = problem };
        }

        // In '3.3 ±0.3 V' the unit serves both numbers. In '50 ±5%' it may or may not.
        var sharedUnit = spread.Unit == PanelUnit.Percent ? null : spread.Unit;
        return cell with { Value = centre with { Unit = centre.Unit ?? sharedUnit }, Spread = spread };
    }

    private static Quantity? ParseNumber(string text, PanelUnit? rowUnit, out string problem)
    {
        var takesPrefix = rowUnit is PanelUnit.Hertz or PanelUnit.Ohms or PanelUnit.Hours;
        if (takesPrefix && Multiplied.Match(text) is { Success: true } multiplied)
        {
            var factor = multiplied.Groups["prefix"].Value == "M" ? 1_000_000 : 1_000;
            var number = QuantityReader.Parse(multiplied.Groups["number"].Value, counts: false, out problem);
            return number is { } known ? known with { Number = Numbers.Trim(known.Number * factor) } : null;
        }

        if (QuantityReader.Parse(text, counts: true, out problem, rowUnit) is not { } grouped)
        {
            return null;
        }

        var commaGroups = rowUnit?.Counts() == true || CommaGroupsThousands(grouped, rowUnit);
        return commaGroups ? grouped : QuantityReader.Parse(text, counts: false, out problem, rowUnit);
    }

    /// <summary>No sheet gives a lifetime or a luminance to three decimals, or a round frequency with three zeros.</summary>
    private static bool CommaGroupsThousands(Quantity grouped, PanelUnit? rowUnit) =>
        (grouped.Unit ?? rowUnit) switch
        {
            PanelUnit.Hours or PanelUnit.Kelvin or PanelUnit.Nits or PanelUnit.Lux => true,
            PanelUnit.Hertz or PanelUnit.Ohms or PanelUnit.Ratio => grouped.Number % 1000 == 0,
            _ => false,
        };
}
