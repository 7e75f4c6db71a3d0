namespace PanelSdk;

/// <summary>A backlight's PWM limits in hertz and percent.</summary>
/// <remarks>Where the sheet gives no bound, what a PWM signal can be is the bound.</remarks>
internal sealed record DimmingRules(
    string Model,
    Limit Frequency,
    Limit Duty,
    decimal UsualHz,
    decimal LowestPercent,
    decimal HighestPercent
)
{
    public const string FrequencyKey = "pwm-frequency";
    public const string DutyKey = "pwm-duty";

    /// <summary>Null unless the spec has both rows, each with a legal value.</summary>
    public static DimmingRules? Of(PanelSpec panel)
    {
        var table = panel.Table(TableKind.Backlight);
        if (
            table.Find(FrequencyKey)?.In(PanelUnit.Hertz) is not { } printed
            || table.Find(DutyKey)?.In(PanelUnit.Percent) is not { } duty
        )
        {
            return null;
        }

        var frequency = WithPwmBounds(printed);
        duty = WithPwmBounds(duty);
        var usualHz = RangeRule.Nearest(frequency, Numbers.ToDouble(printed.Usual ?? 0));
        var lowestPercent = RangeRule.Nearest(duty, 0);
        var highestPercent = RangeRule.Nearest(duty, 100);
        if (usualHz is null || lowestPercent is null || highestPercent is null)
        {
            return null;
        }

        return new(panel.Model, frequency, duty, usualHz.Value, lowestPercent.Value, highestPercent.Value);
    }

    /// <summary>A limit in hertz or in percent, with the bounds that every PWM signal has.</summary>
    public static Limit WithPwmBounds(Limit limit)
    {
        if (limit.Unit == PanelUnit.Percent)
        {
            return limit with { Min = limit.Min ?? 0, Max = limit.Max ?? 100 };
        }

        return limit.Min > 0 ? limit : limit with { Min = 0, MinIsExclusive = true };
    }

    public IReadOnlyList<Violation> Check(double frequencyHz, double dutyPercent) =>
        new[] { Check(Frequency, frequencyHz, nameof(frequencyHz)), Check(Duty, dutyPercent, nameof(dutyPercent)) }
            .OfType<Violation>()
            .ToValueList();

    public static Violation? CheckBrightness(double brightness) =>
        brightness is >= 0 and <= 1
            ? null
            : new(
                nameof(brightness),
                null,
                brightness,
                $"A brightness is from 0 to 1, and this one is {Numbers.Text(brightness)}."
            );

    /// <summary>The brightness that was meant, if this one looks like a percentage.</summary>
    public static double? BrightnessFromPercent(double brightness) =>
        brightness is >= 2 and <= 100 ? brightness / 100 : null;

    public static string PercentHint(double meant) => $"It looks like a percentage: write {Numbers.Text(meant)}.";

    private Violation? Check(Limit limit, double value, string parameter)
    {
        if (RangeRule.Check(Model, limit, value, parameter) is not { } violation)
        {
            return null;
        }

        var reading = UnitReading.Find(limit, value, PixelPacking.OneToOne);
        return violation with
        {
            Hint = reading is null ? null : new(reading.Text, IsRemedy: true),
            NearestText = RangeRule.Nearest(limit, value) is { } nearest ? Numbers.Text(nearest, limit.Unit) : null,
        };
    }

    /// <summary>A straight line from the lowest duty to the highest. A point in the forbidden band moves to its nearer edge.</summary>
    public double DutyPercentAt(double brightness)
    {
        if (CheckBrightness(brightness) is { } violation)
        {
            var hint = BrightnessFromPercent(brightness) is { } meant
                ? new Hint(PercentHint(meant), IsRemedy: true)
                : null;
            Violation.ThrowIfAny([violation with { Hint = hint }]);
        }

        var duty = LowestPercent + ((decimal)brightness * (HighestPercent - LowestPercent));
        if (Duty.Forbidden is { } band && duty > band.Above && duty < band.Below)
        {
            duty = duty - band.Above <= band.Below - duty ? band.Above : band.Below;
        }

        return Numbers.ToDouble(duty);
    }
}
