namespace PanelSdk;

/// <summary>A rule in numbers: the three parts, each times its factor, add up to a value from Min to Max.</summary>
internal readonly record struct WeightedSum(int FrontFactor, int SyncFactor, int BackFactor, long Min, long Max);

/// <summary>The sync widths that leave room for any back porch, so that a split need not try thousands that leave none.</summary>
/// <remarks>
/// The front porch is what the others leave of the blanking. Each upper bound on the back porch is then set against each
/// lower one, which gives bounds on the sync alone. They take the back porch as a real number, so they may be too wide.
/// </remarks>
internal sealed class SyncBounds
{
    private static readonly (int Min, int Max) NoWidths = (1, 0);

    private readonly List<Inequality> _withoutBack;

    public SyncBounds(IEnumerable<WeightedSum> sums)
    {
        var all = sums.SelectMany(BothSidesOf).ToList();
        var eliminated =
            from upper in all.Where(each => each.Back > 0)
            from lower in all.Where(each => each.Back < 0)
            select upper.Times(-lower.Back).Plus(lower.Times(upper.Back));
        _withoutBack = [.. all.Where(each => each.Back == 0), .. eliminated];
    }

    /// <summary>The part of a range of widths that may suit this blanking. Its Min is above its Max if none does.</summary>
    public (int Min, int Max) Within((int Min, int Max) widths, long blank)
    {
        var (least, most) = ((double)widths.Min, (double)widths.Max);
        foreach (var inequality in _withoutBack)
        {
            var room = inequality.Bound - (inequality.Blank * blank);
            if (inequality.Sync > 0)
            {
                most = Math.Min(most, Math.Floor(room / inequality.Sync));
            }
            else if (inequality.Sync < 0)
            {
                least = Math.Max(least, Math.Ceiling(room / inequality.Sync));
            }
            else if (room < 0)
            {
                return NoWidths;
            }
        }

        return least <= most ? ((int)least, (int)most) : NoWidths;
    }

    private static Inequality[] BothSidesOf(WeightedSum sum)
    {
        var atMost = new Inequality(
            Sync: sum.SyncFactor - sum.FrontFactor,
            Back: sum.BackFactor - sum.FrontFactor,
            Blank: sum.FrontFactor,
            Bound: sum.Max
        );
        return [atMost, atMost.Times(-1) with { Bound = -sum.Min }];
    }

    /// <summary>The sync, the back porch and the blanking, each times its factor, add up to at most the bound.</summary>
    private readonly record struct Inequality(double Sync, double Back, double Blank, double Bound)
    {
        public Inequality Times(double factor) => new(Sync * factor, Back * factor, Blank * factor, Bound * factor);

        public Inequality Plus(Inequality other) =>
            new(Sync + other.Sync, Back + other.Back, Blank + other.Blank, Bound + other.Bound);
    }
}
