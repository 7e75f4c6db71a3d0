namespace PanelSdk.Specs;

/// <summary>Lets a check treat a limit's columns alike.</summary>
internal static class LimitValues
{
    /// <summary>Those of min, typ and max that the limit has.</summary>
    public static decimal[] StatedValues(this Limit limit)
    {
        decimal?[] columns = [limit.Min, limit.Typ, limit.Max];
        return [.. columns.OfType<decimal>()];
    }
}
