using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>The usual site is <c>new Timing(60, 1100, 1125)</c>, and is legal. The run-time test shows that without any rule.</summary>
internal static class ConstantTiming
{
    /// <summary>False leaves the site to <see cref="TimingRule"/>.</summary>
    public static bool IsLegal(Site site, ProjectFacts project)
    {
        if (site is not { Kind: SiteKind.Timing, Operation: IObjectCreationOperation creation })
        {
            return false;
        }

        return creation.Arguments is [var rate, var clocks, var lines]
            && ConstantOf(rate, TimingForm.RateSlot) is double frameRateHz
            && ConstantOf(clocks, TimingForm.HTotalSlot) is int hTotal
            && ConstantOf(lines, TimingForm.VTotalSlot) is int vTotal
            && project.ModeOf(creation.Type)?.Region.Accept(new(frameRateHz, hTotal, vTotal)) is not null;
    }

    private static object? ConstantOf(IArgumentOperation argument, int slot) =>
        argument.Parameter?.Ordinal == slot ? argument.Value.ConstantValue.Value : null;
}
