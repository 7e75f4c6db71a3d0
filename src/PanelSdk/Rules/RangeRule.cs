namespace PanelSdk;

/// <summary>The rule that one value stays within one limit.</summary>
internal static class RangeRule
{
    /// <summary>Null if the value is legal. The subject says whose limit it is: a model, and perhaps a mode.</summary>
    public static Violation? Check(string subject, Limit limit, double value, string parameter) =>
        limit.Allows(value)
            ? null
            : new(
                parameter,
                limit,
                value,
                $"{Fault(limit, value)}; {subject} allows {LimitText.Range(limit)} for {limit.Name}{LimitText.Citation(limit.Section)}."
            );

    /// <summary>The legal multiple of <paramref name="step"/> nearest to a value, or null if there is none. A step of 0 is any number.</summary>
    public static decimal? Nearest(Limit limit, double value, decimal step = 0)
    {
        var wanted = Numbers.ToDecimal(value)
            ?? (
                value > 0 ? limit.Max
                : value < 0 ? limit.Min
                : null
            )
            ?? limit.Usual
            ?? 0;
        var pastOpenBound = step > 0 ? step : Math.Min(1, ((limit.Max - limit.Min) ?? 100) / 100);
        decimal?[] edges =
        [
            wanted,
            limit.MinIsExclusive ? limit.Min + pastOpenBound : limit.Min,
            limit.MaxIsExclusive ? limit.Max - pastOpenBound : limit.Max,
            limit.Forbidden?.Above,
            limit.Forbidden?.Below,
        ];
        return edges
            .OfType<decimal>()
            .SelectMany(edge =>
                step > 0 ? new[] { Math.Floor(edge / step) * step, Math.Ceiling(edge / step) * step } : [edge]
            )
            .Where(candidate => limit.Allows(Numbers.ToDouble(candidate)))
            .OrderBy(candidate => Math.Abs(candidate - wanted))
            .Select(candidate => (decimal?)Numbers.Trim(candidate))
            .FirstOrDefault();
    }

    private static string Fault(Limit limit, double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            return $"{Numbers.Text(value)} is not a finite number";
        }

        var shown = Numbers.Text(value, limit.Unit);
        var (side, bound) =
            limit.IsBelow(value) ? ("below", limit.Min)
            : limit.IsAbove(value) ? ("above", limit.Max)
            : ("", null);
        if (bound is not { } passed)
        {
            return $"{shown} is in a forbidden band";
        }

        string Text(decimal number) => limit.Unit.Counts() ? Numbers.Text(number) : Numbers.Text(number, limit.Unit);
        return Numbers.ToDecimal(value) switch
        {
            _ when value == Numbers.ToDouble(passed) => $"{shown} is on a bound that is itself illegal",
            { } exact when exact != passed => $"{shown} is {side} {Text(passed)} by {Text(Math.Abs(exact - passed))}",
            _ => $"{shown} is {side} {Text(passed)}",
        };
    }
}
