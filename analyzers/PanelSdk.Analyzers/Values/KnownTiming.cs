using PanelSdk.CompilerServices;

namespace PanelSdk.Analyzers;

/// <summary>What is known of a legal timing.</summary>
internal sealed record KnownTiming(double? FrameRateHz, int? HTotalClocks, int? VTotalLines)
{
    /// <summary>Its mode. Null only while a fix is being tried.</summary>
    public ModeClass? Mode { get; init; }

    /// <summary>The values that <c>With</c> inherits, in the order of its parameters.</summary>
    public double?[] Parts => [FrameRateHz, HTotalClocks, VTotalLines];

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
