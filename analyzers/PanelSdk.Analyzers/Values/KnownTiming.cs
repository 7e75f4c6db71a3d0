using PanelSdk.CompilerServices;
using PanelSdk.Controllers;

namespace PanelSdk.Analyzers;

/// <summary>What is known of a legal timing.</summary>
internal sealed record KnownTiming(double? FrameRateHz, int? HTotalClocks, int? VTotalLines)
{
    /// <summary>Its mode. Null only while a fix is being tried.</summary>
    public ModeClass? Mode { get; init; }

    /// <summary>The porches that it was made with, which <c>With</c> hands on. Null if that is not known.</summary>
    public GivenPorches? GivenPorches { get; init; } = GivenPorches.None;

    /// <summary>The values that <c>With</c> inherits, in the order of its parameters.</summary>
    public double?[] Parts => [FrameRateHz, HTotalClocks, VTotalLines];

    /// <summary>The timing as the runtime will hand it to a controller. Null unless all of it is known.</summary>
    public WantedTiming? ToWanted()
    {
        if (
            this is not ({ } rate, { } clocks, { } lines)
            || Mode?.Mode is not { } mode
            || GivenPorches is not { } given
        )
        {
            return null;
        }

        var (hPorches, vPorches) = PorchRules.OfTiming(mode, clocks, lines, given.Horizontal, given.Vertical);
        return WantedTiming.Of(mode, new(rate, clocks, lines), hPorches, vPorches);
    }

    /// <summary>The content of a property of <c>Timing</c> or <c>PanelTiming</c>. Null if it is not known.</summary>
    public object? Read(string property)
    {
        var mode = Mode?.Mode;
        TimingValues? whole = this is ({ } rate, { } clocks, { } lines) ? new(rate, clocks, lines) : null;
        return property switch
        {
            nameof(FrameRateHz) => FrameRateHz,
            nameof(HTotalClocks) => (decimal?)HTotalClocks,
            nameof(VTotalLines) => (decimal?)VTotalLines,
            "ClockHz" => whole?.ClockHz,
            "PixelClockHz" => whole is { } timing ? mode?.Packing.ToPixels(timing.ClockHz) : null,
            "LineRateHz" => whole?.LineRateHz,
            "HTotalPixels" => HTotalClocks is { } total ? (decimal?)mode?.Packing.ToWholePixels(total) : null,
            "HBlankClocks" => (decimal?)HTotalClocks - mode?.Horizontal.Active,
            "VBlankLines" => (decimal?)VTotalLines - mode?.Vertical.Active,
            _ => (object?)null,
        };
    }
}

/// <summary>The porches that a timing was made with. Both are null for one that was made from its totals.</summary>
internal sealed record GivenPorches(Porches? Horizontal, Porches? Vertical)
{
    public static readonly GivenPorches None = new(Horizontal: null, Vertical: null);
}
