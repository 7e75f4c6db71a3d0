namespace PanelSdk;

/// <summary>The rules on one axis's front porch, sync pulse and back porch.</summary>
internal sealed class PorchRules
{
    /// <summary>The largest porch that a spec may state, and the widest sync pulse that a split tries.</summary>
    public const int LargestPorch = 4095;

    // Where each part stands in Limits, and in every array of three values here.
    private const int Front = 0;
    private const int Sync = 1;
    private const int Back = 2;

    private static readonly Porches AnyValues = new(Front: 1, Sync: 1, Back: 1);

    private readonly string _subject;
    private readonly AxisSpec _axis;
    private readonly bool _isHorizontal;
    private readonly (int Min, int Max)[] _ranges;
    private readonly WeightedSum[] _sums;

    public PorchRules(string subject, AxisSpec axis, bool horizontal)
    {
        _subject = subject;
        _axis = axis;
        _isHorizontal = horizontal;
        var (key, prefix, unit) = horizontal ? ("h-", "H", PanelUnit.Clocks) : ("v-", "V", PanelUnit.Lines);
        Limit Bounded(Limit? limit, string keyEnd, string name) =>
            (limit ?? new($"{prefix}{name}{unit}", key + keyEnd, unit)) with
            {
                Min = limit?.Min ?? 0,
                Max = limit?.Max ?? TimingRegion.LargestTotal,
            };

        Limits =
        [
            Bounded(axis.FrontPorch, "front-porch", "FrontPorch"),
            Bounded(axis.Sync, "sync", "Sync"),
            Bounded(axis.BackPorch, "back-porch", "BackPorch"),
        ];
        _ranges = [.. Limits.Select(limit => ((int)limit.Min!.Value, (int)limit.Max!.Value))];
        _sums = [.. Rules.Select(ToWeightedSum)];
    }

    /// <summary>Front porch, sync and back porch, each with both bounds.</summary>
    public IReadOnlyList<Limit> Limits { get; }

    public Limit SyncLimit => Limits[Sync];

    public Porches Usual => UsualAt((int)(_axis.Total.Usual ?? _axis.Active));

    private ValueList<LimitRule> Rules => _axis.Rules ?? ValueList<LimitRule>.Empty;

    private SyncBounds SyncBounds => field ??= new(SumsAndPorchRanges);

    private WeightedSum[] SumsAndPorchRanges =>
        field ??= [
            new(FrontFactor: 1, SyncFactor: 0, BackFactor: 0, _ranges[Front].Min, _ranges[Front].Max),
            new(FrontFactor: 0, SyncFactor: 0, BackFactor: 1, _ranges[Back].Min, _ranges[Back].Max),
            .. _sums,
        ];

    public static PorchRules Horizontal(ModeSpec mode) => new(mode.ToString(), mode.Horizontal, horizontal: true);

    public static PorchRules Vertical(ModeSpec mode) => new(mode.ToString(), mode.Vertical, horizontal: false);

    /// <summary>The porches of a timing with legal totals: those given, moved until they make the total, or else the usual ones.</summary>
    public static (Porches? H, Porches? V) OfTiming(
        ModeSpec mode,
        int hTotal,
        int vTotal,
        Porches? hGiven,
        Porches? vGiven
    )
    {
        if (!mode.HasPorches)
        {
            return (null, null);
        }

        var (horizontal, vertical) = (Horizontal(mode), Vertical(mode));
        return (
            horizontal.Split(hTotal, hGiven ?? horizontal.UsualAt(hTotal)),
            vertical.Split(vTotal, vGiven ?? vertical.UsualAt(vTotal))
        );
    }

    /// <summary>The parameter that takes a limit's value: <c>hSyncClocks</c>.</summary>
    public static string ParameterOf(Limit limit) => char.ToLowerInvariant(limit.Name[0]) + limit.Name.Substring(1);

    public int TotalOf(Porches porches) =>
        (int)Math.Min(Math.Max(_axis.Active + porches.Sum, int.MinValue), int.MaxValue);

