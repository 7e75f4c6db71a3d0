using System.Globalization;

namespace PanelSdk.Specs;

/// <summary>Converts the horizontal rows that a datasheet prints in pixels, since the model counts clocks.</summary>
internal sealed class RowsInPixels(PixelPacking packing, Field mode)
{
    /// <summary>Null, with an error, if the row allows no whole number of clocks.</summary>
    public Limit? ToClocks(Limit row)
    {
        if (row.Unit != PanelUnit.Pixels)
        {
            return row;
        }

        var path = $"{mode.Path}.{row.Key}";
        var exact = row with
        {
            Name = CSharpNames.Limit(row.Key, PanelUnit.Clocks),
            Unit = PanelUnit.Clocks,
            Min = ToClocks(row.Min),
            Typ = ToClocks(row.Typ),
            Max = ToClocks(row.Max),
            Description = packing.IsOneToOne ? row.Description : PrintedValues.Describe(row),
        };
        if (InwardRounding.Round(exact, step: 1) is { } whole)
        {
            return ModeChecks.CheckLimit(whole, path, mode.Context) ? whole : null;
        }

        mode.Context.Report(
            SpecFault.Contradiction,
            path,
            $"'{row.Key}' is {LimitText.Range(row)}, which is no whole number of clocks at {packing}. "
                + $"For a typical value alone, write '{{ typ: {Numbers.Text(row.Usual!.Value)}, unit: pixels }}'."
        );
        return null;
    }

    /// <summary>A rule's numbers count what its porches count. Null, with an error, if those differ.</summary>
    public LimitRule? ToClocks(LimitRule rule, AxisRows printed)
    {
        var units = printed.All.Where(row => rule.FactorOf(row.Key) != 0).Select(row => row.Unit).Distinct().ToList();
        if (packing.IsOneToOne || !units.Contains(PanelUnit.Pixels))
        {
            return rule;
        }

        if (units.Count == 1)
        {
            return new LimitRule(string.Join(" ", rule.Text.Split(' ').Select(NumberToClocks)));
        }

        mode.Context.Report(
            SpecFault.Value,
            $"{mode.Path}.rules",
            $"The rule '{rule}' mixes porches in pixels and in clocks. Give all of them the same unit."
        );
        return null;
    }

    private decimal? ToClocks(decimal? pixels) => pixels is { } known ? packing.ToClocks(known) : null;

    private string NumberToClocks(string word) =>
        decimal.TryParse(word, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var pixels)
            ? Numbers.Text(packing.ToClocks(pixels))
            : word;
}
