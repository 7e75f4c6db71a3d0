using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>The argument of <c>WithBrightness</c>.</summary>
internal sealed class BrightnessRule(IOperation value, Evaluator values)
    : CheckedCall(value, [new("brightness", Within: null, value, values.Of(value))])
{
    public override Violation? CheckRange(int slot, double value) => DimmingRules.CheckBrightness(value);

    public override double?[]? Nearest(double?[] values, bool[] mayChange) =>
        values[0] is { } brightness && !double.IsNaN(brightness) ? [Math.Min(Math.Max(brightness, 0), 1)] : null;

    public override Mistake? Recognize(double?[] values, int? slot)
    {
        if (DimmingRules.BrightnessFromPercent(values[0]!.Value) is not { } meant)
        {
            return null;
        }

        var repair = new Repair("convert", "Convert percent to a fraction", [meant], (_, spelling) =>
            spelling.Scaled(meant, "/ 100.0")
        )
        {
            KeepsLocals = true,
        };
        return new(DimmingRules.PercentHint(meant), repair);
    }
}
