namespace PanelSdk;

/// <summary>A value in the unit in which it was measured.</summary>
/// <param name="Value">The number.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="UnitParameter">The caller's parameter that is at fault if the unit does not suit a limit.</param>
internal readonly record struct Measurement(double Value, PanelUnit Unit, string UnitParameter)
{
    /// <summary>Seconds from whole ticks, since <see cref="TimeSpan.TotalSeconds"/> can be one bit off on .NET Framework.</summary>
    public static Measurement Of(TimeSpan time, string parameter)
    {
        var seconds = (decimal)time.Ticks / TimeSpan.TicksPerSecond;
        return new(Numbers.ToDouble(seconds), PanelUnit.Seconds, parameter);
    }

    /// <summary>The value in a limit's unit. The digits are converted as decimals, so 13200 mV is exactly 13.2 V.</summary>
    public double InUnitOf(Limit limit)
    {
        if (!Unit.ConvertsTo(limit.Unit))
        {
            throw new ArgumentException(
                $"{limit.Name} is a {limit.Unit.Kind()}, and the value is a {Unit.Kind()}.",
                UnitParameter
            );
        }

        var scaled = Value * Numbers.ToDouble(Units.Convert(1, Unit, limit.Unit));
        var fitsDecimal = Numbers.ToDecimal(scaled) is not null;
        if (fitsDecimal && Numbers.ToDecimal(Value) is { } digits && Numbers.ToDouble(digits) == Value)
        {
            return Numbers.ToDouble(Units.Convert(digits, Unit, limit.Unit));
        }

        return scaled;
    }
}
