using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>Reads a rule as people type it into the one spelling that <see cref="LimitRule"/> takes.</summary>
internal static class RuleReader
{
    private const int MostTerms = 16;
    private const int MostSums = 4;
    private const int LongestRule = 10 * FileLimits.NameLength;

    private static readonly Regex Comparison = new("(<=|>=|==|=|<|>)");
    private static readonly Regex Number = new(@"^[0-9][0-9.,]*(?: *[^\s+-]+)?");

    /// <summary>
    /// One rule for each link of a chain.
    /// Times become milliseconds; without <paramref name="isTime"/>, numbers are counts.
    /// </summary>
    public static IEnumerable<LimitRule> Read(Field field, IReadOnlyList<string> keys, bool isTime)
    {
        if (field.Text(LongestRule) is not { } typed)
        {
            return [];
        }

        // Sums and comparisons take turns in the parts.
        var parts = Comparison.Split(WithPlainSigns(typed));
        var sumTexts = parts.Where((_, index) => index % 2 == 0).ToList();
        var comparisons = parts.Where((_, index) => index % 2 == 1).ToList();
        if (sumTexts.Count is < 2 or > MostSums)
        {
            field.Report(
                SpecFault.Value,
                $"{UserText.Quote(typed)} is not a rule. Compare two to four sums with <=, <, =, > or >=."
            );
            return [];
        }

        var sums = sumTexts.ConvertAll(sum => ReadSum(sum.Trim(), field, keys, isTime));
        if (sums.Contains(null))
        {
            return [];
        }

        var rules = new List<LimitRule>();
        for (var link = 0; link < comparisons.Count; link++)
        {
            var comparison = comparisons[link].Replace("==", "=");
            rules.Add(new LimitRule($"{sums[link]} {comparison} {sums[link + 1]}"));
        }

        return rules;
    }

    private static string WithPlainSigns(string typed) =>
        PastedText.PlainDashes(typed).Replace("≤", "<=").Replace("≦", "<=").Replace("≥", ">=").Replace("≧", ">=");

    private static string? ReadSum(string rest, Field field, IReadOnlyList<string> keys, bool isTime)
    {
        var words = new List<string>();
        while (words.Count < 2 * MostTerms)
        {
            var key = keys.Where(key => StartsWithWord(rest, key))
                .OrderByDescending(key => key.Length)
                .FirstOrDefault();
            var length = key?.Length ?? Number.Match(rest).Length;
            if (length == 0)
            {
                ReportUnknownTerm(rest, field, keys);
                return null;
            }

            if ((key ?? ReadNumber(rest.Substring(0, length), field, isTime)) is not { } word)
            {
                return null;
            }

            words.Add(word);
            rest = rest.Substring(length).TrimStart();
            if (rest.Length == 0)
            {
                return string.Join(" ", words);
            }

            if (rest[0] is not ('+' or '-'))
            {
                break;
            }

            words.Add(rest.Substring(0, 1));
            rest = rest.Substring(1).TrimStart();
        }

        field.Report(
            SpecFault.Value,
            $"The rule cannot be read at {UserText.Quote(rest)}. "
                + $"A sum is up to {Numbers.Text(MostTerms)} keys and numbers with + or - between them."
        );
        return null;
    }

    private static bool StartsWithWord(string text, string word) =>
        text.Length >= word.Length
        && Lookup.Same(text.Substring(0, word.Length), word)
        && (text.Length == word.Length || !char.IsLetterOrDigit(text[word.Length]));

    private static void ReportUnknownTerm(string rest, Field field, IReadOnlyList<string> keys)
    {
        var unknown = rest.Split(' ', '+')[0];
        var choices = string.Join(", ", keys);
        var hint = Lookup.DidYouMean(unknown, keys);
        field.Context.Errors.AddUnknownName(
            unknown,
            field.Position,
            $"The rule has {UserText.Quote(unknown)} where it needs a number or one of: {choices}.{hint}"
        );
    }

    private static string? ReadNumber(string text, Field field, bool isTime)
    {
        if (QuantityReader.Parse(text, counts: !isTime, out var problem) is not { } quantity)
        {
            field.Report(SpecFault.Value, problem);
            return null;
        }

        if (quantity is { Number: 0, Unit: null })
        {
            return "0";
        }

        if (isTime && quantity.Unit is { } unit && unit.ConvertsTo(PanelUnit.Milliseconds))
        {
            var milliseconds = Units.Convert(quantity.Number, unit, PanelUnit.Milliseconds);
            return Numbers.Text(milliseconds, PanelUnit.Milliseconds);
        }

        if (!isTime && quantity.Unit is null or PanelUnit.Clocks or PanelUnit.Lines)
        {
            return Numbers.Text(quantity.Number);
        }

        var expected = isTime ? "a time with its unit, such as '50 ms'" : "a count of clocks or lines";
        field.Report(SpecFault.Value, $"{UserText.Quote(text)} must be {expected}.");
        return null;
    }
}
