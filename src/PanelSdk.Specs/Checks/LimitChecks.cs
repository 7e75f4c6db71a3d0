namespace PanelSdk.Specs;

/// <summary>Checks that a limit's numbers agree with each other.</summary>
internal static class LimitChecks
{
    private const string Advice =
        "Check the columns against the datasheet. If the sheet is wrong, correct the value and record an erratum.";

    public static void Check(Limit limit, string path, ReadContext context)
    {
        if (FindContradiction(limit) is { } found)
        {
            var printed = limit.Printed is null ? "" : $" {limit.Note}{PixelsHint(limit, path, context)}";
            context.Report(SpecFault.Contradiction, $"{path}.{found.Bound}", $"{found.Problem}{printed} {Advice}");
        }
    }

    /// <summary>Checks that the rows which the SDK computes with have values that it can use.</summary>
    public static void CheckKnownRows(LimitTable table, string path, ReadContext context)
    {
        foreach (var limit in table.Limits)
        {
            if (CeilingOf(table.Kind, limit.Key) is not { Unit: { } unit, Number: var most })
            {
                continue;
            }

            if (limit.In(unit).StatedValues().Any(value => value < 0 || value > most))
            {
                context.Report(
                    SpecFault.Value,
                    $"{path}.{limit.Key}",
                    $"'{limit.Key}' must be from 0 to {Numbers.Text(most, unit)}. Check its unit."
                );
            }
        }
    }

    /// <summary>A sheet's <c>TH-THD</c> comes out too large where its "clocks" are really pixels.</summary>
    private static string PixelsHint(Limit limit, string path, ReadContext context) =>
        limit.Unit == PanelUnit.Clocks && context.Rows.At(path) is { ClocksPerPixel.Pixels: > 1 }
            ? " If the sheet counts whole pixels, give each horizontal row 'unit: pixels'."
            : "";

    private static Contradiction? FindContradiction(Limit limit)
    {
        string Text(decimal? value) => Numbers.Text(value ?? 0, limit.Unit);

        var name = UserText.Quote(limit.Key);
        if (limit.Min > limit.Typ)
        {
            return new Contradiction(
                "min",
                $"The min of {name}, {Text(limit.Min)}, is above its typ, {Text(limit.Typ)}."
            );
        }

        if (limit.Typ > limit.Max)
        {
            return new Contradiction(
                "typ",
                $"The typ of {name}, {Text(limit.Typ)}, is above its max, {Text(limit.Max)}."
            );
        }

        if (limit.Min > limit.Max)
        {
            return new Contradiction(
                "min",
                $"The min of {name}, {Text(limit.Min)}, is above its max, {Text(limit.Max)}."
            );
        }

        if (
            limit.Forbidden is { } band
            && (band.Above >= band.Below || band.Above < limit.Min || band.Below > limit.Max)
        )
        {
            return new Contradiction(
                "forbidden",
                $"The forbidden band of {name} must rise from 'above' to 'below', and lie inside min and max."
            );
        }

        if (limit.Typ is { } typ && !limit.Allows(Numbers.ToDouble(typ)))
        {
            return new Contradiction("typ", $"The typ of {name}, {Text(typ)}, is not one of its legal values.");
        }

        if (limit.Min == limit.Max && (limit.MinIsExclusive || limit.MaxIsExclusive))
        {
            return new Contradiction("min", $"The bounds of {name} leave no legal value.");
        }

        return null;
    }

    private static Quantity? CeilingOf(TableKind table, string key) =>
        (table, key) switch
        {
            (TableKind.General, "width" or "height") => new Quantity(TimingRegion.LargestTotal, PanelUnit.Pixels),
            (TableKind.General, "diagonal" or "active-width" or "active-height" or "pixel-pitch") => new Quantity(
                100_000,
                PanelUnit.Millimeters
            ),
            (TableKind.Backlight, "pwm-duty") => new Quantity(100, PanelUnit.Percent),
            (TableKind.Backlight, "pwm-frequency") => new Quantity(1_000_000_000, PanelUnit.Hertz),
            _ => null,
        };

    private sealed record Contradiction(string Bound, string Problem);
}
