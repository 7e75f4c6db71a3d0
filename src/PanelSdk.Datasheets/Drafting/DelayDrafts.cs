using System.Text.RegularExpressions;
using PanelSdk.Specs;

namespace PanelSdk.Datasheets;

/// <summary>Drafts the power sequence's delays, from a table or from lines such as <c>0.5 ms ≤ T1 ≤ 10 ms</c>.</summary>
internal sealed partial class DelayDrafts(Sheet sheet)
{
    // A sentence such as "If T2 < 0, the panel may be damaged" states no delay.
    private const int MostLettersInFormula = 12;

    private const string Amount = @"[0-9]+(?:\.[0-9]+)?(?: ?(?:[mµμun]?s(?:ec)?)\b)?";
    private const string Sign = "(?:=<|<=|>=|[≤<=≥>])";

    /// <summary>The rows of tables that it took.</summary>
    public List<RangeRow> AddTo(DraftNode delays)
    {
        List<RangeRow> taken = [];
        foreach (var table in sheet.RangeTables.Where(table => table.Kind == SectionKind.Power))
        {
            foreach (var row in table.Rows.Where(row => !Inequality().Matches(row.Text).Any(HasBound)))
            {
                Add(delays, row, minIsExclusive: false, maxIsExclusive: false);
                taken.Add(row);
            }
        }

        foreach (
            var line in sheet.Lines.Where(line =>
                line.Section.Kind == SectionKind.Power && !line.Spaced.StartsWith(" note", StringComparison.Ordinal)
            )
        )
        {
            foreach (var match in Inequality().Matches(line.Text).Where(HasBound))
            {
                AddInequality(delays, match, line);
            }
        }

        return taken;
    }

    private static bool HasBound(Match match) => match.Groups["left"].Success || match.Groups["right"].Success;

    private static void AddInequality(DraftNode delays, Match match, SheetLine line)
    {
        var (left, right) = (match.Groups["left"].Value, match.Groups["right"].Value);
        var (leftSign, rightSign) = (match.Groups["leftSign"].Value, match.Groups["rightSign"].Value);
        var isFalling = (leftSign + rightSign).AsSpan().ContainsAny('≥', '>');
        var (min, max) = isFalling ? (right, left) : (left, right);

        // In "0.5 ≤ T1 ≤ 10 ms" the one unit serves both ends.
        var units = new[] { max, min }
            .Select(bound => bound.TrimStart("0123456789. ".ToCharArray()))
            .Where(unit => unit.Length > 0)
            .ToList();
        var isClear =
            leftSign != "="
            && rightSign != "="
            && !(isFalling && (leftSign + rightSign).AsSpan().ContainsAny('≤', '<'));
        var isSum = match.Groups["more"].Length > 0;
        var row = new RangeRow(
            Labels: [],
            match.Groups["symbol"].Value,
            units.FirstOrDefault() ?? "",
            line.Place,
            line.Text
        )
        {
            Min = min,
            Max = max,
            Doubt = isClear && !isSum ? null : "its signs are not plain, or it depends on another delay",
        };
        if (units.Count == 0 && line.Text.Count(char.IsAsciiLetterLower) > MostLettersInFormula)
        {
            return;
        }

        var (minSign, maxSign) = isFalling ? (rightSign, leftSign) : (leftSign, rightSign);
        Add(delays, row, minIsExclusive: minSign is "<" or ">", maxIsExclusive: maxSign is "<" or ">");
    }

    private static void Add(DraftNode delays, RangeRow printed, bool minIsExclusive, bool maxIsExclusive)
    {
        if (delays.Children.Count(child => child.IsLive) >= FileLimits.ShortList)
        {
            printed = printed with { Doubt = "a spec holds no more delays" };
        }

        var (row, unit) = LimitDrafts.WithUnit(printed);
        var isNamedBySymbol = row.Symbol.Length == 0 && row.Labels is [var first, ..] && SymbolAlone().IsMatch(first);
        var symbol = isNamedBySymbol ? row.Labels[0].Replace(" ", "", StringComparison.Ordinal) : row.Symbol;
        var description = string.Join(": ", row.Labels.Skip(isNamedBySymbol ? 1 : 0));
        if (unit is { } known && !known.ConvertsTo(PanelUnit.Milliseconds) && known != PanelUnit.Frames)
        {
            row = row with { Doubt = row.Doubt ?? "it is no time" };
        }

        if (row.IsEmpty || (symbol.Length == 0 && description.Length == 0))
        {
            row = row with { Doubt = row.Doubt ?? (row.IsEmpty ? "the sheet gives it no value" : "it has no name") };
        }

        var bounds = DraftText
            .Bounds(row)
            .Select(bound =>
                bound.Key switch
                {
                    "min" when minIsExclusive => ("above", bound.Value),
                    "max" when maxIsExclusive => ("below", bound.Value),
                    _ => bound,
                }
            );
        var value = DraftText.Inline([
            .. bounds,
            ("unit", unit is null ? null : UnitNames.Spelling(unit.Value)),
            ("by", Vocabulary.Of("delays.panel").Has(row.By) ? "panel" : null),
            ("description", DraftText.OptionalText(description)),
        ]);

        // A figure repeats its table's delays.
        var key = LimitDrafts.FreeKey(delays, symbol, description);
        var isRepeat = delays.Children.Exists(child =>
            Lookup.Same(child.Key, symbol) && child.Value == value && child.Doubt == row.Doubt
        );
        if (!isRepeat)
        {
            delays.Add(DraftNode.Of(Lookup.Same(key, symbol) ? DraftText.Scalar(symbol) : key, value, row));
        }
    }

    [GeneratedRegex(
        @"(?<more>[-+] ?)?(?:(?<![\w.])(?<left>"
            + Amount
            + ") ?(?<leftSign>"
            + Sign
            + @") ?)?(?<![A-Za-z])(?<symbol>[Tt][0-9]{1,2})(?![\w])(?: ?(?<rightSign>"
            + Sign
            + ") ?(?<right>"
            + Amount
            + @"))?(?<more> ?[-+*] ?\w)?"
    )]
    private static partial Regex Inequality();

    [GeneratedRegex(@"^[Tt] ?[A-Za-z0-9_]{1,6}$")]
    private static partial Regex SymbolAlone();
}
