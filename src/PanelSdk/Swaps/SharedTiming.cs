using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>A mode of each panel of a swap, and one timing whose rates and totals both allow. Porches are not compared.</summary>
public sealed class SharedTiming
{
    private SharedTiming(ModeSpec fitted, ModeSpec replacement, TimingRegion region, TimingValues example)
    {
        Fitted = fitted;
        Replacement = replacement;
        Region = region;
        Example = example;
    }

    /// <summary>The fitted panel's mode.</summary>
    public ModeSpec Fitted { get; }

    /// <summary>The replacement's mode, which has the same size and lane count.</summary>
    public ModeSpec Replacement { get; }

    /// <summary>The frame rate of the shared timing that is nearest to the fitted mode's typical one.</summary>
    public double FrameRateHz => Example.FrameRateHz;

    /// <summary>That timing's clocks a line.</summary>
    public int HTotalClocks => Example.HTotalClocks;

    /// <summary>That timing's lines a frame.</summary>
    public int VTotalLines => Example.VTotalLines;

    internal TimingRegion Region { get; }

    internal TimingValues Example { get; }

    internal static IEnumerable<SharedTiming> Between(PanelSpec fitted, PanelSpec replacement) =>
        fitted.Modes.SelectMany(_ => replacement.Modes, Find).OfType<SharedTiming>();

    private static SharedTiming? Find(ModeSpec fitted, ModeSpec replacement)
    {
        if (!PanelDefaults.HaveSameShape(fitted, replacement))
        {
            return null;
        }

        var region = Overlap(TimingRegion.Of(fitted), TimingRegion.Of(replacement));
        var typical = TimingCheck.Typical(fitted)!.Value;
        return region.Nearest(typical) is { } example ? new(fitted, replacement, region, example) : null;
    }

    private static TimingRegion Overlap(TimingRegion first, TimingRegion second) =>
        first.WithTotals((second.HMin, second.HMax), (second.VMin, second.VMax)) with
        {
            FrameRateHz = first.FrameRateHz.Intersect(second.FrameRateHz),
            ClockHz = first.ClockHz.Intersect(second.ClockHz),
            LineRateHz = first.LineRateHz.Intersect(second.LineRateHz),
        };
}
