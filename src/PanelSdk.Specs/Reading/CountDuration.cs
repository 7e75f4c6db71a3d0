using PanelSdk.CompilerServices;

namespace PanelSdk.Specs;

/// <summary>How long one frame, line or clock can take, over every legal timing of a panel's modes.</summary>
/// <param name="ShortestMilliseconds">At the fastest timing.</param>
/// <param name="LongestMilliseconds">At the slowest timing.</param>
/// <param name="ShortestIsTypical">Whether a mode has no fastest timing, so that typical values stand in.</param>
/// <param name="LongestIsTypical">Likewise for the slowest.</param>
internal sealed record CountDuration(
    double ShortestMilliseconds,
    double LongestMilliseconds,
    bool ShortestIsTypical,
    bool LongestIsTypical
)
{
    private const double MillisecondsPerSecond = 1000;

    /// <summary>Null without a mode.</summary>
    public static CountDuration? Of(PanelUnit unit, IReadOnlyList<ModeSpec> modes)
    {
        List<CountDuration> durations = [.. modes.Select(mode => Of(unit, mode)).OfType<CountDuration>()];
        if (durations.Count == 0)
        {
            return null;
        }

        return new(
            durations.Min(duration => duration.ShortestMilliseconds),
            durations.Max(duration => duration.LongestMilliseconds),
            durations.Exists(duration => duration.ShortestIsTypical),
            durations.Exists(duration => duration.LongestIsTypical)
        );
    }

    private static CountDuration? Of(PanelUnit unit, ModeSpec mode)
    {
        if (TimingCheck.Typical(mode) is not { } typical)
        {
            return null;
        }

        var statedFastestHz = FastestHz(unit, mode, standIn: null);
        var statedSlowestHz = SlowestHz(unit, mode, standIn: null);
        var fastestHz = statedFastestHz ?? FastestHz(unit, mode, typical)!.Value;
        var slowestHz = statedSlowestHz ?? SlowestHz(unit, mode, typical)!.Value;
        return new(
            MillisecondsPerSecond / fastestHz,
            MillisecondsPerSecond / slowestHz,
            ShortestIsTypical: statedFastestHz is null,
            LongestIsTypical: statedSlowestHz is null
        );
    }

    /// <summary>Each of the mode's rates sets a floor, and the highest holds. Null if none does.</summary>
    private static double? SlowestHz(PanelUnit unit, ModeSpec mode, TimingValues? standIn)
    {
        var (h, v) = (mode.Horizontal, mode.Vertical);
        var floors = RatesHz(
            unit,
            Stated(mode.ClockHz.Min) ?? standIn?.ClockHz,
            Stated(mode.LineRateHz?.Min),
            Stated(mode.FrameRateHz?.Min),
            divisors: new(Stated(h.Total.Max) ?? standIn?.HTotalClocks, Stated(v.Total.Max) ?? standIn?.VTotalLines),
            factors: new(Stated(h.Total.Min) ?? h.Active, Stated(v.Total.Min) ?? v.Active)
        );
        return floors.Max();
    }

    /// <summary>Each of the mode's rates sets a ceiling, and the lowest holds. Null if none does.</summary>
    private static double? FastestHz(PanelUnit unit, ModeSpec mode, TimingValues? standIn)
    {
        var (h, v) = (mode.Horizontal, mode.Vertical);
        var ceilings = RatesHz(
            unit,
            Stated(mode.ClockHz.Max) ?? standIn?.ClockHz,
            Stated(mode.LineRateHz?.Max),
            Stated(mode.FrameRateHz?.Max),
            divisors: new(Stated(h.Total.Min) ?? h.Active, Stated(v.Total.Min) ?? v.Active),
            factors: new(Stated(h.Total.Max), Stated(v.Total.Max))
        );
        return ceilings.Min();
    }

    /// <summary>The rate of the unit as each of the three rates gives it, through the totals.</summary>
    private static double?[] RatesHz(
        PanelUnit unit,
        double? clockHz,
        double? lineHz,
        double? frameHz,
        Totals divisors,
        Totals factors
    ) =>
        unit switch
        {
            PanelUnit.Clocks => [clockHz, lineHz * factors.Clocks, frameHz * factors.Lines * factors.Clocks],
            PanelUnit.Lines => [clockHz / divisors.Clocks, lineHz, frameHz * factors.Lines],
            _ => [clockHz / divisors.Clocks / divisors.Lines, lineHz / divisors.Lines, frameHz],
        };

    private static double? Stated(decimal? bound) => bound > 0 ? Numbers.ToDouble(bound.Value) : null;

    private readonly record struct Totals(double? Clocks, double? Lines);
}
