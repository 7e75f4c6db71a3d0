using PanelSdk.CompilerServices;

namespace PanelSdk.Controllers;

/// <summary>The limits of a mode and of a controller, taken together.</summary>
internal sealed class JointLimits
{
    public JointLimits(ModeSpec mode, ControllerSpec controller)
    {
        Horizontal = new(mode, controller, isHorizontal: true);
        Vertical = new(mode, controller, isHorizontal: false);
        Clocks = controller.Clocks is { } tree ? ClockMaker.Of(tree) : null;

        Interval RangeOf(string key) => Interval.Of(controller.Limits.FirstOrDefault(limit => limit.Key == key)?.Range);

        var pixelClockHz = RangeOf(ControllerLimit.PixelClock);
        var byPixelClock = new Interval(
            mode.Packing.ToClocks(pixelClockHz.Min),
            mode.Packing.ToClocks(pixelClockHz.Max)
        );
        var byDividers = Clocks?.Range ?? new(ClockMaker.SlowestHz, ClockMaker.FastestHz);
        var panel = TimingRegion.Of(mode);
        Region = panel.WithTotals(Horizontal.Totals, Vertical.Totals) with
        {
            ClockHz = panel
                .ClockHz.Intersect(RangeOf(ControllerLimit.Clock))
                .Intersect(byPixelClock)
                .Intersect(byDividers),
            FrameRateHz = panel.FrameRateHz.Intersect(RangeOf(ControllerLimit.FrameRate)),
            LineRateHz = panel.LineRateHz.Intersect(RangeOf(ControllerLimit.LineRate)),
        };
    }

    public JointAxis Horizontal { get; }

    public JointAxis Vertical { get; }

    /// <summary>Null for a controller whose file has no dividers. It is taken to make any whole number of hertz.</summary>
    public ClockMaker? Clocks { get; }

    /// <summary>The rates and totals that both allow, before the porches and the dividers' steps are looked at.</summary>
    public TimingRegion Region { get; }

    /// <summary>The timing at a clock, if both ends allow that clock and also the one that is asked for to get it.</summary>
    public TimingValues? At(MadeClock clock, int hTotal, int vTotal)
    {
        var isRequestLegal = clock.Route is null || Region.AcceptClock(clock.RequestedHz, hTotal, vTotal) is not null;
        return isRequestLegal ? Region.AcceptClock(clock.Hz, hTotal, vTotal) : null;
    }

    public (MadeClock? Below, MadeClock? Above) ClocksAround(double wantedHz) =>
        Clocks?.Neighbours.Of(wantedHz)
        ?? (MadeClock.AsAsked(Math.Floor(wantedHz)), MadeClock.AsAsked(Math.Ceiling(wantedHz)));

    /// <summary>The clocks that a request may lead to, the best first.</summary>
    public IEnumerable<MadeClock> ClocksFor(double wantedHz) =>
        Clocks?.For((long)Math.Round(Math.Min(wantedHz, ClockMaker.FastestHz))) ?? [MadeClock.AsAsked(wantedHz)];
}
