using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>A property of a timing that is not known still lies within its mode's limits. All of those may be illegal in a slot.</summary>
internal static class TimingParts
{
    /// <summary>Why no timing of the mode gives a legal value here. Null if one may.</summary>
    public static Violation? Check(CheckedCall call, int slot, ProjectFacts project)
    {
        var argument = call.Slots[slot].Argument;
        var read = argument is IConversionOperation { OperatorMethod: null } conversion ? conversion.Operand : argument;
        if (
            read is not IPropertyReferenceOperation { Property: var property }
            || project.ModeOf(property.ContainingType)?.Mode is not { } mode
            || RangeOf(property.Name, mode) is not var (least, most)
            || call.Slots[slot].Within?.Limit is not { } limit
        )
        {
            return null;
        }

        var closest = limit.IsAbove(least) ? least : most;
        if (!(limit.IsAbove(least) || limit.IsBelow(most)) || call.CheckRange(slot, closest) is not { } violation)
        {
            return null;
        }

        var cause =
            $"No timing of {mode.Name} has a {property.Name} that is legal here. At best, {violation.Cause}{Hint(property.Name, limit)}";
        return new(violation.Parameter, violation.Limit, violation.Value, cause);
    }

    private static string Hint(string property, Limit limit) =>
        (property, limit.Key) switch
        {
            ("PixelClockHz", "clock") => " PixelClockHz counts whole pixels: use ClockHz.",
            ("HTotalPixels", "h-total") => " HTotalPixels counts whole pixels: use HTotalClocks.",
            _ => "",
        };

    private static (double Least, double Most)? RangeOf(string property, ModeSpec mode) =>
        property switch
        {
            "FrameRateHz" => RangeOf(mode.FrameRateHz),
            "LineRateHz" => RangeOf(mode.LineRateHz),
            "ClockHz" => RangeOf(mode.UsableClockHz),
            "PixelClockHz" => RangeOf(mode.UsableClockHz, mode.Packing.ToPixels),
            "HTotalClocks" => RangeOf(mode.Horizontal.Total),
            "HTotalPixels" => RangeOf(mode.Horizontal.Total, clocks => Math.Floor(mode.Packing.ToPixels(clocks))),
            "VTotalLines" => RangeOf(mode.Vertical.Total),
            _ => null,
        };

    private static (double Least, double Most)? RangeOf(Limit? limit) => RangeOf(limit, value => value);

    private static (double Least, double Most)? RangeOf(Limit? limit, Func<decimal, decimal> convert) =>
        limit is { Min: { } min, Max: { } max }
            ? (Numbers.ToDouble(convert(min)), Numbers.ToDouble(convert(max)))
            : null;
}
