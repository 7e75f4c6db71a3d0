namespace PanelSdk.Controllers;

/// <summary>The totals and porches of a line or a frame that both a panel and a controller accept.</summary>
internal sealed class JointAxis
{
    private readonly AxisSpec _axis;
    private readonly bool _isHorizontal;
    private readonly List<ControllerLimit> _limits;
    private readonly PorchRules _panelRules;
    private readonly PorchRules _jointRules;
    private readonly Porches _multiples;
    private readonly Dictionary<int, bool> _allowedTotals = [];

    public JointAxis(ModeSpec mode, ControllerSpec controller, bool isHorizontal)
    {
        _axis = isHorizontal ? mode.Horizontal : mode.Vertical;
        _isHorizontal = isHorizontal;
        _limits =
        [
            .. controller
                .Limits.Where(limit => limit.IsOnAxis(isHorizontal))
                .Select(limit => limit.InClocks(mode.Packing)),
        ];
        _panelRules = new(mode.ToString(), _axis, isHorizontal);

        // The controller's limits become the panel's, so that the panel's own rules find the porches.
        var joint = _axis with
        {
            FrontPorch = Narrowed(_axis.FrontPorch, _panelRules.Limits[0], AxisParts.FrontPorch),
            Sync = Narrowed(_axis.Sync, _panelRules.Limits[1], AxisParts.Sync),
            BackPorch = Narrowed(_axis.BackPorch, _panelRules.Limits[2], AxisParts.BackPorch),
            Rules = (_axis.Rules ?? ValueList<LimitRule>.Empty)
                .Concat(_limits.Where(limit => limit.IsSum).SelectMany(RulesOf))
                .ToValueList(),
        };
        _jointRules = new(mode.ToString(), joint, isHorizontal);
        _multiples = new(MultipleOf(AxisParts.FrontPorch), MultipleOf(AxisParts.Sync), MultipleOf(AxisParts.BackPorch));
        Totals = PossibleTotals();
    }

    /// <summary>No total outside these is allowed. One inside may still be refused.</summary>
    public (int Min, int Max) Totals { get; }

    public bool HasAnyTotal =>
        Enumerable.Range(Totals.Min, Math.Max(0, Totals.Max - Totals.Min + 1)).Where(_jointRules.MayMake).Any(Allows);

    public bool Allows(int total)
    {
        if (!_allowedTotals.TryGetValue(total, out var isAllowed))
        {
            _allowedTotals[total] = isAllowed = Split(total, wanted: null) is not null;
        }

        return isAllowed;
    }

    /// <summary>The panel's typical porches or, where it gives only totals, those of our rule.</summary>
    public Porches UsualAt(int total) =>
        _axis.HasPorches ? _panelRules.UsualAt(total) : BlankingSplit.Of(total - _axis.Active, _isHorizontal);

    /// <summary>Porches that make this total and suit both ends, or null.</summary>
    /// <remarks>What the sync pulse has to give up goes to the back porch, so that the picture stays in its place.</remarks>
    public Porches? Split(int total, Porches? wanted)
    {
        if (total < Totals.Min || total > Totals.Max || !_limits.TrueForAll(limit => AllowsTotal(limit, total)))
        {
            return null;
        }

        var aim = wanted ?? UsualAt(total);
        var sync = _jointRules.Clamp(aim).Sync;
        return _jointRules.Split(total, aim with { Sync = sync, Back = aim.Back + aim.Sync - sync }, _multiples);
    }

    private bool AllowsTotal(ControllerLimit limit, int total) =>
        limit.Parts switch
        {
            AxisParts.Total => limit.Allows(total),
            AxisParts.Blank => limit.Allows(total - _axis.Active),
            _ => true,
        };

    private (int Min, int Max) PossibleTotals()
    {
        if (_limits.Exists(limit => limit.Parts == AxisParts.Active && !limit.Allows(_axis.Active)))
        {
            return (1, 0);
        }

        var panel = TimingRegion.TotalLimit(_axis);
        var byPorches = _jointRules.TotalsWith([null, null, null]);
        var (least, most) = (Math.Max(panel.Min!.Value, byPorches.Min), Math.Min(panel.Max!.Value, byPorches.Max));
        foreach (var limit in _limits.Where(limit => limit.Parts is AxisParts.Total or AxisParts.Blank))
        {
            var active = limit.Parts == AxisParts.Blank ? _axis.Active : 0;
            least = Math.Max(least, (limit.Min + active) ?? least);
            most = Math.Min(most, (limit.Max + active) ?? most);
        }

        return ((int)least, (int)most);
    }

    /// <summary>Where the panel gives no least value, we choose no porch of 0.</summary>
    private Limit Narrowed(Limit? printed, Limit bounded, AxisParts part)
    {
        var own = _limits.Find(limit => limit.Parts == part);
        var most = Math.Min(bounded.Max!.Value, own?.Max ?? decimal.MaxValue);
        var leastOfPanel = printed?.Min ?? Math.Min(Math.Min(1, most), printed?.Typ ?? 1);
        return bounded with { Min = Math.Max(leastOfPanel, own?.Min ?? 0), Max = most };
    }

    private int MultipleOf(AxisParts part) => _limits.Find(limit => limit.Parts == part)?.Multiple ?? 1;

    private IEnumerable<LimitRule> RulesOf(ControllerLimit sum)
    {
        var activeKey = AxisKeys.Of(AxisParts.Active, _isHorizontal);
        var terms = sum.Key.Replace(activeKey, Numbers.Text(_axis.Active));
        if (sum.Min is { } min)
        {
            yield return new($"{terms} >= {Numbers.Text(min)}");
        }

        if (sum.Max is { } max)
        {
            yield return new($"{terms} <= {Numbers.Text(max)}");
        }
    }
}
