namespace PanelSdk;

/// <summary>A closed range of rates. It is empty if <paramref name="Min"/> is above <paramref name="Max"/>.</summary>
internal readonly record struct Interval(double Min, double Max)
{
    /// <summary>Any rate that is positive and finite, with room to multiply and divide it by the totals.</summary>
    public static Interval AnyRate => new(1e-9, 1e14);

    public static Interval Of(Limit? limit) =>
        new(
            limit?.Min is { } min ? Math.Max(AnyRate.Min, Numbers.ToDouble(min)) : AnyRate.Min,
            limit?.Max is { } max ? Numbers.ToDouble(max) : AnyRate.Max
        );

    public bool IsEmpty => !(Min <= Max);

    public bool Contains(double value) => value >= Min && value <= Max;

    public double Clamp(double value) => Math.Min(Math.Max(value, Min), Max);

    public Interval Intersect(Interval other) => new(Math.Max(Min, other.Min), Math.Min(Max, other.Max));

    /// <summary>The value if it is inside; else the nearest number inside that has few decimals.</summary>
    public double NearestShort(double value)
    {
        var edge = Clamp(value);
        if (edge == value)
        {
            return edge;
        }

        // From two decimals to nine. The noise keeps an edge that is already short from rounding a whole step inward.
        const double Noise = 1e-6;
        for (var scale = 100.0; scale <= 1e9; scale *= 10)
        {
            var scaled = edge * scale;
            var inward = edge > value ? Math.Ceiling(scaled - Noise) : Math.Floor(scaled + Noise);
            if (Contains(inward / scale))
            {
                return inward / scale;
            }
        }

        return edge;
    }
}