    /// <summary>The porches to aim at for a total. The sheet's typical ones stay, and one without takes what they leave.</summary>
    public Porches UsualAt(int total)
    {
        if (!_axis.HasPorches)
        {
            return default;
        }

        var blank = Math.Max(0, total - _axis.Active);
        var byRule = BlankingSplit.Of(blank, _isHorizontal);
        var front = (int?)_axis.FrontPorch?.Usual ?? byRule.Front;
        var sync = (int?)(_axis.Sync?.Typ ?? SyncLeftByTypicals() ?? _axis.Sync?.Usual) ?? byRule.Sync;
        var backIsOpen = _axis.BackPorch is null || (_axis.BackPorch.Typ is null && _axis.FrontPorch?.Typ is not null);
        if (!backIsOpen)
        {
            return new(front, sync, (int)(_axis.BackPorch!.Usual ?? 0));
        }

        // Where the front porch does not fit, it gives way to a back porch of 1.
        var rest = blank - front - sync;
        return new(front, sync, Back: rest < 0 ? 1 : rest);
    }

    public Porches Clamp(Porches porches) =>
        new(
            Clamp(porches.Front, _ranges[Front]),
            Clamp(porches.Sync, _ranges[Sync]),
            Clamp(porches.Back, _ranges[Back])
        );

    /// <summary>The least and the most total with the porches that are known.</summary>
    public (int Min, int Max) TotalsWith(int?[] known)
    {
        var least = new Porches(
            known[Front] ?? _ranges[Front].Min,
            known[Sync] ?? _ranges[Sync].Min,
            known[Back] ?? _ranges[Back].Min
        );
        var most = new Porches(
            known[Front] ?? _ranges[Front].Max,
            known[Sync] ?? _ranges[Sync].Max,
            known[Back] ?? _ranges[Back].Max
        );
        return (TotalOf(least), TotalOf(most));
    }

    public Violation? CheckRange(int index, int value) =>
        RangeRule.Check(_subject, Limits[index], value, ParameterOf(Limits[index]));

    public List<Violation> Check(Porches porches) => Check([porches.Front, porches.Sync, porches.Back]);

    /// <summary>Checks front porch, sync and back porch. One that is not known may be any legal value.</summary>
    public List<Violation> Check(int?[] known)
    {
        List<Violation> violations =
        [
            .. known
                .Select((value, index) => value is null ? null : CheckRange(index, value.Value))
                .OfType<Violation>(),
        ];
        if (violations.Count > 0)
        {
            return violations;
        }

        foreach (var rule in Rules)
        {
            if (!rule.CanHold(RangeOf, step: 1))
            {
                violations.Add(rule.Broken(_subject, _axis.Total.Section, TextOf));
            }
        }

        if (violations.Count == 0 && CheckTotal(known) is { } wrongTotal)
        {
            violations.Add(wrongTotal);
        }

        return violations;

        (decimal Min, decimal Max) RangeOf(string key) =>
            known[IndexOf(key)] is { } value ? (value, value) : _ranges[IndexOf(key)];

        string? TextOf(string key) => known[IndexOf(key)] is { } value ? Numbers.Text(value) : null;
    }

    /// <summary>A quick test before a split. False if no porches make this total.</summary>
    public bool MayMake(int total)
    {
        var (narrowest, widest) = SyncBounds.Within(_ranges[Sync], (long)total - _axis.Active);
        return narrowest <= widest;
    }

    /// <summary>Legal porches that make this total, or null.</summary>
    /// <remarks>The sync stays nearest to the one wanted, then the back porch; the front porch takes the rest.</remarks>
    public Porches? Split(int total, Porches wanted) => Split(total, wanted, multiples: AnyValues);

    /// <summary>The same, with each part a multiple of its number in <paramref name="multiples"/>.</summary>
    public Porches? Split(int total, Porches wanted, Porches multiples)
    {
        var blank = (long)total - _axis.Active;
        if (multiples != AnyValues && !PorchMultiples.MayMake(blank, multiples, SumsAndPorchRanges))
        {
            return null;
        }

        var stepOfBothPorches = Divisors.GreatestCommon(multiples.Front, multiples.Back);
        var syncWidths = SyncWidthsAt(blank, wanted.Sync);
        while (syncWidths.TryNext(LargestPorch, out var sync))
        {
            var fitsMultiples = sync % multiples.Sync == 0 && (blank - sync) % stepOfBothPorches == 0;
            if (!fitsMultiples || BackPorchesAt(blank, sync) is not { } range)
            {
                continue;
            }

            // The remainders of the two porches repeat after this many.
            var period = (long)multiples.Front * multiples.Back;
            var backPorches = new OutwardWalk(Clamp(wanted.Back, range), range.Min, range.Max);
            while (backPorches.TryNext(period, out var back))
            {
                var front = (int)(blank - sync - back);
                if (back % multiples.Back == 0 && front % multiples.Front == 0)
                {
                    return new(front, sync, back);
                }
            }
        }

        return null;
    }

