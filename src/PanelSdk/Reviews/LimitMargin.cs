namespace PanelSdk;

/// <summary>How far one value of a timing is from its limit.</summary>
public sealed class LimitMargin
{
    internal LimitMargin(Limit limit, double value) => (Limit, Value) = (limit, value);

    /// <summary>The datasheet's limit.</summary>
    public Limit Limit { get; }

    /// <summary>The timing's value, in the limit's unit.</summary>
    public double Value { get; }

    /// <summary>The distance to the nearest bound or forbidden band, negative past it. Null with no bound, or for a huge value.</summary>
    public double? Margin
    {
        get
        {
            if (Numbers.ToDecimal(Value) is not { } exact)
            {
                return null;
            }

            decimal? toBand = Limit.Forbidden is { } band ? Math.Max(band.Above - exact, exact - band.Below) : null;
            decimal?[] distances = [exact - Limit.Min, Limit.Max - exact, toBand];
            return (double?)distances.Min();
        }
    }

    /// <summary>How far outside the limit the value is, as a share of the value, so that units can be added up.</summary>
    internal double ExcessShare
    {
        get
        {
            var below = ((double?)Limit.Min - Value) ?? 0;
            var above = (Value - (double?)Limit.Max) ?? 0;
            var excess = Math.Max(0, Math.Max(below, above));
            return excess / Math.Max(1, Math.Abs(Value));
        }
    }
}
