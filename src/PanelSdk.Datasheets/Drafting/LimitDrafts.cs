using PanelSdk.Specs;

namespace PanelSdk.Datasheets;

/// <summary>Drafts the absolute ratings, and the operating limits of the panel and of its backlight.</summary>
internal sealed class LimitDrafts(Sheet sheet, HashSet<RangeRow> takenRows)
{
    private const int MostKeyCharacters = 40;

    // A symbol that is one of these would be read as the table's own key.
    private static readonly string[] ReservedKeys =
    [
        "section",
        "condition",
        "facts",
        "spec",
        "limit",
        "min",
        "typ",
        "max",
    ];

    /// <summary>The active area, where a table of sizes has it in two rows.</summary>
    public static IEnumerable<DraftNode> ActiveAreaRows(Sheet sheet)
    {
        var rows = sheet
            .RangeTables.SelectMany(table => table.Rows)
            .Where(row => row.Unit == "mm" && row.Labels.Exists(Vocabulary.Of("facts.active-area").AreIn))
            .ToList();
        foreach (var (key, axis) in new[] { ("active-width", "horizontal"), ("active-height", "vertical") })
        {
            if (rows.FindAll(row => row.Labels.Exists(Vocabulary.Of($"timing.{axis}").AreIn)) is [var only])
            {
                yield return DraftNode.Of(key, DraftText.Inline([.. DraftText.Bounds(only), ("unit", "mm")]), only);
            }
        }
    }

    /// <summary>A key that its map does not have yet, from the row's symbol or else its name.</summary>
    public static string FreeKey(DraftNode map, string symbol, string name)
    {
        var fromSymbol = Phrases.Spaced(symbol).Trim().Replace(' ', '-');
        var fromName = Phrases.Spaced(name).Trim().Replace(' ', '-');
        fromName = fromName[..Math.Min(fromName.Length, MostKeyCharacters)].TrimEnd('-');

        bool IsFree(string key) =>
            key is [var first, ..]
            && char.IsAsciiLetter(first)
            && !ReservedKeys.Contains(key)
            && !map.Children.Exists(child => Phrases.Joined(child.Key) == Phrases.Joined(key));

        var stem = new[] { fromSymbol, fromName, "row" }.First(key =>
            key is [var first, ..] && char.IsAsciiLetter(first) && key.Length <= MostKeyCharacters
        );
        var numbered = Enumerable
            .Range(2, FileLimits.TableRows * 10)
            .Select(number => $"{stem}-row{Numbers.Text(number)}");
        return new[] { stem, fromName }.Concat(numbered).First(IsFree);
    }

    /// <summary>The row with its unit as a spec spells it. The unit may stand behind each value instead.</summary>
    public static (RangeRow Row, PanelUnit? Unit) WithUnit(RangeRow row)
    {
        if (row.Unit.Length > 0)
        {
            // The degree sign is often a drawing, or from a font that does not say what it is.
            if (row.Unit is "C" or "?C" && row.Labels.Exists(Vocabulary.Of("measures.degC").AreIn))
            {
                return (row, PanelUnit.Celsius);
            }

            // A "?" may be what is left of a µ.
            var unit = row.Unit.Contains('?', StringComparison.Ordinal) ? null : UnitNames.Find(row.Unit, out _);
            return (unit is null ? row with { Doubt = row.Doubt ?? $"its unit, {row.Unit}, is not known" } : row, unit);
        }

        var ownUnits = row
            .Values.Where(value => value.Length > 0)
            .Select(value => CellParser.Parse(value, rowUnit: null).Value?.Unit)
            .Distinct()
            .ToList();
        return ownUnits is [{ } shared] ? (row, shared) : (row with { Doubt = row.Doubt ?? "it has no unit" }, null);
    }

    /// <summary>The rows that it took.</summary>
    public List<RangeRow> AddTo(DraftNode root)
    {
        var absolute = root.Map("absolute-maximum");
        var electrical = root.Map("electrical");
        var backlight = root.Map("backlight");
        var tables = sheet.RangeTables.Where(table => table.Kind is SectionKind.Absolute or SectionKind.Operating);
        List<RangeRow> taken = [];
        foreach (var table in tables)
        {
            var operating = table.Section.IsOfBacklight ? backlight : electrical;
            var map = table.Section.Kind == SectionKind.Absolute ? absolute : operating;
            var freeRows = table.Rows.Where(row => !takenRows.Contains(row) && !row.IsEmpty);
            foreach (var row in freeRows.Take(FileLimits.TableRows - taken.Count))
            {
                map.Add(Draft(row, table, map));
                taken.Add(row);
            }
        }

        return taken;
    }

    private static DraftNode Draft(RangeRow printed, RangeTable table, DraftNode map)
    {
        var (row, unit) = WithUnit(printed);
        var name = string.Join(": ", row.Labels);
        row = row with { Doubt = row.Doubt ?? DoubtOf(row, unit, table) };
        var symbol = row.Symbol.TrimEnd(',');
        var condition = DraftText.Joined(", ", table.Title, row.Condition);
        var value = DraftText.Inline([
            .. DraftText.Bounds(row),
            ("unit", unit is { } known ? DraftText.Scalar(UnitNames.Spelling(known)) : null),
            ("symbol", DraftText.OptionalText(symbol)),
            ("description", DraftText.OptionalText(name)),
            ("condition", DraftText.OptionalText(condition)),
            ("section", table.Section.Number is { } section ? $"\"{section}\"" : null),
        ]);
        var node = DraftNode.Of(FreeKey(map, symbol, name), value, row);
        node.Remark = row.Remark;
        return node;
    }

    private static string? DoubtOf(RangeRow row, PanelUnit? unit, RangeTable table)
    {
        if (row.Labels.Count == 0 && row.Symbol.Length == 0)
        {
            return "it has no name";
        }

        if (row.IsMergedAcross && table.Section.Kind == SectionKind.Absolute)
        {
            return RangeRow.NoColumn;
        }

        var measured = Vocabulary.Under("measures").FindAll(list => list.Words.AreIn(row.Labels.LastOrDefault()));
        var isOfOtherKind =
            measured.Count > 0
            && !measured.Exists(list => UnitNames.Find(list.Key, out _)!.Value.ConvertsTo(unit!.Value));
        return isOfOtherKind && unit is not (PanelUnit.Milliwatts or PanelUnit.Watts)
            ? $"its unit, {row.Unit}, does not suit its name"
            : null;
    }
}