    private static int Clamp(int value, (int Min, int Max) range) => Math.Min(Math.Max(value, range.Min), range.Max);

    /// <summary>The widths that are worth trying, nearest to the wanted one first.</summary>
    private OutwardWalk SyncWidthsAt(long blank, int wanted)
    {
        var narrowest = (int)Math.Max(_ranges[Sync].Min, blank - _ranges[Front].Max - _ranges[Back].Max);
        var widest = (int)Math.Min(_ranges[Sync].Max, blank - _ranges[Front].Min - _ranges[Back].Min);
        var start = Clamp(wanted, (narrowest, widest));

        // The bounds cost as much as trying one width for each rule.
        var areFew = widest - narrowest <= _sums.Length;
        if (areFew || BackPorchesAt(blank, start) is not null)
        {
            return new(start, narrowest, widest);
        }

        var inReach = (Math.Max(narrowest, start - LargestPorch), Math.Min(widest, start + LargestPorch));
        var possible = SyncBounds.Within(inReach, blank);
        return new(Clamp(start, possible), possible.Min, possible.Max);
    }

    private decimal? SyncLeftByTypicals() =>
        _axis.Total.Typ - _axis.Active - _axis.FrontPorch?.Typ - _axis.BackPorch?.Typ is { } rest and >= 0
            ? rest
            : null;

    private WeightedSum ToWeightedSum(LimitRule rule)
    {
        var (min, max) = rule.SumRange(step: 1);
        return new(
            FrontFactor: rule.FactorOf(Limits[Front].Key),
            SyncFactor: rule.FactorOf(Limits[Sync].Key),
            BackFactor: rule.FactorOf(Limits[Back].Key),
            Min: (long)(min ?? int.MinValue),
            Max: (long)(max ?? int.MaxValue)
        );
    }

    private int IndexOf(string key)
    {
        if (key == Limits[Front].Key)
        {
            return Front;
        }

        return key == Limits[Sync].Key ? Sync : Back;
    }

    private Violation? CheckTotal(int?[] known)
    {
        if (known is not [{ } front, { } sync, { } back])
        {
            return null;
        }

        var total = TotalOf(new(front, sync, back));
        var limit = TimingRegion.TotalLimit(_axis);
        if (limit.Allows(total))
        {
            return null;
        }

        var made = Numbers.Text((decimal)total, limit.Unit);
        var cause = $"The porches make a total of {made}; {_subject} allows {LimitText.CitedRange(limit)}.";
        return new(parameter: null, limit, total, cause);
    }

    /// <summary>With the blanking and the sync fixed, every rule is a range for the back porch. Null if none is legal.</summary>
    private (int Min, int Max)? BackPorchesAt(long blank, int sync)
    {
        var bothPorches = blank - sync;
        var least = Math.Max(_ranges[Back].Min, bothPorches - _ranges[Front].Max);
        var most = Math.Min(_ranges[Back].Max, bothPorches - _ranges[Front].Min);
        foreach (var sum in _sums)
        {
            // The front porch takes what the back porch leaves, so the sum is: constant + slope × back porch.
            var constant = (sum.FrontFactor * bothPorches) + ((long)sum.SyncFactor * sync);
            var slope = sum.BackFactor - sum.FrontFactor;
            if (slope != 0)
            {
                var backAtMin = (double)(sum.Min - constant) / slope;
                var backAtMax = (double)(sum.Max - constant) / slope;
                least = Math.Max(least, (long)Math.Ceiling(slope > 0 ? backAtMin : backAtMax));
                most = Math.Min(most, (long)Math.Floor(slope > 0 ? backAtMax : backAtMin));
            }
            else if (constant < sum.Min || constant > sum.Max)
            {
                return null;
            }
        }

        return least <= most ? ((int)least, (int)most) : null;
    }
}
