namespace PanelSdk.Formats;

/// <summary>A range for each of one axis's porches, such that every mix of them is legal.</summary>
internal sealed record PorchRanges(Porches Least, Porches Typical, Porches Most)
{
    public bool IsFixed => Least == Most;

    public static PorchRanges Fixed(Porches porches) => new(porches, porches, porches);

    /// <summary>Widens the front porch as far as it goes, then the back porch, then the sync.</summary>
    /// <param name="typical">In pixels or lines.</param>
    /// <param name="axis">The limits. A side that they leave open is not widened.</param>
    /// <param name="rules">The same limits' rules.</param>
    /// <param name="step">The pixels in one clock.</param>
    public static PorchRanges Around(Porches typical, AxisSpec axis, PorchRules rules, int step)
    {
        var ranges = Fixed(typical);
        if (typical.Front % step != 0 || typical.Sync % step != 0 || typical.Back % step != 0)
        {
            return ranges;
        }

        // Where only the total has bounds, the front porch takes up its range, and stays above 0.
        var front = HasBounds(axis)
            ? (axis.FrontPorch?.Min, axis.FrontPorch?.Max)
            : (Min: axis.Total.Min is null ? null : 1, axis.Total.Max);
        (decimal? Min, decimal? Max, Func<Porches, int> Get, Func<Porches, int, Porches> Set)[] parts =
        [
            (front.Min, front.Max, porches => porches.Front, (porches, value) => porches with { Front = value }),
            (
                axis.BackPorch?.Min,
                axis.BackPorch?.Max,
                porches => porches.Back,
                (porches, value) => porches with { Back = value }
            ),
            (
                axis.Sync?.Min,
                axis.Sync?.Max,
                porches => porches.Sync,
                (porches, value) => porches with { Sync = value }
            ),
        ];
        foreach (var (min, max, get, set) in parts)
        {
            while (
                get(ranges.Least) > min * step
                && ranges with { Least = set(ranges.Least, get(ranges.Least) - step) } is var lower
                && lower.AreLegal(rules, step)
            )
            {
                ranges = lower;
            }

            while (
                get(ranges.Most) < max * step
                && ranges with { Most = set(ranges.Most, get(ranges.Most) + step) } is var higher
                && higher.AreLegal(rules, step)
            )
            {
                ranges = higher;
            }
        }

        return ranges;
    }

    /// <summary>Whether the spec limits any porch of the axis.</summary>
    public static bool HasBounds(AxisSpec axis) =>
        new[] { axis.FrontPorch, axis.Sync, axis.BackPorch }.Any(limit => (limit?.Min ?? limit?.Max) is not null);

    /// <summary>The keys of the porches that the spec allows more of.</summary>
    public IEnumerable<string> NarrowerThan(AxisSpec axis, PixelPacking packing)
    {
        (Limit? Limit, decimal Least, decimal Most)[] parts =
        [
            (axis.FrontPorch, Least.Front, Most.Front),
            (axis.Sync, Least.Sync, Most.Sync),
            (axis.BackPorch, Least.Back, Most.Back),
        ];
        return parts
            .Where(part =>
                part.Limit?.Min < packing.ToClocks(part.Least) || part.Limit?.Max > packing.ToClocks(part.Most)
            )
            .Select(part => part.Limit!.Key);
    }

    /// <summary>Each rule is a weighted sum, so it holds everywhere if it holds at the corners.</summary>
    private bool AreLegal(PorchRules rules, int step)
    {
        var corners =
            from front in new[] { Least.Front, Most.Front }
            from sync in new[] { Least.Sync, Most.Sync }
            from back in new[] { Least.Back, Most.Back }
            select new Porches(front / step, sync / step, back / step);
        return corners.Distinct().All(corner => rules.Check(corner).Count == 0);
    }
}
