using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>Adds to a timing's violations what to do about them, where every value is known.</summary>
internal static class TimingAdvice
{
    public static List<Violation> WithNearest(List<Violation> violations, TimingValues nearest, string text) =>
        [.. violations.Select(violation => violation with { Nearest = nearest, NearestText = text })];

    /// <param name="violations">What is wrong with the values.</param>
    /// <param name="mode">The mode that refuses them.</param>
    /// <param name="byClock">Whether the first value is a clock, and not a frame rate.</param>
    /// <param name="values">The rate, and then the two totals or the six porches.</param>
    public static List<Violation> WithHints(List<Violation> violations, ModeSpec mode, bool byClock, double?[] values)
    {
        var hints = new TimingHints(mode, byClock, values, (other, tried) => IsLegal(other, byClock, tried))
        {
            PanelModes = PanelModes.Beside(mode),
        };
        var parameters = ParametersOf(mode, byClock, values);
        return [.. violations.Select(violation => violation with { Hint = hints.For(IndexOf(violation)) })];

        int? IndexOf(Violation violation) => violation.Parameter is { } name ? parameters.IndexOf(name) : null;
    }

    private static List<string> ParametersOf(ModeSpec mode, bool byClock, double?[] values)
    {
        var rate = byClock ? TimingCheck.ClockParameter : TimingCheck.FrameRateParameter;
        if (values is [_, _, _])
        {
            return [rate, TimingCheck.HTotalParameter, TimingCheck.VTotalParameter];
        }

        var porches = PorchRules.Horizontal(mode).Limits.Concat(PorchRules.Vertical(mode).Limits);
        return [rate, .. porches.Select(PorchRules.ParameterOf)];
    }

    private static bool IsLegal(ModeSpec mode, bool byClock, double?[] values)
    {
        var rateHz = values[0]!.Value;
        int[] counts = [.. values.Skip(1).Select(value => (int)value!.Value)];
        if (counts is [var hTotal, var vTotal])
        {
            var region = TimingRegion.Of(mode);
            var legal = byClock
                ? region.AcceptClock(rateHz, hTotal, vTotal)
                : region.Accept(new(rateHz, hTotal, vTotal));
            return legal is not null;
        }

        var horizontal = new Porches(counts[0], counts[1], counts[2]);
        var vertical = new Porches(counts[3], counts[4], counts[5]);
        return TimingCheck.PorchFaults(mode, rateHz, horizontal, vertical).Count == 0;
    }
}
