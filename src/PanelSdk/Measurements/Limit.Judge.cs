namespace PanelSdk;

public sealed partial record Limit
{
    // A limit does not know its panel.
    private const string AnySubject = "the datasheet";

    /// <summary>Judges a measured value: a verdict, with its margin and a message.</summary>
    /// <param name="value">The value, in <see cref="Unit"/>.</param>
    public LimitJudgement Judge(double value) => Judge(value, Unit);

    /// <summary>Judges a value that was measured in any unit of the limit's kind.</summary>
    /// <param name="value">The value.</param>
    /// <param name="unit">Its unit.</param>
    /// <exception cref="ArgumentException">The unit measures something else.</exception>
    public LimitJudgement Judge(double value, PanelUnit unit) =>
        MeasurementCheck.Judge(AnySubject, this, new Measurement(value, unit, nameof(unit)));

    /// <summary>Judges a measured time.</summary>
    /// <param name="time">The time.</param>
    /// <exception cref="ArgumentException">The limit is not a time.</exception>
    public LimitJudgement Judge(TimeSpan time) =>
        MeasurementCheck.Judge(AnySubject, this, Measurement.Of(time, nameof(time)));
}
