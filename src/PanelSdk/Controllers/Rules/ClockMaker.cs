using System.Runtime.CompilerServices;

namespace PanelSdk.Controllers;

/// <summary>Answers which clocks a controller's dividers can make.</summary>
internal sealed class ClockMaker
{
    // No video clock is outside these, and within them no product overflows.
    public const long SlowestHz = 1;
    public const long FastestHz = 100_000_000_000;

    private static readonly ConditionalWeakTable<ClockTree, ClockMaker> Makers = new();

    private static readonly ClockStage NoFreeStage = new(
        "",
        Multiplies: false,
        new(1),
        IsRange: true,
        MostDenominator: 1,
        Truncates: false,
        null,
        null,
        null
    );

    private readonly List<ClockRoute> _routes;
    private readonly ClockStage _free;

    private ClockMaker(ClockTree tree)
    {
        Neighbours = new(this);
        _free = FreeStageOf(tree);
        var routes =
            from input in tree.Inputs
            from factors in FixedFactors(tree, _free)
            select new ClockRoute(tree, input, factors, _free);
        _routes = [.. routes.Where(route => route.Slowest is not null && route.Fastest is not null)];
        Range =
            _routes.Count == 0
                ? new(1, 0)
                : new(_routes.Min(route => route.Slowest!.Hz), _routes.Max(route => route.Fastest!.Hz));
    }

    /// <summary>From the slowest clock to the fastest. Empty if the stages' limits leave none.</summary>
    public Interval Range { get; }

    public ClockNeighbours Neighbours { get; }

    public static ClockMaker Of(ClockTree tree) => Makers.GetValue(tree, key => new(key));

    /// <summary>How many combinations of an input and factors are tried one by one.</summary>
    public static double RouteCount(ClockTree tree)
    {
        var free = FreeStageOf(tree);
        var tried = tree.Stages.Where(stage => !ReferenceEquals(stage, free));
        return tried.Aggregate((double)tree.Inputs.Count, (count, stage) => count * stage.FactorCount);
    }

    /// <summary>What a request may lead to, the best first: the driver's own result, or else the clocks on either side.</summary>
    public IEnumerable<MadeClock> For(long requestedHz)
    {
        if (_free.Truncates)
        {
            return ByDriver(requestedHz) is { } clock ? [clock] : [];
        }

        var (below, above) = Around(requestedHz);
        return new[] { below, above }.OfType<MadeClock>().OrderBy(clock => Math.Abs(clock.Hz - requestedHz));
    }

    /// <summary>The fastest clock that is at most this, and the slowest that is at least this.</summary>
    /// <remarks>Where a driver truncates, only a clock counts that it gives when it is asked for just that clock.</remarks>
    public (MadeClock? Below, MadeClock? Above) Around(long wantedHz)
    {
        if (_free.Truncates)
        {
            return (NearestByDriver(wantedHz, upward: false), NearestByDriver(wantedHz, upward: true));
        }

        MadeClock? below = null;
        MadeClock? above = null;
        foreach (var clock in _routes.SelectMany(route => Candidates(route, wantedHz)))
        {
            if (clock.Hz <= wantedHz && (below is null || clock.Hz > below.Hz || IsSimplerWayTo(below, clock)))
            {
                below = clock;
            }

            if (clock.Hz >= wantedHz && (above is null || clock.Hz < above.Hz || IsSimplerWayTo(above, clock)))
            {
                above = clock;
            }
        }

        return (below, above);
    }

    /// <summary>The one with a fraction, or else the widest range.</summary>
    private static ClockStage FreeStageOf(ClockTree tree) =>
        tree.Stages.Where(stage => stage.IsRange)
            .OrderByDescending(stage => stage.MostDenominator)
            .ThenByDescending(stage => stage.FactorCount)
            .FirstOrDefault()
        ?? NoFreeStage;

    private static IEnumerable<int[]> FixedFactors(ClockTree tree, ClockStage free)
    {
        IEnumerable<int[]> combinations =
        [
            [],
        ];
        foreach (var stage in tree.Stages)
        {
            var factors = ReferenceEquals(stage, free) ? [1] : stage.WholeFactors;
            combinations = combinations.SelectMany(_ => factors, int[] (start, next) => [.. start, next]);
        }

        return combinations;
    }

    private static IEnumerable<MadeClock> Candidates(ClockRoute route, long wantedHz)
    {
        if (wantedHz <= route.Slowest!.Hz)
        {
            return [route.Slowest];
        }

        return wantedHz >= route.Fastest!.Hz ? [route.Fastest] : route.Around(wantedHz);
    }

    private static bool IsSimplerWayTo(MadeClock known, MadeClock other) =>
        other.Hz == known.Hz && other.Factor.Denominator < known.Factor.Denominator;

    /// <summary>The driver takes the first route whose divider can hold its result.</summary>
    private MadeClock? ByDriver(long requestedHz) =>
        requestedHz < SlowestHz
            ? null
            : _routes.Select(route => route.Truncated(requestedHz)).FirstOrDefault(clock => clock is not null);

    private MadeClock? NearestByDriver(long wantedHz, bool upward)
    {
        MadeClock? nearest = null;
        foreach (var route in _routes)
        {
            // The finest steps come first, and leave the others little to try.
            for (var denominator = _free.MostDenominator; denominator >= 1; denominator--)
            {
                var boundHz = nearest?.Hz ?? (upward ? double.MaxValue : 0);
                var nearer = route.Walk(wantedHz, denominator, upward, boundHz).Select(IfDriverKeepsIt);
                nearest = nearer.FirstOrDefault(clock => clock is not null) ?? nearest;
            }
        }

        return nearest;
    }

    private MadeClock? IfDriverKeepsIt(MadeClock clock) =>
        ByDriver(clock.RequestedHz) is { } made && made.Hz == clock.Hz ? made : null;
}
