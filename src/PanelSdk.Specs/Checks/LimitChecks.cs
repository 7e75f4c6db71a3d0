namespace PanelSdk.Specs;

/// <summary>Checks that a limit's numbers agree with each other.</summary>
internal static class LimitChecks
{
    private const string Advice =
        "Check the columns against the datasheet. If the sheet is wrong, correct the value and record an erratum.";

    public static void Check(Limit limit, string path, ReadContext context)
    {
        string Text(decimal? value) => Numbers.Text(value ?? 0, limit.Unit);
        var name = UserText.Quote(limit.Key);
        var (bound, problem) = limit switch
        {
            _ when limit.Min > limit.Typ => (
                "min",
                $"The min of {name}, {Text(limit.Min)}, is above its typ, {Text(limit.Typ)}."
            ),
            _ when limit.Typ > limit.Max => (
                "typ",
                $"The typ of {name}, {Text(limit.Typ)}, is above its max, {Text(limit.Max)}."
            ),
            _ when limit.Min > limit.Max => (
                "min",
                $"The min of {name}, {Text(limit.Min)}, is above its max, {Text(limit.Max)}."
            ),
            { Forbidden: { } band } when band.Above >= band.Below || band.Above < limit.Min || band.Below > limit.Max =>
                (
                    "forbidden",
                    $"The forbidden band of {name} must rise from 'above' to 'below', and lie inside min and max."
                ),
            { Typ: { } typ } when !limit.Allows(Numbers.ToDouble(typ)) => (
                "typ",
                $"The typ of {name}, {Text(typ)}, is not one of its legal values."
            ),
            _ when limit.Min == limit.Max && (limit.MinIsExclusive || limit.MaxIsExclusive) => (
                "min",
                $"The bounds of {name} leave no legal value."
            ),
            _ => ("", null),
        };
        if (problem is not null)
        {
            context.Report(SpecFault.Contradiction, $"{path}.{bound}", $"{problem} {Advice}");
        }
    }

    /// <summary>Checks that the rows which the SDK computes with have values that it can use.</summary>
    public static void CheckKnownRows(LimitTable table, string path, ReadContext context)
    {
        foreach (var limit in table.Limits)
        {
            var (most, unit) = (table.Kind, limit.Key) switch
            {
                (TableKind.General, "width" or "height") => (TimingRegion.LargestTotal, PanelUnit.Pixels),
                (TableKind.General, "diagonal" or "active-width" or "active-height" or "pixel-pitch") => (
                    100_000,
                    PanelUnit.Millimeters
                ),
                (TableKind.Backlight, "pwm-duty") => (100, PanelUnit.Percent),
                (TableKind.Backlight, "pwm-frequency") => (1_000_000_000, PanelUnit.Hertz),
                _ => (0, limit.Unit),
            };
            var converted = limit.In(unit);
            if (
                most > 0
                && new[] { converted.Min, converted.Typ, converted.Max }.Any(value => value < 0 || value > most)
            )
            {
                context.Report(
                    SpecFault.Value,
                    $"{path}.{limit.Key}",
                    $"'{limit.Key}' must be from 0 to {Numbers.Text((decimal)most, unit)}. Check its unit."
                );
            }
        }
    }
}
