namespace PanelSdk.Analyzers;

/// <summary>The fix for a value that is right in another unit.</summary>
internal static class UnitMistakes
{
    /// <summary>The mistake in a call that has one value.</summary>
    public static Mistake? Recognize(CheckedCall call, double?[] values, int slot, PixelPacking packing)
    {
        if (values[slot] is not { } value || call.Slots[slot].Within is not { } within)
        {
            return null;
        }

        if (ValueTypes.IsTimeSpan(within.Type))
        {
            return DelayRules.HintFor(value) is { } endless ? new(endless.Text) : null;
        }

        if (UnitReading.Find(within.Limit, value, packing) is not { } reading)
        {
            return null;
        }

        double?[] meant = [reading.Meant];
        return WithRepair(new(reading.Text, call.IsLegal(meant), [reading], meant), values, slot, packing);
    }

    /// <summary>The repair converts every slot that is in another unit, to leave the call legal.</summary>
    public static Mistake WithRepair(UnitHint hint, double?[] values, int slot, PixelPacking packing)
    {
        if (!hint.IsRemedy)
        {
            return new(hint.Text);
        }

        string? Spell(int index, Spelling spelling)
        {
            var arithmetic = hint.Readings[index] is { } reading
                ? Arithmetic(reading, values[index]!.Value, packing)
                : null;
            return spelling.Scaled(hint.Meant[index]!.Value, arithmetic);
        }

        var givenIn = hint.Readings[slot]!.GivenIn;
        var title = givenIn == PanelUnit.Pixels ? "Convert pixels to clocks" : $"Convert {givenIn.Symbol()} to Hz";
        return new(hint.Text, new Repair("convert", title, hint.Meant, Spell) { KeepsLocals = true });
    }

    /// <summary>What turns the old code into exactly the value meant, if anything does.</summary>
    private static string? Arithmetic(UnitReading reading, double value, PixelPacking packing) =>
        reading.GivenIn switch
        {
            PanelUnit.Megahertz when value * 1_000_000 == reading.Meant => "* 1_000_000",
            PanelUnit.Kilohertz when value * 1000 == reading.Meant => "* 1000",
            PanelUnit.Pixels when packing.IsSerial => "* " + Numbers.Text(packing.ClocksPerPixel),
            PanelUnit.Pixels when value % packing.PixelsPerClock == 0 => "/ " + Numbers.Text(packing.PixelsPerClock),
            _ => null,
        };
}
