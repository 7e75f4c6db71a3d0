namespace PanelSdk;

/// <summary>One field of a stored value.</summary>
/// <param name="Name">The property's name. A part of a property follows a colon: <c>HPorches:Front</c>.</param>
/// <param name="Text">The value, in the invariant culture.</param>
/// <param name="IsNumber">Whether JSON writes it without quotes.</param>
internal sealed record StoredField(string Name, string Text, bool IsNumber = true)
{
    public const char PartSeparator = ':';

    public static StoredField Of(string name, double value) => new(name, StoredNumbers.Exact(value));

    public static StoredField Of(string name, TimeSpan value) => new(name, value.ToString("c"), IsNumber: false);

    public static StoredField[] Of(string name, Porches porches) =>
        [
            Of(PartName(name, nameof(Porches.Front)), porches.Front),
            Of(PartName(name, nameof(Porches.Sync)), porches.Sync),
            Of(PartName(name, nameof(Porches.Back)), porches.Back),
        ];

    public static string PartName(string name, string part) => $"{name}{PartSeparator}{part}";
}
