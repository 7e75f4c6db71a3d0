namespace PanelSdk.Controllers;

/// <summary>Where no timing suits both ends, names the fewest limits that already rule one out.</summary>
/// <remarks>It lifts each limit in turn, and leaves it lifted if there is still no timing. Those that remain all matter.</remarks>
internal sealed class LimitConflict(ModeSpec mode, ControllerSpec controller)
{
    /// <summary>Why no line or no frame suits both, whatever the clock. Null if some do.</summary>
    public string? InTotals() => InAxis(isHorizontal: true) ?? InAxis(isHorizontal: false);

    /// <summary>Why no timing near a frame rate suits both.</summary>
    public string AtFrameRate(double frameRateHz, double tolerancePpm)
    {
        bool HasTiming(ModeSpec looseMode, ControllerSpec looseController)
        {
            var limits = new JointLimits(looseMode, looseController);
            var shortest = new WantedTiming(
                ClockHz: null,
                limits.Region.HMin,
                limits.Region.VMin,
                HPorches: null,
                VPorches: null
            );
            return new JointSearch(limits, shortest, frameRateHz).Best(count: 1, tolerancePpm).Count > 0;
        }

        var rate = Numbers.Rounded(frameRateHz, PanelUnit.Hertz);
        var within = $"{Numbers.Text(tolerancePpm)} ppm of {rate}";
        return $"No timing within {within} suits both. {Describe(Fewest(AllLimits(), HasTiming))}";
    }

    private static Limit Lift(Limit limit) => limit with { Min = null, Max = null };

    private static AxisSpec Without(AxisSpec axis, Limit lifted)
    {
        Limit? Kept(Limit? limit) => limit?.Key == lifted.Key ? Lift(limit) : limit;

        return axis with
        {
            Total = Kept(axis.Total)!,
            FrontPorch = Kept(axis.FrontPorch),
            Sync = Kept(axis.Sync),
            BackPorch = Kept(axis.BackPorch),
        };
    }

    private static AxisSpec Without(AxisSpec axis, LimitRule lifted) =>
        axis with
        {
            Rules = axis.Rules?.Where(rule => rule.Text != lifted.Text).ToValueList(),
        };

    private static ModeSpec Without(ModeSpec whole, Limit lifted) =>
        whole with
        {
            Horizontal = Without(whole.Horizontal, lifted),
            Vertical = Without(whole.Vertical, lifted),
            ClockHz = whole.ClockHz.Key == lifted.Key ? Lift(lifted) : whole.ClockHz,
            FrameRateHz = whole.FrameRateHz?.Key == lifted.Key ? null : whole.FrameRateHz,
            LineRateHz = whole.LineRateHz?.Key == lifted.Key ? null : whole.LineRateHz,
            LaneBudget = lifted.Key == LaneBudget.Key ? null : whole.LaneBudget,
        };

    private string? InAxis(bool isHorizontal)
    {
        bool HasTotal(ModeSpec looseMode, ControllerSpec looseController) =>
            new JointAxis(looseMode, looseController, isHorizontal).HasAnyTotal;

        if (HasTotal(mode, controller))
        {
            return null;
        }

        return $"No {(isHorizontal ? "line" : "frame")} suits both. {Describe(Fewest(AllLimits(), HasTotal))}";
    }

    private List<Liftable> Fewest(IEnumerable<Liftable> limits, Func<ModeSpec, ControllerSpec, bool> isPossible)
    {
        var (looseMode, looseController) = (mode, controller);
        List<Liftable> remaining = [];
        foreach (var limit in limits)
        {
            var (nextMode, nextController) = (
                limit.LiftFromMode?.Invoke(looseMode) ?? looseMode,
                limit.LiftFromController?.Invoke(looseController) ?? looseController
            );
            if (isPossible(nextMode, nextController))
            {
                remaining.Add(limit);
            }
            else
            {
                (looseMode, looseController) = (nextMode, nextController);
            }
        }

        return remaining;
    }

    /// <summary>The earlier a limit comes, the sooner it is lifted. So of two that would do, the later and plainer one is named.</summary>
    private IEnumerable<Liftable> AllLimits()
    {
        var rules = new[] { mode.Horizontal, mode.Vertical }.SelectMany(axis =>
            axis.Rules ?? ValueList<LimitRule>.Empty
        );
        var bounded = mode.Limits.Where(limit => (limit.Min ?? limit.Max) is not null).ToList();
        var porches = bounded.FindAll(limit => AxisKeys.PartsOf(limit.Key) is not (AxisParts.None or AxisParts.Total));
        return
        [
            .. rules.Select(OfRule),
            .. porches.Select(OfPanel),
            .. bounded.Except(porches).Reverse().Select(OfPanel),
            .. controller.Clocks is { } tree ? [OfDividers(tree)] : Array.Empty<Liftable>(),
            .. controller
                .Limits.OrderByDescending(limit => limit.IsSum)
                .ThenBy(limit => limit.Parts == AxisParts.Active)
                .Select(OfController),
        ];
    }

    private Liftable OfRule(LimitRule rule) =>
        new($"{mode} needs {rule}", LiftFromMode: whole =>
            whole with
            {
                Horizontal = Without(whole.Horizontal, rule),
                Vertical = Without(whole.Vertical, rule),
            }
        );

    private Liftable OfPanel(Limit limit) =>
        new(
            $"{mode} allows {LimitText.Range(limit)} for {limit.Key}{LimitText.Citation(limit.Section)}",
            LiftFromMode: whole => Without(whole, limit)
        );

    private Liftable OfController(ControllerLimit limit) =>
        new(
            $"{controller} allows {limit.RangeText} for {limit.Key}{ControllerLimit.Cite(limit.Citation)}",
            LiftFromController: whole =>
                whole with
                {
                    Limits = whole.Limits.Where(other => other != limit).ToValueList(),
                }
        );

    private Liftable OfDividers(ClockTree tree) =>
        new(DriveCheck.DividersText(controller, tree), LiftFromController: whole => whole with { Clocks = null });

    /// <summary>The picture's size cannot be lifted. It is the panel's side of a conflict in which no other limit of the panel is.</summary>
    private string Describe(List<Liftable> remaining)
    {
        var ofPanel = remaining.Where(limit => limit.LiftFromMode is not null).Select(limit => limit.Text);
        var ofController = remaining.Where(limit => limit.LiftFromMode is null).Select(limit => limit.Text).ToList();
        var size = $"{mode} has a picture of {Numbers.Text(mode.HActivePixels)} × {Numbers.Text(mode.VActiveLines)}";
        var panelSide = string.Join(", and ", ofPanel.DefaultIfEmpty(size));
        return ofController.Count == 0 ? $"{panelSide}." : $"{panelSide}; but {string.Join(", and ", ofController)}.";
    }

    /// <summary>A limit in words, and how to take it from the end that has it.</summary>
    private sealed record Liftable(
        string Text,
        Func<ModeSpec, ModeSpec>? LiftFromMode = null,
        Func<ControllerSpec, ControllerSpec>? LiftFromController = null
    );
}
