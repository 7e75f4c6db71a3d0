using System.CommandLine;
using System.CommandLine.Parsing;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

/// <summary>Options whose numbers are read as in a spec file: <c>74.25MHz</c>, <c>59,94</c>, <c>1,125</c>.</summary>
internal static class NumberOption
{
    // No display clock is this slow, so a bare number below it is MHz or kHz with the unit forgotten.
    private const decimal SlowestBareClockHz = 500_000;

    public static Option<decimal?> Hertz(string name, string description, bool isClock = false) =>
        Create(name, description, counts: false, quantity => ReadHertz(quantity, isClock));

    public static Option<decimal?> Count(string name, string description, int least = 0) =>
        Create(name, description, counts: true, quantity => ReadCount(quantity, least));

    private static Option<decimal?> Create(string name, string description, bool counts, Func<Quantity, Reading> read)
    {
        return new(name)
        {
            Description = description,
            HelpName = counts ? "N" : "FREQUENCY",
            CustomParser = Parse,
        };

        decimal? Parse(ArgumentResult result)
        {
            var text = PastedText.PlainDashes(result.Tokens[0].Value.Trim());
            var parsed = QuantityReader.Parse(text, counts, out var unreadable);
            var reading = parsed is { } quantity ? read(quantity) : new Reading(Problem: unreadable);
            if (reading.Problem is not null)
            {
                result.AddError($"{name}: {reading.Problem}");
            }

            return reading.Value;
        }
    }

    private static Reading ReadHertz(Quantity quantity, bool isClock)
    {
        if (quantity.Unit is { } unit && unit.ConvertsTo(PanelUnit.Hertz))
        {
            return new(Units.Convert(quantity.Number, unit, PanelUnit.Hertz));
        }

        var isTooSlow = isClock && quantity.Number < SlowestBareClockHz;
        if (quantity.Unit is null && !isTooSlow)
        {
            return new(quantity.Number);
        }

        return new(Problem: "needs a unit of frequency, as in 74.25MHz or 60Hz.");
    }

    private static Reading ReadCount(Quantity quantity, int least)
    {
        var number = quantity.Number;
        var isWhole = quantity.Unit is null && number == decimal.Truncate(number);
        var isInRange = number >= least && number <= int.MaxValue;
        return isWhole && isInRange
            ? new(number)
            : new(Problem: $"must be a whole number from {least} to {int.MaxValue}.");
    }

    private sealed record Reading(decimal? Value = null, string? Problem = null);
}
