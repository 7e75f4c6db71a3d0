namespace PanelSdk;

/// <summary>The rule that one value stays within one limit.</summary>
internal static class RangeRule
{
    /// <summary>Null if the value is legal. The subject says whose limit it is: a model, and perhaps a mode.</summary>
    public static Violation? Check(string subject, Limit limit, double value, string parameter)
    {
        if (limit.Allows(value))
        {
            return null;
        }

        var allowed = $"{subject} allows {LimitText.Range(limit)} for {limit.Name}{LimitText.Citation(limit.Section)}";
        return new(parameter, limit, value, $"{Fault(limit, WrittenNumber.ToShow(value))}; {allowed}.");
    }

    /// <summary>The legal multiple of <paramref name="step"/> nearest to a value, or null. A step of 0 is any number.</summary>
    public static decimal? Nearest(Limit limit, double value, decimal step = 0)
    {
        var wanted = Numbers.ToDecimal(WrittenNumber.ToShow(value)) ?? BoundToward(limit, value) ?? limit.Usual ?? 0;
        var pastOpenBound = step > 0 ? step : SmallStep(limit);
        decimal?[] edges =
        [
            wanted,
            limit.MinIsExclusive ? limit.Min + pastOpenBound : limit.Min,
            limit.MaxIsExclusive ? limit.Max - pastOpenBound : limit.Max,
            limit.Forbidden?.Above,
            limit.Forbidden?.Below,
        ];
        var candidates = edges.OfType<decimal>().SelectMany(edge => MultiplesAround(edge, step));
        var legal = candidates.Where(candidate => limit.Allows(Numbers.ToDouble(candidate)));
        return legal
            .OrderBy(candidate => Math.Abs(candidate - wanted))
            .Select(candidate => (decimal?)Numbers.Trim(candidate))
            .FirstOrDefault();
    }

    /// <summary>The bound on the side of a huge or infinite value. NaN has no side.</summary>
    private static decimal? BoundToward(Limit limit, double value) =>
        value switch
        {
            > 0 => limit.Max,
            < 0 => limit.Min,
            _ => null,
        };

    /// <summary>A hundredth of the range, and at most 1.</summary>
    private static decimal SmallStep(Limit limit) =>
        (limit.Max - limit.Min) is { } width ? Math.Min(1, width / 100) : 1;

    private static decimal[] MultiplesAround(decimal value, decimal step) =>
        step > 0 ? [Math.Floor(value / step) * step, Math.Ceiling(value / step) * step] : [value];

    /// <summary>How a value misses a limit, and by how much.</summary>
    public static string Fault(Limit limit, double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            return $"{Numbers.Text(value)} is not a finite number";
        }

        var shown = Numbers.Text(value, limit.Unit);
        if (limit.Min is { } min && limit.IsBelow(value))
        {
            return $"{shown} is {PastBound(value, "below", min, limit.Unit)}";
        }

        if (limit.Max is { } max && limit.IsAbove(value))
        {
            return $"{shown} is {PastBound(value, "above", max, limit.Unit)}";
        }

        return $"{shown} is in a forbidden band";
    }

    private static string PastBound(double value, string side, decimal bound, PanelUnit unit)
    {
        if (value == Numbers.ToDouble(bound))
        {
            return "on a bound that is itself illegal";
        }

        if (Numbers.ToDecimal(value) is { } exact && exact != bound)
        {
            return $"{side} {Text(bound)} by {Text(Math.Abs(exact - bound))}";
        }

        return $"{side} {Text(bound)}";

        string Text(decimal number) => unit.Counts() ? Numbers.Text(number) : Numbers.Text(number, unit);
    }
}
