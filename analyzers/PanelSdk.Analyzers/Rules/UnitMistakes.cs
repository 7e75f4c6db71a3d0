namespace PanelSdk.Analyzers;

/// <summary>Recognises a value that is right in another unit.</summary>
internal static class UnitMistakes
{
    private static readonly (PanelUnit Unit, string Arithmetic, double Factor)[] Larger =
    [
        (PanelUnit.Megahertz, "* 1_000_000", 1e6),
        (PanelUnit.Kilohertz, "* 1000", 1e3),
    ];

    /// <summary>The value as it was meant: MHz or kHz for Hz, or whole pixels for clocks. Null if no such reading is in range.</summary>
    public static Reading? Find(Limit limit, double value, int pixelsPerClock)
    {
        foreach (var (unit, arithmetic, factor) in Larger.Where(_ => limit is { Unit: PanelUnit.Hertz, Min: not null }))
        {
            if (Numbers.ToDecimal(value) * (decimal)factor is { } hertz && limit.Allows(Numbers.ToDouble(hertz)))
            {
                return new(
                    Numbers.ToDouble(hertz),
                    value * factor == Numbers.ToDouble(hertz) ? arithmetic : null,
                    $"Convert {unit.Symbol()} to Hz",
                    $"It looks like {unit.Symbol()}, and the value is in Hz: write {Numbers.Text(hertz)}."
                );
            }
        }

        var (perClock, clocks) = (Numbers.Text(pixelsPerClock), value / pixelsPerClock);
        if (
            pixelsPerClock == 1
            || !limit.Allows(clocks)
            || !(limit.Unit == PanelUnit.Clocks ? clocks == Math.Floor(clocks) : limit.Key == "clock")
        )
        {
            return null;
        }

        return new(
            clocks,
            value % pixelsPerClock == 0 ? "/ " + perClock : null,
            "Convert pixels to clocks",
            $"It looks like {(limit.Unit == PanelUnit.Clocks ? "whole pixels" : "the whole-pixel clock")}, and the panel takes {perClock} pixels a clock: write {Numbers.Text(clocks)}."
        );
    }

    /// <summary>The mistake in one slot. Its repair converts every slot that has such a reading, so that the call is legal afterwards.</summary>
    public static Mistake? Recognize(CheckedCall call, double?[] values, int slot, int pixelsPerClock)
    {
        Reading?[] readings =
        [
            .. call.Slots.Select(
                (other, index) =>
                    values[index] is { } value
                    && other.Within is { } within
                    && call.CheckRange(index, value) is not null
                        ? Find(within.Limit, value, pixelsPerClock)
                        : null
            ),
        ];
        if (readings[slot] is not { } reading)
        {
            return null;
        }

        double?[] meant = [.. values.Select((value, index) => readings[index]?.Value ?? value)];
        string? Spell(int index, Spelling spelling) =>
            spelling.Scaled(meant[index]!.Value, readings[index]?.Arithmetic);
        return new(
            reading.Hint,
            call.IsLegal(meant) ? new("convert", reading.Title, meant, Spell) { KeepsLocals = true } : null
        );
    }

    /// <param name="Value">What was meant.</param>
    /// <param name="Arithmetic">What turns the old code into exactly that, if anything does.</param>
    /// <param name="Title">For the fix.</param>
    /// <param name="Hint">For the message.</param>
    internal sealed record Reading(double Value, string? Arithmetic, string Title, string Hint);
}
