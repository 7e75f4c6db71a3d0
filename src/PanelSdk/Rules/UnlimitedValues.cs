namespace PanelSdk;

/// <summary>Finds the values of a timing that a mode does not limit, by their keys. A typical value is no limit.</summary>
internal static class UnlimitedValues
{
    /// <summary>Whether any rate and any totals pass, so that passing says nothing.</summary>
    public static bool AreAll(ModeSpec mode) =>
        !RatesAndTotals(mode).Any(value => value.IsLimited)
        && !LimitsPorches(mode.Horizontal)
        && !LimitsPorches(mode.Vertical);

    /// <summary>A sentence for a mode that limits nothing, or null.</summary>
    public static string? Describe(ModeSpec mode) =>
        AreAll(mode) ? "The mode has only typical values, which limit nothing, so its timings are not judged." : null;

    public static IEnumerable<string> OfRatesAndTotals(ModeSpec mode) =>
        RatesAndTotals(mode).Where(value => !value.IsLimited).Select(value => value.Key);

    public static IEnumerable<string> OfPorches(AxisSpec axis, bool horizontal)
    {
        var keys = PorchKeys(horizontal);
        Limit?[] limits = [axis.FrontPorch, axis.Sync, axis.BackPorch];
        var rules = axis.Rules ?? ValueList<LimitRule>.Empty;
        return keys.Where((key, index) => !HasBound(limits[index]) && rules.All(rule => rule.FactorOf(key) == 0));
    }

    public static string[] PorchKeys(bool horizontal) =>
        horizontal ? ["h-front-porch", "h-sync", "h-back-porch"] : ["v-front-porch", "v-sync", "v-back-porch"];

    private static IEnumerable<(string Key, bool IsLimited)> RatesAndTotals(ModeSpec mode)
    {
        yield return ("frame-rate", HasBound(mode.FrameRateHz));
        yield return ("h-total", HasBound(mode.Horizontal.Total, evidentMin: mode.Horizontal.Active));
        yield return ("v-total", HasBound(mode.Vertical.Total, evidentMin: mode.Vertical.Active));
        yield return ("clock", HasBound(mode.ClockHz));

        // These two follow from the others, so they are worth naming only where the sheet has a row for them.
        if (mode.LineRateHz is { } lineRate)
        {
            yield return (lineRate.Key, HasBound(lineRate));
        }

        if (mode.LaneBudget is { } lanes)
        {
            yield return (LaneBudget.Key, HasBound(lanes.Ceiling));
        }
    }

    private static bool LimitsPorches(AxisSpec axis) =>
        axis.Rules is { Count: > 0 } || HasBound(axis.FrontPorch) || HasBound(axis.Sync) || HasBound(axis.BackPorch);

    private static bool HasBound(Limit? limit, int evidentMin = 0) => limit?.Min > evidentMin || limit?.Max is not null;
}
