namespace PanelSdk;

/// <summary>A connector of a panel.</summary>
/// <param name="Name">As the datasheet names it.</param>
/// <param name="Section">The datasheet's section.</param>
/// <param name="Description">What it carries.</param>
/// <param name="Parts">The part numbers fitted.</param>
/// <param name="Mates">The part numbers that plug into it.</param>
/// <param name="Pins">Every pin, from pin 1 on.</param>
/// <param name="Note">The errata and gaps that touch the connector as a whole.</param>
public sealed record Connector(
    string Name,
    string? Section,
    string? Description,
    ValueList<string> Parts,
    ValueList<string> Mates,
    ValueList<Pin> Pins,
    string? Note = null
)
{
    /// <summary>The pin with this number, counted from 1.</summary>
    /// <param name="number">The pin's number.</param>
    /// <exception cref="ArgumentOutOfRangeException">The connector has no such pin.</exception>
    public Pin Pin(int number) =>
        number >= 1 && number <= Pins.Count
            ? Pins[number - 1]
            : throw new ArgumentOutOfRangeException(
                nameof(number),
                number,
                $"{Name} has pins 1 to {Numbers.Text(Pins.Count)}."
            );

    /// <summary>The pin that the datasheet prints as this, such as <c>A1</c> or <c>5</c>. Null if there is none.</summary>
    /// <param name="designator">Letter case and leading zeros do not matter.</param>
    /// <exception cref="ArgumentNullException">The designator is null.</exception>
    public Pin? FindPin(string designator)
    {
        var wanted = Bare(designator ?? throw new ArgumentNullException(nameof(designator)));
        return Pins.FirstOrDefault(pin => Bare(pin.Place) == wanted);
    }

    /// <summary>The connector's name.</summary>
    public override string ToString() => Name;

    private static string Bare(string designator)
    {
        var row = new string([.. designator.TakeWhile(char.IsLetter)]);
        var digits = designator.Substring(row.Length);
        var index = digits.Length == 0 ? "" : digits.TrimStart('0').PadLeft(1, '0');
        return row.ToUpperInvariant() + index;
    }
}
