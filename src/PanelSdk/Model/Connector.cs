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

    /// <summary>The connector's name.</summary>
    public override string ToString() => Name;
}
