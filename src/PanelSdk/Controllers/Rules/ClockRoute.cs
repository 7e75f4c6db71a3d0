namespace PanelSdk.Controllers;

/// <summary>One input, and one factor for every stage but the free one. The free one's factor is worked out, not tried.</summary>
internal sealed class ClockRoute
{
    // A bound such as 100/3 MHz has no exact decimal.
    private const int BoundDecimals = 6;
    private const decimal BoundSlackHz = 0.00001m;

    private readonly ClockTree _tree;
    private readonly int[] _fixedFactors;
    private readonly ClockStage _free;

    // With a free factor of 1, the clock is the quotient of these.
    private decimal _dividend;
    private decimal _divisor = 1;

    private decimal _leastHz;
    private decimal _mostHz = ClockMaker.FastestHz;

    /// <param name="tree">The stages.</param>
    /// <param name="input">One of its inputs.</param>
    /// <param name="fixedFactors">One for each stage. That of the free one is 1.</param>
    /// <param name="free">One of the stages or, where none has a range, a stand-in that divides by 1.</param>
    public ClockRoute(ClockTree tree, ClockInput input, int[] fixedFactors, ClockStage free)
    {
        _tree = tree;
        _fixedFactors = fixedFactors;
        _free = free;
        Input = input;
        _dividend = input.FrequencyHz;
        if (FollowStages())
        {
            Slowest = Around(Math.Round(_leastHz, BoundDecimals)).OrderBy(clock => clock.Hz).FirstOrDefault();
            Fastest = Around(Math.Round(_mostHz, BoundDecimals)).OrderBy(clock => clock.Hz).LastOrDefault();
        }
    }

    public ClockInput Input { get; }

    /// <summary>Null, like <see cref="Fastest"/>, if the stages' limits leave this route no clock.</summary>
    public MadeClock? Slowest { get; }

    public MadeClock? Fastest { get; }

    /// <summary>The route's clocks on either side of one.</summary>
    public IEnumerable<MadeClock> Around(decimal wantedHz)
    {
        if (wantedHz <= 0)
        {
            return [];
        }

        var (dividend, divisor) = FactorFor(wantedHz);
        var (first, second) = Fraction.Around(dividend, divisor, _free.MostDenominator);
        return new[] { With(first), first == second ? null : With(second) }.OfType<MadeClock>();
    }

    /// <summary>What a driver that truncates makes of a request. Null if its factor does not fit the stage.</summary>
    public MadeClock? Truncated(long requestedHz)
    {
        var factor = Fraction.Truncated((long)_dividend, requestedHz * (long)_divisor, _free.MostDenominator);
        return With(factor) is { } clock ? clock with { RequestedHz = requestedHz } : null;
    }

    /// <summary>The clocks of a free divider with one denominator, from a wanted one up or down, as far as a bound.</summary>
    public IEnumerable<MadeClock> Walk(long wantedHz, int denominator, bool upward, double boundHz)
    {
        var undividedHz = (double)_dividend * denominator / (double)_divisor;
        var exact = (double)_dividend * denominator / (wantedHz * (double)_divisor);
        var (least, most) = ((long)_free.Least * denominator, ((_free.Most + 1L) * denominator) - 1);
        var numerator = (long)(upward ? Math.Min(Math.Floor(exact), most) : Math.Max(Math.Ceiling(exact), least));
        for (; numerator >= least && numerator <= most; numerator += upward ? -1 : 1)
        {
            var hz = undividedHz / numerator;
            if (upward ? hz >= boundHz : hz <= boundHz)
            {
                yield break;
            }

            if (With(new(numerator, denominator)) is { } clock)
            {
                yield return clock;
            }
        }
    }

    public ValueList<ClockFactor> FactorsWith(Fraction freeFactor) =>
        _tree
            .Stages.Select(
                (stage, index) => new ClockFactor(stage, IsFree(stage) ? freeFactor : new(_fixedFactors[index], 1))
            )
            .ToValueList();

    private bool IsFree(ClockStage stage) => ReferenceEquals(stage, _free);

    private (decimal Dividend, decimal Divisor) FactorFor(decimal wantedHz) =>
        _free.Multiplies ? (wantedHz * _divisor, _dividend) : (_dividend, wantedHz * _divisor);

    private decimal ClockAt(Fraction factor) =>
        _free.Multiplies
            ? _dividend * factor.Numerator / (_divisor * factor.Denominator)
            : _dividend * factor.Denominator / (_divisor * factor.Numerator);

    private MadeClock? With(Fraction factor)
    {
        if (factor.Denominator == 0 || factor.Whole < _free.Least || factor.Whole > _free.Most)
        {
            return null;
        }

        var hz = ClockAt(factor);
        var isAllowed = hz >= _leastHz - BoundSlackHz && hz <= _mostHz + BoundSlackHz;
        return isAllowed ? new((double)Math.Round(hz, BoundDecimals), (long)Math.Round(hz), this, factor) : null;
    }

    /// <summary>Applies the fixed factors, and turns each limit on a stage's output into one on the clock. False if none is left.</summary>
    private bool FollowStages()
    {
        var isPastFree = false;
        List<(ClockStage Stage, decimal OutputHz)> limitedByFree = [];
        for (var index = 0; index < _fixedFactors.Length; index++)
        {
            var stage = _tree.Stages[index];
            _dividend *= stage.Multiplies ? _fixedFactors[index] : 1;
            _divisor *= stage.Multiplies ? 1 : _fixedFactors[index];
            isPastFree |= IsFree(stage);
            var outputHz = _dividend / _divisor;
            if (isPastFree)
            {
                limitedByFree.Add((stage, outputHz));
            }
            else if (outputHz < stage.LeastOutputHz || outputHz > stage.MostOutputHz)
            {
                return false;
            }
        }

        var largest = new Fraction(((_free.Most + 1L) * _free.MostDenominator) - 1, _free.MostDenominator);
        var (atLeast, atLargest) = (ClockAt(new(_free.Least, 1)), ClockAt(largest));
        _leastHz = Math.Max(ClockMaker.SlowestHz, Math.Min(atLeast, atLargest));
        _mostHz = Math.Min(_mostHz, Math.Max(atLeast, atLargest));
        foreach (var (stage, outputHz) in limitedByFree)
        {
            var laterStages = _dividend / _divisor / outputHz;
            _leastHz = Math.Max(_leastHz, (stage.LeastOutputHz * laterStages) ?? _leastHz);
            _mostHz = Math.Min(_mostHz, (stage.MostOutputHz * laterStages) ?? _mostHz);
        }

        return _leastHz <= _mostHz + BoundSlackHz;
    }
}
