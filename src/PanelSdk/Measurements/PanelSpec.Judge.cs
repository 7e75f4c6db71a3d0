namespace PanelSdk;

public sealed partial record PanelSpec
{
    /// <summary>The limit of a table, a mode or a power delay that has this name, or null.</summary>
    /// <param name="name">
    /// Its key (<c>vcc</c>), class (<c>VccVolts</c>) or symbol, in any letter case. Its place may come first:
    /// <c>absolute-maximum.vcc</c>, <c>Fhd60.clock</c>, <c>power.T2</c>. Without one, an operating limit goes before
    /// the absolute maximum rating of the same key.
    /// </param>
    /// <exception cref="ArgumentException">Several limits have the name. The message lists them.</exception>
    public Limit? FindLimit(string name) => new LimitIndex(this).Find(name)?.Limit;

    /// <summary>Judges a measured value by the limit with this name, and by the absolute maximum rating of the same key.</summary>
    /// <param name="name">As for <see cref="FindLimit"/>.</param>
    /// <param name="value">The value.</param>
    /// <param name="unit">Its unit, which may be any of the limit's kind.</param>
    /// <exception cref="ArgumentException">No limit has the name, several do, or the unit measures something else.</exception>
    public LimitJudgement Judge(string name, double value, PanelUnit unit) =>
        new LimitIndex(this).Get(name).Judge(new Measurement(value, unit, nameof(unit)));

    /// <summary>Judges a measured time by the limit with this name, and by the absolute maximum rating of the same key.</summary>
    /// <param name="name">As for <see cref="FindLimit"/>.</param>
    /// <param name="time">The time.</param>
    /// <exception cref="ArgumentException">No limit has the name, several do, or the limit is not a time.</exception>
    public LimitJudgement Judge(string name, TimeSpan time) =>
        new LimitIndex(this).Get(name).Judge(Measurement.Of(time, nameof(time)));
}
