namespace PanelSdk;

/// <summary>A usual mistake, recognised from illegal values.</summary>
/// <param name="Text">What the user probably meant, as a sentence.</param>
/// <param name="IsRemedy">Whether following it makes everything legal, so that no other advice is needed.</param>
internal record Hint(string Text, bool IsRemedy = false);

/// <summary>A value is right in another unit.</summary>
/// <param name="Text">The sentence.</param>
/// <param name="IsRemedy">Whether <paramref name="Meant"/> is legal as a whole.</param>
/// <param name="Readings">For each value that is in another unit, how to read it.</param>
/// <param name="Meant">All the values, with those converted.</param>
internal sealed record UnitHint(string Text, bool IsRemedy, UnitReading?[] Readings, double?[] Meant)
    : Hint(Text, IsRemedy);

/// <summary>The totals are legal the other way round.</summary>
internal sealed record SwapHint(double?[] Meant)
    : Hint(
        "The horizontal and the vertical total look swapped: the other way round, the timing is legal.",
        IsRemedy: true
    );

/// <summary>Another mode of the panel allows the values.</summary>
internal sealed record ModeHint(ModeSpec Mode) : Hint($"These values are legal in mode {Mode.Name}.", IsRemedy: true);
