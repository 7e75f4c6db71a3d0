namespace PanelSdk.Controllers;

/// <summary>The range of one field, one sum of fields or one rate.</summary>
/// <param name="Key">As the file has it, in its usual spelling.</param>
/// <param name="Unit">Clocks, pixels, lines or hertz.</param>
/// <param name="Min">The least value.</param>
/// <param name="Max">The greatest value.</param>
/// <param name="Multiple">The value is a multiple of this.</param>
/// <param name="Citation">The register, or the line of the vendor's code, that sets it.</param>
internal sealed record ControllerLimit(
    string Key,
    PanelUnit Unit,
    decimal? Min,
    decimal? Max,
    int Multiple,
    string? Citation
)
{
    public const string Clock = "clock";
    public const string PixelClock = "pixel-clock";
    public const string FrameRate = "frame-rate";
    public const string LineRate = "line-rate";

    public static readonly string[] RateKeys = [Clock, PixelClock, FrameRate, LineRate];

    public AxisParts Parts { get; } = AxisKeys.PartsOf(Key);

    public bool IsRate => Parts == AxisParts.None;

    public bool IsSum => Key.Contains('+');

    /// <summary>The range as the type that a panel's limits have.</summary>
    public Limit Range =>
        new(CSharpNames.Limit(Key, Unit), Key, Unit, Min, Max: Max, Note: Citation is null ? null : $"See {Citation}.");

    /// <summary>Such as <c>1 to 128 clocks in steps of 2</c>.</summary>
    public string RangeText
    {
        get
        {
            if (Multiple == 1)
            {
                return LimitText.Range(Range);
            }

            var multiples = $"multiples of {Numbers.Text((decimal)Multiple, Unit)}";
            return (Min ?? Max) is null ? $"only {multiples}" : $"{LimitText.Range(Range)}, in {multiples}";
        }
    }

    public string CitedRange => RangeText + Cite(Citation);

    public static string Cite(string? citation) => citation is null ? "" : $" ({citation})";

    public bool IsOnAxis(bool isHorizontal) =>
        !IsRate && Key.StartsWith("h-", StringComparison.Ordinal) == isHorizontal;

    /// <summary>The same limit in clocks, where the controller counts pixels.</summary>
    public ControllerLimit InClocks(PixelPacking packing)
    {
        if (Unit != PanelUnit.Pixels)
        {
            return this;
        }

        var clocksPerStep = Enumerable
            .Range(1, Multiple * packing.ClocksPerPixel)
            .First(clocks => packing.ToPixels((decimal)clocks) % Multiple == 0);
        return this with
        {
            Unit = PanelUnit.Clocks,
            Min = Min is { } min ? Math.Ceiling(packing.ToClocks(min)) : null,
            Max = Max is { } max ? Math.Floor(packing.ToClocks(max)) : null,
            Multiple = clocksPerStep,
        };
    }

    public bool Allows(decimal count) => !(count < Min) && !(count > Max) && count % Multiple == 0;
}
