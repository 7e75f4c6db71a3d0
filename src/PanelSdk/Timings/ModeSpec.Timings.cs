using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PanelSdk.CompilerServices;

namespace PanelSdk;

// What a generated Timing does, for a mode that is chosen at run time.
public sealed partial record ModeSpec
{
    // Beside the record and not in it, so that equality and `with` see only the data.
    private static readonly ConditionalWeakTable<ModeSpec, TimingFactory> Factories = new();

    /// <summary>The sheet's typical timing or, where that is illegal, the legal one nearest to it.</summary>
    public PanelTiming Typical => Factory.ToPanelTiming(Factory.Typical);

    internal TimingFactory Factory => Factories.GetValue(this, mode => new(mode, TimingCheck.Typical(mode)));

    /// <summary>Makes a timing from a frame rate and the totals.</summary>
    /// <param name="frameRateHz">Frames a second.</param>
    /// <param name="hTotalClocks">The length of a line with its blanking, in clocks.</param>
    /// <param name="vTotalLines">The lines of a frame with its blanking.</param>
    /// <exception cref="ArgumentOutOfRangeException">The mode does not allow it.</exception>
    public PanelTiming Create(double frameRateHz, int hTotalClocks, int vTotalLines) =>
        Factory.ToPanelTiming(Factory.Create(frameRateHz, hTotalClocks, vTotalLines));

    /// <summary>Makes a timing from a frame rate and the totals, or says why the mode does not allow it.</summary>
    /// <param name="frameRateHz">Frames a second.</param>
    /// <param name="hTotalClocks">The length of a line with its blanking, in clocks.</param>
    /// <param name="vTotalLines">The lines of a frame with its blanking.</param>
    /// <param name="timing">The timing, if it is legal.</param>
    /// <param name="violations">Why it is not. Empty if it is.</param>
    public bool TryCreate(
        double frameRateHz,
        int hTotalClocks,
        int vTotalLines,
        [NotNullWhen(true)] out PanelTiming? timing,
        out IReadOnlyList<Violation> violations
    )
    {
        timing = Factory.TryCreate(frameRateHz, hTotalClocks, vTotalLines, out var values, out violations)
            ? Factory.ToPanelTiming(values)
            : null;
        return timing is not null;
    }

    /// <summary>Makes a timing from a clock and the totals, or says why the mode does not allow it.</summary>
    /// <param name="clockHz">The clock of one channel or lane.</param>
    /// <param name="hTotalClocks">The length of a line with its blanking, in clocks.</param>
    /// <param name="vTotalLines">The lines of a frame with its blanking.</param>
    /// <param name="timing">The timing, if it is legal.</param>
    /// <param name="violations">Why it is not. Empty if it is.</param>
    public bool TryFromClock(
        double clockHz,
        int hTotalClocks,
        int vTotalLines,
        [NotNullWhen(true)] out PanelTiming? timing,
        out IReadOnlyList<Violation> violations
    )
    {
        timing = Factory.TryFromClock(clockHz, hTotalClocks, vTotalLines, out var values, out violations)
            ? Factory.ToPanelTiming(values)
            : null;
        return timing is not null;
    }

    /// <summary>Makes a timing from a clock and the porches, or says why the mode does not allow it.</summary>
    /// <param name="clockHz">The clock of one channel or lane.</param>
    /// <param name="hPorches">The horizontal blanking's parts, in clocks.</param>
    /// <param name="vPorches">The vertical blanking's parts, in lines.</param>
    /// <param name="timing">The timing, if it is legal. It keeps the porches.</param>
    /// <param name="violations">Why it is not. Empty if it is.</param>
    public bool TryFromPorches(
        double clockHz,
        Porches hPorches,
        Porches vPorches,
        [NotNullWhen(true)] out PanelTiming? timing,
        out IReadOnlyList<Violation> violations
    )
    {
        timing = Factory.TryFromPorches(clockHz, hPorches, vPorches, out var values, out violations)
            ? new(this, values, hPorches, vPorches)
            : null;
        return timing is not null;
    }

    /// <summary>The legal timing that differs by the fewest clocks plus lines. It keeps the frame rate if any totals allow that.</summary>
    /// <param name="frameRateHz">The frame rate wanted.</param>
    /// <param name="hTotalClocks">The line length wanted.</param>
    /// <param name="vTotalLines">The line count wanted.</param>
    public PanelTiming Nearest(double frameRateHz, int hTotalClocks, int vTotalLines) =>
        Factory.ToPanelTiming(
            TimingCheck.Nearest(this, new(frameRateHz, hTotalClocks, vTotalLines)) ?? Factory.Typical
        );
}
