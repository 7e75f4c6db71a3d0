using System.Globalization;

namespace PanelSdk;

/// <summary>A comparison of two sums of limited values, such as <c>T7 &lt;= T2</c>.</summary>
public sealed record LimitRule
{
    private const int LeftSide = 1;
    private const int RightSide = -1;

    /// <summary>Reads a rule.</summary>
    /// <param name="text">Keys, numbers, <c>+</c>, <c>-</c> and one comparison, with a space between each two.</param>
    /// <exception cref="ArgumentException">The text has no comparison.</exception>
    public LimitRule(string text)
    {
        var factors = new List<(string Key, int Factor)>();

        // Keys move to the left of the comparison and numbers to the right. What crosses it changes its sign.
        var side = LeftSide;
        var sign = 1;
        foreach (var word in text.Split(' '))
        {
            if (word is "<=" or "<" or "=" or ">" or ">=")
            {
                Comparison = word;
                side = RightSide;
                sign = 1;
            }
            else if (word is "+" or "-")
            {
                sign = word == "+" ? 1 : -1;
            }
            else if (
                decimal.TryParse(word, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            )
            {
                Bound -= side * sign * number;
            }
            else if (word != "ms")
            {
                factors.Add((word, side * sign));
            }
        }

        if (side == LeftSide)
        {
            throw new ArgumentException("A rule needs a comparison.", nameof(text));
        }

        Text = text;
        Terms = factors
            .GroupBy(term => term.Key, (key, terms) => (Key: key, Factor: terms.Sum(term => term.Factor)))
            .Where(term => term.Factor != 0)
            .ToValueList();
    }

    /// <summary>The rule as text.</summary>
    public string Text { get; }

    /// <summary>The rule is: the sum of these, <see cref="Comparison"/>, <see cref="Bound"/>.</summary>
    internal ValueList<(string Key, int Factor)> Terms { get; }

    internal string Comparison { get; } = "";

    internal decimal Bound { get; }

    /// <summary>The rule as text.</summary>
    public override string ToString() => Text;

    internal int FactorOf(string key) => Terms.Where(term => term.Key == key).Sum(term => term.Factor);

    internal decimal Sum(Func<string, decimal> valueOf) => Terms.Sum(term => term.Factor * valueOf(term.Key));

    /// <summary>The least and the most that the sum may be, where its values are multiples of <paramref name="step"/>.</summary>
    internal (decimal? Min, decimal? Max) SumRange(decimal step)
    {
        var (floor, ceiling) = (Math.Floor(Bound / step) * step, Math.Ceiling(Bound / step) * step);
        return Comparison switch
        {
            "<=" => (null, floor),
            "<" => (null, ceiling - step),
            ">=" => (ceiling, null),
            ">" => (floor + step, null),
            _ => (ceiling, floor),
        };
    }

    /// <summary>Whether some choice from each value's range keeps the rule.</summary>
    internal bool CanHold(Func<string, (decimal Min, decimal Max)> rangeOf, decimal step)
    {
        var least = 0m;
        var most = 0m;
        foreach (var (key, factor) in Terms)
        {
            var range = rangeOf(key);
            least += factor * (factor > 0 ? range.Min : range.Max);
            most += factor * (factor > 0 ? range.Max : range.Min);
        }

        var (min, max) = SumRange(step);
        var isAlwaysOutside = most < min || least > max;
        return !isAlwaysOutside;
    }

    /// <summary>The violation for values that break the rule. A value that is not known has no text.</summary>
    internal Violation Broken(string subject, string? section, Func<string, string?> textOf)
    {
        var values = Terms.Select(term =>
            textOf(term.Key) is { } text ? $"{term.Key} is {text}" : $"no legal {term.Key} helps"
        );
        var cause = $"{subject} needs {Text}{LimitText.Citation(section)}, but {string.Join(" and ", values)}.";
        return new(parameter: null, limit: null, double.NaN, cause);
    }
}
