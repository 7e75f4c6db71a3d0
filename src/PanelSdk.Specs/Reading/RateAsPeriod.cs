namespace PanelSdk.Specs;

/// <summary>Converts a clock, a line rate or a frame rate that a datasheet prints as its period.</summary>
internal static class RateAsPeriod
{
    private const decimal ShortestSeconds = 1e-11m;

    // A clock is whole hertz. The other rates are checked to the millihertz.
    private const decimal ClockStepHz = 1;
    private const decimal RateStepHz = 0.001m;

    /// <summary>Null, with an error, for a period that no signal has.</summary>
    public static Limit? ToHertz(Limit period, Field row)
    {
        // A shortest period of 0 limits nothing.
        var bounded = period.Min == 0 ? period with { Min = null } : period;
        var seconds = bounded.In(PanelUnit.Seconds);
        if (seconds.StatedValues() is not { Length: > 0 } values || values.Any(value => value < ShortestSeconds))
        {
            row.Report(SpecFault.Value, $"The period of '{period.Key}' must be at least 10 ps. Check its unit.");
            return null;
        }

        // The longest period is the slowest rate.
        var rate = period with
        {
            Name = CSharpNames.Limit(period.Key, PanelUnit.Hertz),
            Unit = PanelUnit.Hertz,
            Min = 1 / seconds.Max,
            Typ = 1 / seconds.Typ,
            Max = 1 / seconds.Min,
            Description = PrintedValues.Describe(period, "its period: "),
        };
        var stepHz = period.Key == "clock" ? ClockStepHz : RateStepHz;
        return InwardRounding.Round(rate, stepHz) ?? NearestAlone(rate, stepHz);
    }

    /// <summary>For one period whose rate is no whole step, such as 30 ns.</summary>
    private static Limit NearestAlone(Limit rate, decimal stepHz)
    {
        var hertz = Numbers.Trim(Math.Round(rate.Usual!.Value / stepHz) * stepHz);
        return rate with { Min = hertz, Typ = hertz, Max = hertz };
    }
}
