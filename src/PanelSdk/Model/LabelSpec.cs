namespace PanelSdk;

/// <summary>The layout of a serial label.</summary>
/// <param name="Name">Where the label is, such as <c>module</c>.</param>
/// <param name="Serial">One letter a character: Y year, M month, D day, L line, R revision, N running number, X anything.</param>
/// <param name="FirstYear">The earliest year that the year's digit can mean. 0 for a serial without a date.</param>
/// <param name="Months">The characters for January to December.</param>
/// <param name="Days">The characters for the 1st to the 31st.</param>
/// <param name="Section">The datasheet's section.</param>
/// <param name="Note">The errata and gaps that touch it.</param>
public sealed record LabelSpec(
    string Name,
    string Serial,
    int FirstYear,
    string Months,
    string Days,
    string? Section = null,
    string? Note = null
)
{
    /// <summary>Further layouts that the serial may have, where the datasheet leaves its length uncertain.</summary>
    public ValueList<string> OtherSerials { get; init; } = ValueList<string>.Empty;

    /// <summary>The characters with which every serial starts.</summary>
    public string? StartsWith { get; init; }

    internal bool HasDate => Serial.Contains('Y');

    internal IEnumerable<string> AllSerials() => OtherSerials.Prepend(Serial);
}
