using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>Reads a rule as people type it into the one spelling that <see cref="LimitRule"/> takes.</summary>
internal static class RuleReader
{
    private const int MostTerms = 16;

    private static readonly Regex Comparison = new("(<=|>=|==|=|<|>)");
    private static readonly Regex Number = new(@"^[0-9][0-9.,]*(?: *[^\s+-]+)?");

    /// <summary>One rule for each link of a chain. Times become milliseconds; without <paramref name="isTime"/>, numbers are counts.</summary>
    public static IEnumerable<LimitRule> Read(Field field, IReadOnlyList<string> keys, bool isTime)
    {
        if (field.Text(10 * FileLimits.NameLength) is not { } typed)
        {
            return [];
        }

        var parts = Comparison.Split(
            PastedText.PlainDashes(typed).Replace("≤", "<=").Replace("≦", "<=").Replace("≥", ">=").Replace("≧", ">=")
        );
        if (parts.Length is 1 or > 7)
        {
            field.Report(
                SpecFault.Value,
                $"{UserText.Quote(typed)} is not a rule. Compare two to four sums with <=, <, =, > or >=."
            );
            return [];
        }

        var sums = parts
            .Where((_, index) => index % 2 == 0)
            .Select(part => ReadSum(part.Trim(), field, keys, isTime))
            .ToList();
        return sums.Contains(null)
            ? []
            :
            [
                .. sums.Skip(1)
                    .Select(
                        (right, index) =>
                            new LimitRule($"{sums[index]} {parts[(2 * index) + 1].Replace("==", "=")} {right}")
                    ),
            ];
    }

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
                var unknown = rest.Split(' ', '+')[0];
                field.Report(
                    SpecFault.Value,
                    $"The rule has {UserText.Quote(unknown)} where it needs a number or one of: {string.Join(", ", keys)}.{Lookup.DidYouMean(unknown, keys)}"
                );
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
            $"The rule cannot be read at {UserText.Quote(rest)}. A sum is up to {Numbers.Text(MostTerms)} keys and numbers with + or - between them."
        );
        return null;
    }

    private static bool StartsWithWord(string text, string word) =>
        text.Length >= word.Length
        && Lookup.Same(text.Substring(0, word.Length), word)
        && (text.Length == word.Length || !char.IsLetterOrDigit(text[word.Length]));

    private static string? ReadNumber(string text, Field field, bool isTime)
    {
        var quantity = QuantityReader.Parse(text, counts: !isTime, out var problem);
        var word = quantity switch
        {
            { Number: 0, Unit: null } => "0",
            { Unit: { } unit, Number: var number } when isTime && unit.ConvertsTo(PanelUnit.Milliseconds) =>
                Numbers.Text(Units.Convert(number, unit, PanelUnit.Milliseconds), PanelUnit.Milliseconds),
            { Unit: null or PanelUnit.Clocks or PanelUnit.Lines, Number: var number } when !isTime => Numbers.Text(
                number
            ),
            _ => null,
        };
        if (word is null)
        {
            field.Report(
                SpecFault.Value,
                quantity is null
                    ? problem
                    : $"{UserText.Quote(text)} must be {(isTime ? "a time with its unit, such as '50 ms'" : "a count of clocks or lines")}."
            );
        }

        return word;
    }
}
