using System.Numerics;

namespace PanelSdk.Tests;

/// <summary>The datasheets' rule in whole numbers, with none of the SDK's arithmetic, to hold the SDK to.</summary>
internal static class PlainTimingRule
{
    public static IEnumerable<ModeSpec> BuiltInModes => PanelCatalog.All.SelectMany(panel => panel.Modes);

    /// <summary>The frame rates worth trying: the sheet's or, where it sets no bounds, some around the typical one.</summary>
    public static Limit RatesToTry(ModeSpec mode)
    {
        if (mode.FrameRateHz is { Min: not null, Max: not null } stated)
        {
            return stated;
        }

        var typicalHz = Math.Round((decimal)mode.Typical.FrameRateHz);
        return new("FrameRateHz", "frame-rate", PanelUnit.Hertz, typicalHz - 10, typicalHz, typicalHz + 10);
    }

    public static bool Allows(ModeSpec mode, decimal frameRateHz, int hTotal, int vTotal) =>
        Within(mode.Horizontal.Total, hTotal)
        && Within(mode.Vertical.Total, vTotal)
        && Within(mode.FrameRateHz, frameRateHz)
        && Within(mode.ClockHz, frameRateHz * hTotal * vTotal)
        && Within(mode.LineRateHz, frameRateHz * vTotal);

    public static bool AllowsClock(ModeSpec mode, long clockHz, int hTotal, int vTotal) =>
        Within(mode.Horizontal.Total, hTotal)
        && Within(mode.Vertical.Total, vTotal)
        && Within(mode.ClockHz, clockHz)
        && WithinTimes(mode.FrameRateHz, clockHz, (long)hTotal * vTotal)
        && WithinTimes(mode.LineRateHz, clockHz, hTotal);

    private static bool Within(Limit? limit, decimal value) => !(value < limit?.Min) && !(value > limit?.Max);

    private static bool WithinTimes(Limit? limit, long clockHz, long count) =>
        (limit?.Min is not { } min || new BigInteger(min * 1000) * count <= clockHz * 1000)
        && (limit?.Max is not { } max || clockHz * 1000 <= new BigInteger(max * 1000) * count);
}
