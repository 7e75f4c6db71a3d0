using PanelSdk.Controllers;

namespace PanelSdk.Specs;

/// <summary>Reads a controller's <c>timing</c>: a range for each field, sum of fields and rate.</summary>
internal static class ControllerLimitReader
{
    public const int LargestMultiple = 256;

    // Beyond any register, and small enough to add up in an int.
    private const int LargestCount = 1 << 28;

    public static readonly string[] RowKeys = ["min", "max", "multiple", "unit", ControllerReader.CiteKey];

    public static string[] Keys => [.. AxisKeys.All, .. ControllerLimit.RateKeys];

    public static ValueList<ControllerLimit> Read(Field? timing)
    {
        List<ControllerLimit> limits = [];
        foreach (var row in timing?.Entries() ?? [])
        {
            if (UsualSpelling(row) is not { } key || ReadRow(row, key) is not { } limit)
            {
                continue;
            }

            if (limits.Exists(other => other.Key == key))
            {
                row.ReportAtKey(
                    SpecFault.Key,
                    $"{row.QuotedKey} is '{key}' a second time. Keep one row, with the narrower range."
                );
            }

            limits.Add(limit);
        }

        return limits.ToValueList();
    }

    /// <summary>A frequency whose unit stands beside it or in its row. Null if it is absent or wrong.</summary>
    public static decimal? Hertz(Field? cell, PanelUnit? rowUnit)
    {
        if (cell is null || QuantityReader.Read(cell, counts: false) is not { } quantity)
        {
            return null;
        }

        if ((quantity.Unit ?? rowUnit) is not { } unit || !unit.ConvertsTo(PanelUnit.Hertz))
        {
            cell.Report(
                SpecFault.Value,
                $"{cell.QuotedKey} is a frequency and needs such a unit, as in '{Numbers.Text(quantity.Number)} MHz'."
            );
            return null;
        }

        var hertz = Numbers.Trim(Units.Convert(quantity.Number, unit, PanelUnit.Hertz));
        if (hertz is < 0 or > ClockMaker.FastestHz || !QuantityReader.Fits(hertz))
        {
            cell.Report(SpecFault.Value, $"{cell.QuotedKey} must be from 0 to 100000 MHz.");
            return null;
        }

        return hertz;
    }

    /// <summary>False, with an error, if the row's unit is no unit at all.</summary>
    public static bool TryReadUnit(KeyedFields keys, out PanelUnit? unit)
    {
        unit = null;
        if (keys["unit"] is not { } field || field.Name() is not { } typed)
        {
            return true;
        }

        unit = UnitNames.Find(typed, out var problem);
        if (unit is null)
        {
            field.Report(SpecFault.Value, problem);
        }

        return unit is not null;
    }

    private static string? UsualSpelling(Field row)
    {
        var terms = PastedText.PlainDashes(row.Key).Split('+').Select(term => term.Trim()).ToList();
        var known = terms.Count == 1 ? Keys : [.. AxisKeys.All];
        var keys = terms.ConvertAll(term => Array.Find(known, key => Lookup.Same(key, term)));
        if (keys.FindIndex(key => key is null) is var wrong and >= 0)
        {
            var hint = Lookup.DidYouMean(terms[wrong], known);
            var advice =
                hint.Length > 0
                    ? hint
                    : $" The keys are: {string.Join(", ", known)}, and sums such as 'h-sync + h-back-porch'.";
            row.ReportAtKey(SpecFault.Key, $"{UserText.Quote(terms[wrong])} is not a key here.{advice}");
            return null;
        }

        return keys is [var only] ? only : SumKey(row, keys!);
    }

