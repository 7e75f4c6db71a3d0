namespace PanelSdk.Analyzers;

/// <summary>Recognises a value that is right in another unit.</summary>
internal static class UnitMistakes
{
    private static readonly LargerUnit[] LargerUnits =
    [
        new(PanelUnit.Megahertz, "* 1_000_000", 1e6),
        new(PanelUnit.Kilohertz, "* 1000", 1e3),
    ];

    /// <summary>The value as it was meant: MHz or kHz for Hz, or whole pixels for clocks. Null if no such reading is in range.</summary>
    public static Reading? Find(Limit limit, double value, int pixelsPerClock) =>
        InLargerUnit(limit, value) ?? InPixels(limit, value, pixelsPerClock);

    /// <summary>The mistake in one slot. Its repair converts every slot that has such a reading, to leave the call legal.</summary>
    public static Mistake? Recognize(CheckedCall call, double?[] values, int slot, int pixelsPerClock)
    {
        Reading?[] readings = [.. values.Select((value, index) => ReadingOf(call, index, value, pixelsPerClock))];
        if (readings[slot] is not { } reading)
        {
            return null;
        }

        double?[] meant = [.. values.Select((value, index) => readings[index]?.Value ?? value)];
        if (!call.IsLegal(meant))
        {
            return new(reading.Hint);
        }

        string? Spell(int index, Spelling spelling) =>
            spelling.Scaled(meant[index]!.Value, readings[index]?.Arithmetic);

        return new(reading.Hint, new Repair("convert", reading.Title, meant, Spell) { KeepsLocals = true });
    }

    private static Reading? ReadingOf(CheckedCall call, int slot, double? value, int pixelsPerClock)
    {
        if (value is not { } known || call.Slots[slot].Within is not { } within)
        {
            return null;
        }

        return call.CheckRange(slot, known) is null ? null : Find(within.Limit, known, pixelsPerClock);
    }

    private static Reading? InLargerUnit(Limit limit, double value)
    {
        if (limit is not { Unit: PanelUnit.Hertz, Min: not null } || Numbers.ToDecimal(value) is not { } exact)
        {
            return null;
        }

        foreach (var larger in LargerUnits)
        {
            var exactHertz = exact * (decimal)larger.Hertz;
            var hertz = Numbers.ToDouble(exactHertz);
            if (!limit.Allows(hertz))
            {
                continue;
            }

            var symbol = larger.Unit.Symbol();
            var arithmetic = value * larger.Hertz == hertz ? larger.Arithmetic : null;
            var hint = $"It looks like {symbol}, and the value is in Hz: write {Numbers.Text(exactHertz)}.";
            return new(hertz, arithmetic, $"Convert {symbol} to Hz", hint);
        }

        return null;
    }

    private static Reading? InPixels(Limit limit, double value, int pixelsPerClock)
    {
        var clocks = value / pixelsPerClock;
        var isCount = limit.Unit == PanelUnit.Clocks;
        var canBePixels = isCount ? clocks == Math.Floor(clocks) : limit.Key == "clock";
        if (pixelsPerClock == 1 || !canBePixels || !limit.Allows(clocks))
        {
            return null;
        }

        var perClock = Numbers.Text(pixelsPerClock);
        var arithmetic = value % pixelsPerClock == 0 ? "/ " + perClock : null;
        var looksLike = isCount ? "whole pixels" : "the whole-pixel clock";
        var hint =
            $"It looks like {looksLike}, and the panel takes {perClock} pixels a clock: write {Numbers.Text(clocks)}.";
        return new(clocks, arithmetic, "Convert pixels to clocks", hint);
    }

    /// <param name="Value">What was meant.</param>
    /// <param name="Arithmetic">What turns the old code into exactly that, if anything does.</param>
    /// <param name="Title">For the fix.</param>
    /// <param name="Hint">For the message.</param>
    internal sealed record Reading(double Value, string? Arithmetic, string Title, string Hint);

    private sealed record LargerUnit(PanelUnit Unit, string Arithmetic, double Hertz);
}
