namespace PanelSdk.Specs;

/// <summary>Checks that the porches of an axis can keep its rules.</summary>
internal static class PorchRuleChecks
{
    private const int SyncIndex = 1;

    /// <summary>Narrows the total to what porches that keep the rules can add up to. Null, with an error, if it cannot.</summary>
    public static AxisSpec? Narrow(AxisSpec axis, bool horizontal, string path, ReadContext context)
    {
        var rules = new PorchRules("", axis, horizontal);
        var bounds = TimingRegion.TotalLimit(axis);
        var leastTotal = (int)bounds.Min!.Value;
        var totalCount = (int)Math.Max(0, bounds.Max!.Value - bounds.Min.Value + 1);
        var combinations = totalCount * CountSyncWidths(rules) * axis.Rules!.Count;
        const string What = "combinations of totals, sync widths and porch rules";
        if (!context.Spend(What, combinations, FileLimits.PorchCombinations, context.Places.Nearest(path)))
        {
            return null;
        }

        var candidates = Enumerable.Range(leastTotal, totalCount);
        var totals = candidates.Where(total => rules.Split(total, rules.Usual) is not null).ToList();
        if (FindProblem(axis, rules, totals) is { } problem)
        {
            context.Report(SpecFault.Timing, path, $"{problem} Check the rules against the datasheet.");
            return null;
        }

        var staysUnbounded = axis.Total.Max is null && totals[^1] == TimingRegion.LargestTotal;
        var narrowed = axis.Total with { Min = totals[0], Max = staysUnbounded ? null : totals[^1] };
        return axis with { Total = narrowed };
    }

    private static long CountSyncWidths(PorchRules rules)
    {
        var sync = rules.Limits[SyncIndex];
        return (long)Math.Min(sync.Max!.Value - sync.Min!.Value + 1, PorchRules.LargestPorch);
    }

    private static string? FindProblem(AxisSpec axis, PorchRules rules, List<int> legalTotals)
    {
        if (legalTotals.Count == 0)
        {
            return "No porches keep the rules and their own limits.";
        }

        if (legalTotals[^1] - legalTotals[0] >= legalTotals.Count)
        {
            return "The rules skip some totals between the least and the most, which PanelSdk cannot check.";
        }

        var violations = rules.Check([(int?)axis.FrontPorch?.Typ, (int?)axis.Sync?.Typ, (int?)axis.BackPorch?.Typ]);
        return violations.Count > 0 ? "The typical porches are illegal: the mode" + violations[0].Cause : null;
    }
}
