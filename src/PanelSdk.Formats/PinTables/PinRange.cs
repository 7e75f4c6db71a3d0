namespace PanelSdk.Formats;

/// <summary>Pins that follow each other, from one end to the other as they were typed.</summary>
/// <param name="Row">The letters of a designator, such as the A of A1. Empty for plain numbers.</param>
/// <param name="From">Null for a pin that has only letters.</param>
/// <param name="To">The same as <paramref name="From"/> for one pin.</param>
/// <param name="FewestDigits">A designator keeps its leading zeros, as in A01.</param>
internal sealed record PinRange(string Row, int? From, int? To, int FewestDigits = 1)
{
    public bool IsLettered => Row.Length > 0;

    public int Count => Math.Abs((To - From) ?? 0) + 1;

    /// <summary>A spec's ranges rise, so this has lost the direction.</summary>
    public string RisingKey =>
        From == To ? NameOf(From)
        : From < To ? $"{NameOf(From)}-{NameOf(To)}"
        : $"{NameOf(To)}-{NameOf(From)}";

    /// <summary>For a bus, whose signals go to the pins in the order of the key.</summary>
    public string OrderedKey => From > To ? string.Join(',', Indexes.Select(NameOf)) : RisingKey;

    public IEnumerable<int?> Indexes =>
        Enumerable.Range(0, Count).Select(step => From > To ? From - step : From + step);

    public string NameOf(int? index) =>
        index is { } number ? Row + Numbers.Text(number).PadLeft(FewestDigits, '0') : Row;
}
