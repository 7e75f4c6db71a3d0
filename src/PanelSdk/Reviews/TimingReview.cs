using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>A timing, legal or not, held against the mode that fits it best.</summary>
public sealed partial class TimingReview
{
    private readonly List<LimitMargin> _margins = [];
    private readonly List<string> _notJudged;

    private TimingReview(ModeSpec mode, TimingValues values, PanelTiming? timing, IReadOnlyList<Violation> violations)
    {
        Mode = mode;
        Values = values;
        Timing = timing;
        Violations = violations;
        _notJudged = [.. UnlimitedValues.OfRatesAndTotals(mode)];
        AddMargin(mode.FrameRateHz, values.FrameRateHz);
        AddMargin(mode.Horizontal.Total, values.HTotalClocks);
        AddMargin(mode.Vertical.Total, values.VTotalLines);
        AddMargin(mode.ClockHz, values.ClockHz);
        AddMargin(mode.LineRateHz, values.LineRateHz);
        if (mode.LaneBudget is { } lanes)
        {
            AddMargin(lanes.Ceiling, lanes.NeededMbps(values.ClockHz, mode.PixelsPerClock));
        }
    }

    /// <summary>The first mode that passes the timing, or else one that does not limit it, or else the one whose limits it misses least.</summary>
    public ModeSpec Mode { get; }

    /// <summary>Whether the timing breaks none of the limits that were compared. <see cref="Verdict"/> tells if there were any.</summary>
    public bool IsLegal => Timing is not null;

    /// <summary>Not judged where the mode has only typical values, which limit nothing.</summary>
    public PanelVerdict Verdict
    {
        get
        {
            if (!IsLegal)
            {
                return PanelVerdict.Fail;
            }

            var hasLimit = _margins.Exists(margin => !_notJudged.Contains(margin.Limit.Key));
            return hasLimit ? PanelVerdict.Pass : PanelVerdict.NotJudged;
        }
    }

    /// <summary>The values that were held against no limit, by their keys in a spec: <c>frame-rate</c>.</summary>
    public IReadOnlyList<string> NotJudged => _notJudged.AsReadOnly();

    /// <summary>The timing, or null if it is illegal.</summary>
    public PanelTiming? Timing { get; }

    /// <summary>What is wrong, and the likely mistake or the nearest legal timing. Empty if it is legal.</summary>
    public IReadOnlyList<Violation> Violations { get; private set; }

    /// <summary>Each limit on a rate, total or porch for which the timing has a value.</summary>
    public IReadOnlyList<LimitMargin> Margins => _margins.AsReadOnly();

    internal TimingValues Values { get; }

    internal string WhyNotJudged =>
        $"{Mode} limits none of these values, so nothing was judged. A typical value is no limit.";

    /// <summary>Reviews a timing that is given by its frame rate. A value that is left out is each mode's typical one.</summary>
    /// <param name="modes">The modes to choose from, such as all of a panel's.</param>
    /// <param name="frameRateHz">Frames a second.</param>
    /// <param name="hTotalClocks">Clocks a line.</param>
    /// <param name="vTotalLines">Lines a frame.</param>
    /// <exception cref="ArgumentException">There is no mode.</exception>
    public static TimingReview ByFrameRate(
        IEnumerable<ModeSpec> modes,
        double? frameRateHz = null,
        int? hTotalClocks = null,
        int? vTotalLines = null
    ) =>
        BestIn(modes, mode =>
            AtFrameRate(
                mode,
                frameRateHz ?? mode.Typical.FrameRateHz,
                hTotalClocks ?? mode.Typical.HTotalClocks,
                vTotalLines ?? mode.Typical.VTotalLines
            )
        );

    /// <summary>Reviews a timing that is given by its clock. A total that is left out is each mode's typical one.</summary>
    /// <param name="modes">The modes to choose from, such as all of a panel's.</param>
    /// <param name="clockHz">The clock of one channel or lane.</param>
    /// <param name="hTotalClocks">Clocks a line.</param>
    /// <param name="vTotalLines">Lines a frame.</param>
    /// <exception cref="ArgumentException">There is no mode.</exception>
    public static TimingReview ByClock(
        IEnumerable<ModeSpec> modes,
        double clockHz,
        int? hTotalClocks = null,
        int? vTotalLines = null
    ) =>
        BestIn(modes, mode =>
            AtClock(mode, clockHz, hTotalClocks ?? mode.Typical.HTotalClocks, vTotalLines ?? mode.Typical.VTotalLines)
        );