    private static string? SumKey(Field row, List<string> terms)
    {
        var sum = AxisParts.None;
        foreach (var term in terms)
        {
            if (term[0] != terms[0][0] || (sum & AxisKeys.PartsOf(term)) != 0)
            {
                row.ReportAtKey(
                    SpecFault.Key,
                    $"{row.QuotedKey} must add up different parts of one axis, as in 'h-sync + h-back-porch'."
                );
                return null;
            }

            sum |= AxisKeys.PartsOf(term);
        }

        return AxisKeys.Of(sum, isHorizontal: terms[0][0] == 'h');
    }

    private static ControllerLimit? ReadRow(Field row, string key)
    {
        if (row.Node is not YamlMap)
        {
            row.Report(SpecFault.Value, $"{row.QuotedKey} takes a range, as in '{{ min: 1, max: 128 }}'.");
            return null;
        }

        var errorsBefore = row.Context.Errors.Count;
        var keys = row.Keys(RowKeys);
        if (!TryReadUnit(keys, out var unit))
        {
            return null;
        }

        var limit = ControllerLimit.RateKeys.Contains(key)
            ? new(
                key,
                PanelUnit.Hertz,
                Hertz(keys["min"], unit),
                Hertz(keys["max"], unit),
                Multiple: 1,
                ControllerReader.Citation(keys)
            )
            : ReadCounts(keys, key, unit);
        if (keys["multiple"] is { } multiple && (limit.IsRate || limit.IsSum))
        {
            multiple.ReportAtKey(
                SpecFault.Key,
                "'multiple' is for one field, a blank or a total. A clock's steps go under 'clocks'."
            );
        }

        return row.Context.Errors.Count == errorsBefore && CheckRange(row, limit) ? limit : null;
    }

    private static ControllerLimit ReadCounts(KeyedFields keys, string key, PanelUnit? rowUnit)
    {
        PanelUnit[] allowed = key[0] == 'h' ? [PanelUnit.Clocks, PanelUnit.Pixels] : [PanelUnit.Lines];
        var units = string.Join(" or ", allowed.Select(UnitNames.Spelling));
        var unit = rowUnit;
        if (rowUnit is { } given && !allowed.Contains(given))
        {
            keys["unit"]!.Report(SpecFault.Value, $"'{key}' counts {units}.");
        }

        int? Count(Field? cell, int least, int most)
        {
            if (cell is null || QuantityReader.Read(cell, counts: true) is not var (number, ownUnit))
            {
                return null;
            }

            unit ??= ownUnit;
            var isUnitRight = ownUnit is not { } own || (own == unit && allowed.Contains(own));
            if (isUnitRight && number == decimal.Truncate(number) && number >= least && number <= most)
            {
                return (int)number;
            }

            cell.Report(
                SpecFault.Value,
                $"{cell.QuotedKey} must be a whole number of {units} from {Numbers.Text(least)} to {Numbers.Text(most)}, in the unit of its row."
            );
            return null;
        }

        var (min, max) = (Count(keys["min"], 0, LargestCount), Count(keys["max"], 0, LargestCount));
        var multiple = Count(keys["multiple"], 1, LargestMultiple) ?? 1;
        return new(key, unit ?? allowed[0], min, max, multiple, ControllerReader.Citation(keys));
    }

    private static bool CheckRange(Field row, ControllerLimit limit)
    {
        if ((limit.Min ?? limit.Max) is null && limit.Multiple == 1)
        {
            row.ReportAtKey(
                SpecFault.Key,
                $"{row.QuotedKey} limits nothing. Give it 'min', 'max' or 'multiple', or remove it."
            );
            return false;
        }

        var firstLegal = limit.IsRate ? limit.Min : Math.Ceiling((limit.Min ?? 0) / limit.Multiple) * limit.Multiple;
        if (firstLegal > limit.Max)
        {
            var cause =
                limit.Min > limit.Max
                    ? "its 'min' is above its 'max'"
                    : "no multiple lies between its 'min' and its 'max'";
            row.ReportAtKey(
                SpecFault.Contradiction,
                $"{row.QuotedKey} allows no value: {cause}. Check them against the source."
            );
            return false;
        }

        return true;
    }
}
