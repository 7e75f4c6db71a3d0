using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PanelSdk.CompilerServices;

/// <summary>Makes legal timings of one mode. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TimingFactory
{
    // Far more than a product's rounding error, so that whatever passes the quick test passes the exact one.
    private const double Margin = 1e-12;

    // The exact test rounds a limit on the line rate to millihertz.
    private const double LineRateMarginHz = 0.001;

    private readonly ModeSpec _mode;
    private readonly TimingRegion _region;
    private readonly TimingValues? _typical;
    private readonly Interval _surelyLegalClockHz;
    private readonly Interval _surelyLegalLineRateHz;

    /// <summary>Prepares the mode's limits.</summary>
    /// <exception cref="ArgumentException">The mode has no legal timing.</exception>
    public TimingFactory(ModeSpec mode)
        : this(mode, TimingCheck.Typical(mode) ?? throw NoLegalTiming(mode)) { }

    /// <summary>Takes a mode without a legal timing too, so that the Try methods can refuse its timings.</summary>
    internal TimingFactory(ModeSpec mode, TimingValues? typical)
    {
        _typical = typical;
        _mode = mode;
        _region = TimingRegion.Of(mode);
        _surelyLegalClockHz = new(_region.ClockHz.Min * (1 + Margin), _region.ClockHz.Max * (1 - Margin));
        _surelyLegalLineRateHz = new(
            _region.LineRateHz.Min + LineRateMarginHz,
            _region.LineRateHz.Max - LineRateMarginHz
        );
    }

    /// <summary>The sheet's typical timing, or the legal one nearest to it.</summary>
    public TimingValues Typical => _typical ?? throw NoLegalTiming(_mode);

    /// <summary>The timing for a frame rate and the totals. Throws if it is illegal.</summary>
    public TimingValues Create(double frameRateHz, int hTotalClocks, int vTotalLines)
    {
        TryCreate(frameRateHz, hTotalClocks, vTotalLines, out var values, out var violations);
        Violation.ThrowIfAny(violations);
        return values;
    }

    /// <summary>The timing for a clock and the totals. Throws if it is illegal.</summary>
    public TimingValues FromClock(double clockHz, int hTotalClocks, int vTotalLines)
    {
        TryFromClock(clockHz, hTotalClocks, vTotalLines, out var values, out var violations);
        Violation.ThrowIfAny(violations);
        return values;
    }

    /// <summary>The timing for a clock and the porches. Throws if it is illegal.</summary>
    public TimingValues FromPorches(double clockHz, Porches hPorches, Porches vPorches)
    {
        TryFromPorches(clockHz, hPorches, vPorches, out var values, out var violations);
        Violation.ThrowIfAny(violations);
        return values;
    }

    /// <summary>Whether a frame rate and the totals are legal. Allocates nothing if they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryCreate(
        double frameRateHz,
        int hTotalClocks,
        int vTotalLines,
        out TimingValues values,
        out IReadOnlyList<Violation> violations
    )
    {
        // The quick test only multiplies. Timings that it cannot vouch for take the exact one, which divides.
        var lineRateHz = frameRateHz * vTotalLines;
        var surelyLegal =
            hTotalClocks >= _region.HMin
            && hTotalClocks <= _region.HMax
            && vTotalLines >= _region.VMin
            && vTotalLines <= _region.VMax
            && _region.FrameRateHz.Contains(frameRateHz)
            && _surelyLegalLineRateHz.Contains(lineRateHz)
            && _surelyLegalClockHz.Contains(lineRateHz * hTotalClocks);
        if (!surelyLegal)
        {
            return TryCreateExactly(new(frameRateHz, hTotalClocks, vTotalLines), out values, out violations);
        }

        values = new(frameRateHz, hTotalClocks, vTotalLines);
        violations = ValueList<Violation>.Empty;
        return true;
    }

    /// <summary>Whether a clock and the totals are legal.</summary>
    public bool TryFromClock(
        double clockHz,
        int hTotalClocks,
        int vTotalLines,
        out TimingValues values,
        out IReadOnlyList<Violation> violations
    )
    {
        var legal = _region.AcceptClock(clockHz, hTotalClocks, vTotalLines);
        violations = legal is null
            ? TimingCheck.ByClock(_mode, clockHz, hTotalClocks, vTotalLines)
            : ValueList<Violation>.Empty;
        values = legal ?? default;
        return legal is not null;
    }

    /// <summary>Whether a clock and the porches are legal.</summary>
    public bool TryFromPorches(
        double clockHz,
        Porches hPorches,
        Porches vPorches,
        out TimingValues values,
        out IReadOnlyList<Violation> violations
    )
    {
        violations = TimingCheck.ByPorches(_mode, clockHz, hPorches, vPorches);
        if (violations.Count > 0)
        {
            values = default;
            return false;
        }

        var hTotalClocks = _mode.Horizontal.Active + (int)hPorches.Sum;
        var vTotalLines = _mode.Vertical.Active + (int)vPorches.Sum;
        return TryFromClock(clockHz, hTotalClocks, vTotalLines, out values, out violations);
    }

    /// <summary>Legal values as the common type. Porches that do not make their total are moved until they do.</summary>
    public PanelTiming ToPanelTiming(TimingValues values, Porches? hPorches = null, Porches? vPorches = null)
    {
        var legal = Create(values.FrameRateHz, values.HTotalClocks, values.VTotalLines);
        var (hSplit, vSplit) = PorchRules.OfTiming(_mode, legal.HTotalClocks, legal.VTotalLines, hPorches, vPorches);
        return new(_mode, legal, hSplit, vSplit);
    }

    private static ArgumentException NoLegalTiming(ModeSpec mode) => new($"{mode} has no legal timing.", nameof(mode));

    private bool TryCreateExactly(TimingValues wanted, out TimingValues values, out IReadOnlyList<Violation> violations)
    {
        var legal = _region.Accept(wanted);
        violations = legal is null ? TimingCheck.ByFrameRate(_mode, wanted) : ValueList<Violation>.Empty;
        values = legal ?? default;
        return legal is not null;
    }
}
