namespace PanelSdk.CompilerServices;

public static partial class ModelSetters
{
    /// <summary>Sets <see cref="LinkSpec.ClocksPerPixel"/>.</summary>
    /// <param name="link">The link.</param>
    /// <param name="clocks">The value.</param>
    public static LinkSpec WithClocksPerPixel(this LinkSpec link, int clocks) => link with { ClocksPerPixel = clocks };

    /// <summary>Sets <see cref="ModeSpec.ClocksPerPixel"/>.</summary>
    /// <param name="mode">The mode.</param>
    /// <param name="clocks">The value.</param>
    public static ModeSpec WithClocksPerPixel(this ModeSpec mode, int clocks) => mode with { ClocksPerPixel = clocks };

    /// <summary>Sets <see cref="LinkSpec.LaneRateMbps"/>.</summary>
    /// <param name="link">The link.</param>
    /// <param name="rate">The value.</param>
    public static LinkSpec WithLaneRate(this LinkSpec link, Limit rate) => link with { LaneRateMbps = rate };

    /// <summary>Sets <see cref="ModeSpec.LaneBudget"/>.</summary>
    /// <param name="mode">The mode.</param>
    /// <param name="budget">The value.</param>
    public static ModeSpec WithLaneBudget(this ModeSpec mode, LaneBudget budget) => mode with { LaneBudget = budget };
}
