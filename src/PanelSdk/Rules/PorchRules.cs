namespace PanelSdk;

/// <summary>The rules on one axis's front porch, sync pulse and back porch.</summary>
internal sealed class PorchRules
{
    /// <summary>The largest porch that a spec may state, and the widest sync pulse that a split tries.</summary>
    public const int LargestPorch = 4095;

    private readonly string _subject;
    private readonly AxisSpec _axis;
    private readonly (int Min, int Max)[] _ranges;
    private readonly (int Front, int Sync, int Back, long Min, long Max)[] _sums;

    public PorchRules(string subject, AxisSpec axis, bool horizontal)
    {
        _subject = subject;
        _axis = axis;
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
        _sums =
        [
            .. Rules.Select(rule =>
                (
                    rule.FactorOf(Limits[0].Key),
                    rule.FactorOf(Limits[1].Key),
                    rule.FactorOf(Limits[2].Key),
                    (long)(rule.SumRange(1).Min ?? int.MinValue),
                    (long)(rule.SumRange(1).Max ?? int.MaxValue)
                )
            ),
        ];
    }

    /// <summary>Front porch, sync and back porch, each with both bounds.</summary>
    public IReadOnlyList<Limit> Limits { get; }

    public Porches Usual => new(UsualOf(_axis.FrontPorch), UsualOf(_axis.Sync), UsualOf(_axis.BackPorch));

    private ValueList<LimitRule> Rules => _axis.Rules ?? ValueList<LimitRule>.Empty;

    public static PorchRules Horizontal(ModeSpec mode) => new(mode.ToString(), mode.Horizontal, horizontal: true);

    public static PorchRules Vertical(ModeSpec mode) => new(mode.ToString(), mode.Vertical, horizontal: false);

    /// <summary>The parameter that takes a limit's value: <c>hSyncClocks</c>.</summary>
    public static string ParameterOf(Limit limit) => char.ToLowerInvariant(limit.Name[0]) + limit.Name.Substring(1);

    public int TotalOf(Porches porches) =>
        (int)Math.Min(Math.Max(_axis.Active + porches.Sum, int.MinValue), int.MaxValue);

    public Porches Clamp(Porches porches) =>
        new(Clamp(porches.Front, _ranges[0]), Clamp(porches.Sync, _ranges[1]), Clamp(porches.Back, _ranges[2]));

    /// <summary>The least and the most total with the porches that are known.</summary>
    public (int Min, int Max) TotalsWith(int?[] known) =>
        (
            TotalOf(new(known[0] ?? _ranges[0].Min, known[1] ?? _ranges[1].Min, known[2] ?? _ranges[2].Min)),
            TotalOf(new(known[0] ?? _ranges[0].Max, known[1] ?? _ranges[1].Max, known[2] ?? _ranges[2].Max))
        );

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

        int IndexOf(string key) =>
            key == Limits[0].Key ? 0
            : key == Limits[1].Key ? 1
            : 2;
        violations.AddRange(
            Rules
                .Where(rule =>
                    !rule.CanHold(
                        key => known[IndexOf(key)] is { } value ? (value, value) : _ranges[IndexOf(key)],
                        step: 1
                    )
                )
                .Select(rule =>
                    rule.Broken(_subject, _axis.Total.Section, key =>
                        known[IndexOf(key)] is { } value ? Numbers.Text(value) : null
                    )
                )
        );

        var limit = TimingRegion.TotalLimit(_axis);
        if (
            violations.Count == 0
            && known is [{ } front, { } sync, { } back]
            && TotalOf(new(front, sync, back)) is var total
            && !limit.Allows(total)
        )
        {
            violations.Add(
                new(
                    null,
                    limit,
                    total,
                    $"The porches make a total of {Numbers.Text((decimal)total, limit.Unit)}; {_subject} allows {LimitText.Range(limit)}{LimitText.Citation(limit.Section)}."
                )
            );
        }

        return violations;
    }

    /// <summary>Legal porches that make this total, or null. The sync stays nearest to the one wanted, then the back porch; the front porch takes the rest.</summary>
    public Porches? Split(int total, Porches wanted)
    {
        var blank = (long)total - _axis.Active;
        var narrowest = (int)Math.Max(_ranges[1].Min, blank - _ranges[0].Max - _ranges[2].Max);
        var widest = (int)Math.Min(_ranges[1].Max, blank - _ranges[0].Min - _ranges[2].Min);
        var start = Clamp(wanted.Sync, (narrowest, widest));
        for (
            var offset = 0;
            offset <= LargestPorch && (start - offset >= narrowest || start + offset <= widest);
            offset++
        )
        {
            for (var sync = start - offset; sync <= start + offset; sync += Math.Max(1, 2 * offset))
            {
                if (
                    sync >= narrowest
                    && sync <= widest
                    && BackPorchesAt(blank, sync) is var (least, most)
                    && least <= most
                )
                {
                    var back = Clamp(wanted.Back, ((int)least, (int)most));
                    return new((int)(blank - sync - back), sync, back);
                }
            }
        }

        return null;
    }

    private static int UsualOf(Limit? limit) => (int)(limit?.Usual ?? 0);

    private static int Clamp(int value, (int Min, int Max) range) => Math.Min(Math.Max(value, range.Min), range.Max);

    /// <summary>With the blanking and the sync fixed, every rule is a range for the back porch.</summary>
    private (long Least, long Most) BackPorchesAt(long blank, int sync)
    {
        var least = Math.Max(_ranges[2].Min, blank - sync - _ranges[0].Max);
        var most = Math.Min(_ranges[2].Max, blank - sync - _ranges[0].Min);
        foreach (var sum in _sums)
        {
            var (rest, slope) = ((sum.Front * (blank - sync)) + ((long)sum.Sync * sync), sum.Back - sum.Front);
            if (slope != 0)
            {
                var (one, other) = ((double)(sum.Min - rest) / slope, (double)(sum.Max - rest) / slope);
                least = Math.Max(least, (long)Math.Ceiling(slope > 0 ? one : other));
                most = Math.Min(most, (long)Math.Floor(slope > 0 ? other : one));
            }

            if (least > most || (slope == 0 && (rest < sum.Min || rest > sum.Max)))
            {
                return (1, 0);
            }
        }

        return (least, most);
    }
}
