using System.CommandLine;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

/// <summary>Options whose numbers are read as in a spec file: <c>74.25MHz</c>, <c>59,94</c>, <c>1,125</c>.</summary>
internal static class NumberOption
{
    // No display clock is this slow, so a bare number below it is MHz or kHz with the unit forgotten.
    private const decimal SlowestBareClockHz = 500_000;

    public static Option<decimal?> Hertz(string name, string description, bool isClock = false) =>
        Create(name, description, counts: false, quantity => quantity switch
            {
                { Unit: { } unit } when unit.ConvertsTo(PanelUnit.Hertz) => (
                    Units.Convert(quantity.Number, unit, PanelUnit.Hertz),
                    null
                ),
                { Unit: null } when !isClock || quantity.Number >= SlowestBareClockHz => (quantity.Number, null),
                _ => (null, "needs a unit of frequency, as in 74.25MHz or 60Hz."),
            });

    public static Option<decimal?> Count(string name, string description, int least = 0) =>
        Create(name, description, counts: true, quantity =>
            quantity is { Unit: null, Number: <= int.MaxValue and var number }
            && number >= least
            && number == decimal.Truncate(number)
                ? (number, null)
                : (null, $"must be a whole number from {least} to {int.MaxValue}.")
        );

    private static Option<decimal?> Create(
        string name,
        string description,
        bool counts,
        Func<Quantity, (decimal? Value, string? Problem)> convert
    ) =>
        new(name)
        {
            Description = description,
            HelpName = counts ? "N" : "FREQUENCY",
            CustomParser = result =>
            {
                var (value, problem) = QuantityReader.Parse(
                    PastedText.PlainDashes(result.Tokens[0].Value.Trim()),
                    counts,
                    out var unreadable
                )
                    is { } quantity
                    ? convert(quantity)
                    : (null, unreadable);
                if (problem is not null)
                {
                    result.AddError($"{name}: {problem}");
                }

                return value;
            },
        };
}
