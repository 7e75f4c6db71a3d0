using System.Diagnostics.CodeAnalysis;

namespace PanelSdk;

/// <summary>A legal PWM frequency and duty for the backlight of any panel. Every generated <c>Dimming</c> converts to it.</summary>
[System.ComponentModel.TypeConverter(typeof(WriteOnlyTypeConverter))]
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.WriteOnlyJsonConverter<PanelDimming>))]
#endif
public sealed record PanelDimming
{
    /// <summary>Checks the values given.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="frequencyHz">Null takes the typical frequency or, without one, the middle of the range.</param>
    /// <param name="dutyPercent">Null takes the highest legal duty.</param>
    /// <exception cref="NotSupportedException">The spec does not limit both.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The panel does not allow the values.</exception>
    public PanelDimming(PanelSpec panel, double? frequencyHz = null, double? dutyPercent = null)
    {
        Rules = RulesOf(panel);
        FrequencyHz = frequencyHz ?? Numbers.ToDouble(Rules.UsualHz);
        DutyPercent = dutyPercent ?? Numbers.ToDouble(Rules.HighestPercent);
        Violation.ThrowIfAny(Rules.Check(FrequencyHz, DutyPercent));
    }

    /// <summary>The PWM frequency.</summary>
    public double FrequencyHz { get; }

    /// <summary>The share of each period for which the signal is on, from 0 to 100.</summary>
    public double DutyPercent { get; private init; }

    internal DimmingRules Rules { get; }

    /// <summary>Makes the dimming, or says why the panel does not allow it.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="frequencyHz">The PWM frequency.</param>
    /// <param name="dutyPercent">The duty, from 0 to 100.</param>
    /// <param name="result">The dimming, if it is legal.</param>
    /// <param name="violations">Why it is not, which may be that the spec does not limit both. Empty if it is.</param>
    public static bool TryCreate(
        PanelSpec panel,
        double frequencyHz,
        double dutyPercent,
        [NotNullWhen(true)] out PanelDimming? result,
        out IReadOnlyList<Violation> violations
    )
    {
        var rules = DimmingRules.Of(panel ?? throw new ArgumentNullException(nameof(panel)));
        violations = rules?.Check(frequencyHz, dutyPercent)
            ?? [new(parameter: null, limit: null, double.NaN, NoDimming(panel))];
        result = violations.Count == 0 ? new(panel, frequencyHz, dutyPercent) : null;
        return result is not null;
    }

    /// <summary>The same frequency, with the legal duty for a brightness.</summary>
    /// <param name="brightness">From 0, the lowest legal duty, to 1, the highest.</param>
    /// <exception cref="ArgumentOutOfRangeException">The brightness is not from 0 to 1.</exception>
    public PanelDimming WithBrightness(double brightness) =>
        this with
        {
            DutyPercent = Rules.DutyPercentAt(brightness),
        };

    /// <summary>Such as <c>50% at 160 Hz</c>.</summary>
    public override string ToString() =>
        $"{Numbers.Text(DutyPercent, PanelUnit.Percent)} at {Numbers.Text(FrequencyHz, PanelUnit.Hertz)}";

    private static DimmingRules RulesOf(PanelSpec panel) =>
        DimmingRules.Of(panel ?? throw new ArgumentNullException(nameof(panel)))
        ?? throw new NotSupportedException(NoDimming(panel));

    private static string NoDimming(PanelSpec panel) =>
        $"{panel.Model} has no dimming. The backlight table of its spec needs "
        + $"'{DimmingRules.FrequencyKey}' and '{DimmingRules.DutyKey}', each with a value that a PWM signal can have.";
}