    /// <summary>The verdict, or the violations.</summary>
    public override string ToString() =>
        Verdict switch
        {
            PanelVerdict.Fail => string.Join(" ", Violations),
            PanelVerdict.NotJudged => $"{Timing} was not judged. {WhyNotJudged}",
            _ when _notJudged.Count > 0 => $"{Timing} is legal in {Mode}. Not judged: {WordList.And(_notJudged)}.",
            _ => $"{Timing} is legal in {Mode}.",
        };

    /// <summary>The first that is legal, or else the one that is nearest to it.</summary>
    internal static TimingReview? Best(IEnumerable<TimingReview> reviews) =>
        reviews
            .OrderByDescending(review => review.IsLegal)
            .ThenByDescending(review => review.Verdict == PanelVerdict.Pass)
            .ThenBy(review => review._margins.Sum(margin => margin.ExcessShare))
            .FirstOrDefault();

    internal static TimingReview AtClock(ModeSpec mode, double clockHz, int hTotalClocks, int vTotalLines)
    {
        mode.TryFromClock(clockHz, hTotalClocks, vTotalLines, out var timing, out var violations);
        return new(mode, TimingValues.FromClock(clockHz, hTotalClocks, vTotalLines), timing, violations);
    }

    internal static TimingReview WithPorches(ModeSpec mode, double clockHz, Porches horizontal, Porches vertical)
    {
        mode.TryFromPorches(clockHz, horizontal, vertical, out var timing, out var violations);
        var hTotalClocks = PorchRules.Horizontal(mode).TotalOf(horizontal);
        var vTotalLines = PorchRules.Vertical(mode).TotalOf(vertical);
        var values = TimingValues.FromClock(clockHz, hTotalClocks, vTotalLines);

        var review = new TimingReview(mode, values, timing, violations);
        review.AddPorchMargins(mode.Horizontal, horizontal);
        review.AddPorchMargins(mode.Vertical, vertical);
        review._notJudged.AddRange(UnlimitedValues.OfPorches(mode.Horizontal, horizontal: true));
        review._notJudged.AddRange(UnlimitedValues.OfPorches(mode.Vertical, horizontal: false));
        return review;
    }

    /// <summary>For a timing whose porches are known, but of which only the totals were compared.</summary>
    internal TimingReview WithPorchesNotJudged()
    {
        _notJudged.AddRange(UnlimitedValues.PorchKeys(horizontal: true));
        _notJudged.AddRange(UnlimitedValues.PorchKeys(horizontal: false));
        return this;
    }

    /// <summary>For values that were converted on their way here. A hint would speak of numbers that nobody wrote.</summary>
    internal TimingReview WithoutHints()
    {
        Violations = Violations.Select(violation => violation with { Hint = null }).ToValueList();
        return this;
    }

    private static TimingReview AtFrameRate(ModeSpec mode, double frameRateHz, int hTotalClocks, int vTotalLines)
    {
        mode.TryCreate(frameRateHz, hTotalClocks, vTotalLines, out var timing, out var violations);
        return new(mode, new(timing?.FrameRateHz ?? frameRateHz, hTotalClocks, vTotalLines), timing, violations);
    }

    private static TimingReview BestIn(IEnumerable<ModeSpec> modes, Func<ModeSpec, TimingReview> review) =>
        Best(modes.Select(review))
        ?? throw new ArgumentException("There is no mode to check the timing against.", nameof(modes));

    private void AddPorchMargins(AxisSpec axis, Porches porches)
    {
        AddMargin(axis.FrontPorch, porches.Front);
        AddMargin(axis.Sync, porches.Sync);
        AddMargin(axis.BackPorch, porches.Back);
    }

    private void AddMargin(Limit? limit, double value)
    {
        var isFinite = !double.IsNaN(value) && !double.IsInfinity(value);
        if (limit is not null && isFinite)
        {
            _margins.Add(new(limit, value));
        }
    }
}
