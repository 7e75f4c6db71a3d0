namespace PanelSdk.Formats;

/// <summary>The numbers without which a structure gives no timing.</summary>
internal static class BoardNumber
{
    /// <exception cref="InputFileException">Nothing sets the member.</exception>
    public static CValue Member(FoundStruct found, string name) =>
        found.Value[name] ?? throw found.Owner.Place.Error($"'{found.Name}' does not set {name}. Add it.");

    /// <exception cref="InputFileException">The value is not known, or is out of range.</exception>
    public static long Require(CValue value, string name, long least = 0, long most = ushort.MaxValue)
    {
        var number = value.Require(name);
        return number >= least && number <= most
            ? number
            : throw value.Place.Error($"{name} is {number}. Give a whole number from {least} to {most}.");
    }
}
