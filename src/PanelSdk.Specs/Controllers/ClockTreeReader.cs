using PanelSdk.Controllers;

namespace PanelSdk.Specs;

/// <summary>Reads a controller's <c>clocks</c>: its inputs, and the multipliers and dividers behind them.</summary>
internal static class ClockTreeReader
{
    private const int MostStages = 8;
    private const int LargestFactor = 65_536;
    private const int LargestDenominator = 1 << 30;

    // Each denominator of a fraction that a driver truncates is tried in turn.
    private const int LargestTruncatedDenominator = 255;

    public static readonly string[] Keys = ["inputs", "stages", "assumes"];
    public static readonly string[] InputKeys = ["frequency", ControllerReader.CiteKey];
    public static readonly string[] StageKeys =
    [
        "multiply",
        "divide",
        "max-denominator",
        "rounding",
        "output",
        ControllerReader.CiteKey,
    ];
    public static readonly string[] FactorKeys = ["min", "max"];
    public static readonly string[] OutputKeys = ["min", "max", "unit"];

    public static readonly WordTable<bool> Roundings = new() { { "nearest", false }, { "truncate", true } };

    public static ClockTree? Read(Field? clocks)
    {
        if (clocks?.Keys(Keys) is not { } keys)
        {
            return null;
        }

        var inputsField = keys.Required("inputs", example: "{ XTAL: 24 MHz }");
        if (inputsField?.Node is YamlMap { Entries.Count: 0 })
        {
            inputsField.ReportAtKey(SpecFault.Value, "'inputs' needs at least one clock, as in '{ XTAL: 24 MHz }'.");
        }

        var inputs = (inputsField?.Entries() ?? []).Select(ReadInput).OfType<ClockInput>();
        var stages = keys.Entries("stages", MostStages).Select(ReadStage).OfType<ClockStage>();
        return new(inputs.ToValueList(), stages.ToValueList(), ControllerReader.OneLine(keys.Text("assumes")));
    }

    private static string NameOf(Field entry) => ControllerReader.OneLine(entry.Key) ?? "?";

    private static ClockInput? ReadInput(Field entry)
    {
        var keys = entry.Node is YamlMap || entry.IsEmpty ? entry.Keys(InputKeys) : null;
        var cell = keys is null ? entry : keys.Required("frequency", example: "24 MHz");
        return WholeHertz(cell, rowUnit: null) is { } hertz
            ? new(NameOf(entry), hertz, keys is null ? null : ControllerReader.Citation(keys))
            : null;
    }

    private static long? WholeHertz(Field? cell, PanelUnit? rowUnit)
    {
        if (ControllerLimitReader.Hertz(cell, rowUnit) is not { } hertz)
        {
            return null;
        }

        if (hertz < 1 || hertz != decimal.Truncate(hertz))
        {
            cell!.Report(SpecFault.Value, $"{cell.QuotedKey} must be a whole number of hertz, and at least 1.");
            return null;
        }

        return (long)hertz;
    }

    private static ClockStage? ReadStage(Field entry)
    {
        var errorsBefore = entry.Context.Errors.Count;
        var keys = entry.Keys(StageKeys);
        var multiplies = keys.Has("multiply");
        if (multiplies && keys["divide"] is { } both)
        {
            both.ReportAtKey(SpecFault.Key, "A stage multiplies or divides. Make a stage of each.");
        }

        var factorField = multiplies ? keys["multiply"] : keys.Required("divide", example: "{ min: 1, max: 8 }");
        var isRange = factorField?.Node is YamlMap;
        var factors = factorField is null ? [] : ReadFactors(factorField, isRange);
        var truncates = keys["rounding"]?.Choice(Roundings) ?? false;
        var denominator = keys["max-denominator"]
            ?.WholeNumber(least: 2, truncates ? LargestTruncatedDenominator : LargestDenominator);
        var (leastHz, mostHz) = ReadOutput(keys["output"]);
        if (entry.Context.Errors.Count > errorsBefore)
        {
            return null;
        }

        if (denominator is not null && !isRange)
        {
            keys["max-denominator"]!.ReportAtKey(
                SpecFault.Key,
                "A stage with a fraction needs a range of whole parts, as in '{ min: 2, max: 255 }'."
            );
        }

        if (truncates && (multiplies || denominator is null))
        {
            keys["rounding"]!.Report(
                SpecFault.Value,
                "'truncate' is for a stage that divides and has a 'max-denominator'."
            );
        }

        return new(
            NameOf(entry),
            multiplies,
            factors.ToValueList(),
            isRange,
            denominator ?? 1,
            truncates,
            leastHz,
            mostHz,
            ControllerReader.Citation(keys)
        );
    }

    private static List<int> ReadFactors(Field field, bool isRange)
    {
        var errorsBefore = field.Context.Errors.Count;
        var ends = isRange ? field.Keys(FactorKeys) : null;
        Field?[] cells = ends is null
            ? [.. field.Items()]
            : [ends.Required("min", example: "1"), ends.Required("max", example: "8")];
        List<int> factors = [.. cells.Select(cell => cell?.WholeNumber(least: 1, LargestFactor)).OfType<int>()];
        var isComplete = isRange ? factors is [var least, var most] && least <= most : factors.Count > 0;
        if (!isComplete && field.Context.Errors.Count == errorsBefore)
        {
            field.ReportAtKey(
                SpecFault.Contradiction,
                $"{field.QuotedKey} allows no factor. Give a list, or a 'min' that is at most the 'max'."
            );
        }

        return factors;
    }

    private static (long? LeastHz, long? MostHz) ReadOutput(Field? output)
    {
        if (output?.Keys(OutputKeys) is not { } keys || !ControllerLimitReader.TryReadUnit(keys, out var unit))
        {
            return (null, null);
        }

        return (WholeHertz(keys["min"], unit), WholeHertz(keys["max"], unit));
    }
}
