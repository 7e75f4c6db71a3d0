using PanelSdk.CompilerServices;

namespace PanelSdk.Formats;

/// <summary>A timing, legal or not, held against one mode.</summary>
internal sealed record TimingReview(
    ModeSpec Mode,
    TimingValues Values,
    PanelTiming? Timing,
    IReadOnlyList<Violation> Violations,
    Porches? HPorches = null,
    Porches? VPorches = null
)
{
    /// <summary>Each limit that applies, with the timing's value for it.</summary>
    public IEnumerable<(Limit Limit, double Value)> Limits
    {
        get
        {
            (Limit? Limit, double? Value)[] all =
            [
                (Mode.FrameRateHz, Values.FrameRateHz),
                (Mode.Horizontal.Total, Values.HTotalClocks),
                (Mode.Vertical.Total, Values.VTotalLines),
                (Mode.ClockHz, Values.ClockHz),
                (Mode.LineRateHz, Values.LineRateHz),
                (Mode.Horizontal.FrontPorch, HPorches?.Front),
                (Mode.Horizontal.Sync, HPorches?.Sync),
                (Mode.Horizontal.BackPorch, HPorches?.Back),
                (Mode.Vertical.FrontPorch, VPorches?.Front),
                (Mode.Vertical.Sync, VPorches?.Sync),
                (Mode.Vertical.BackPorch, VPorches?.Back),
            ];
            return all.Where(row => row.Limit is not null && double.IsFinite(row.Value ?? double.NaN))
                .Select(row => (row.Limit!, row.Value!.Value));
        }
    }

    /// <summary>How far outside its limits the timing is, as a sum of shares.</summary>
    private double Excess =>
        Limits.Sum(row =>
            Math.Max(0, Math.Max(((double?)row.Limit.Min - row.Value) ?? 0, (row.Value - (double?)row.Limit.Max) ?? 0))
            / Math.Max(1, Math.Abs(row.Value))
        );

    public static TimingReview ByFrameRate(ModeSpec mode, double frameRateHz, int hTotal, int vTotal)
    {
        mode.TryCreate(frameRateHz, hTotal, vTotal, out var timing, out var violations);
        return new(mode, new(frameRateHz, hTotal, vTotal), timing, violations);
    }

    public static TimingReview ByClock(ModeSpec mode, double clockHz, int hTotal, int vTotal)
    {
        mode.TryFromClock(clockHz, hTotal, vTotal, out var timing, out var violations);
        return new(mode, TimingValues.FromClock(clockHz, hTotal, vTotal), timing, violations);
    }

    public static TimingReview ByPorches(ModeSpec mode, double clockHz, Porches horizontal, Porches vertical)
    {
        mode.TryFromPorches(clockHz, horizontal, vertical, out var timing, out var violations);
        return new(
            mode,
            TimingValues.FromClock(
                clockHz,
                PorchRules.Horizontal(mode).TotalOf(horizontal),
                PorchRules.Vertical(mode).TotalOf(vertical)
            ),
            timing,
            violations,
            horizontal,
            vertical
        );
    }

    /// <summary>The first that is legal, or else the one that is nearest to it.</summary>
    public static TimingReview? Best(IEnumerable<TimingReview> reviews) =>
        reviews.OrderBy(review => review.Timing is null).ThenBy(review => review.Excess).FirstOrDefault();

    public override string ToString() =>
        Timing is null ? string.Join(" ", Violations) : $"{Timing} is legal in {Mode}.";
}
