namespace PanelSdk.Specs;

/// <summary>Converts a back porch that a datasheet prints with the sync pulse counted in.</summary>
internal static class SyncInBackPorch
{
    // Stands for the back porch while a rule is rewritten, so that no mention is replaced twice.
    private const string Placeholder = "#";

    /// <summary>The back porch as DRM and device trees count it.</summary>
    public static Limit WithoutSync(Limit printed, Limit sync) =>
        printed with
        {
            Min = printed.Min - sync.Max is { } least ? Math.Max(0, least) : null,
            Typ = printed.Typ - sync.Typ,
            Max = printed.Max - (sync.Min ?? 0),
            Description = $"{printed.Description}. The datasheet counts the sync pulse in, and prints {printed}",
        };

    /// <summary>What the sheet prints about the back porch becomes rules on its sum with the sync pulse.</summary>
    public static List<LimitRule> RestateRules(List<LimitRule> rules, Limit printed, Limit sync)
    {
        var restated = rules.ConvertAll(rule => Restate(rule, printed.Key, sync.Key));
        var syncIsFixed = sync.Min is not null && sync.Min == sync.Max;
        if (!syncIsFixed)
        {
            restated.AddRange(BoundsOnSum(printed, sync.Key));
        }

        return restated;
    }

    private static LimitRule Restate(LimitRule rule, string backPorchKey, string syncKey)
    {
        var text = rule.Text.Replace($"- {backPorchKey}", $"- {syncKey} - {Placeholder}");
        text = text.Replace(backPorchKey, $"{syncKey} + {Placeholder}");
        return new LimitRule(text.Replace(Placeholder, backPorchKey));
    }

    private static IEnumerable<LimitRule> BoundsOnSum(Limit printed, string syncKey)
    {
        var sum = $"{syncKey} + {printed.Key}";
        var isFixed = printed.Min == printed.Max;
        if (printed.Min is { } min)
        {
            var comparison = isFixed ? "=" : ">=";
            yield return new LimitRule($"{sum} {comparison} {Numbers.Text(min)}");
        }

        if (!isFixed && printed.Max is { } max)
        {
            yield return new LimitRule($"{sum} <= {Numbers.Text(max)}");
        }
    }
}
