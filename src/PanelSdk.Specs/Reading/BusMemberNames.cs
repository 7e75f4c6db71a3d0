namespace PanelSdk.Specs;

/// <summary>
/// Gives the pins of a bus their C# names. Release 1.0.0 named each after the whole bus, so that name stays as an
/// alias, and no other pin's name may change.
/// </summary>
internal static class BusMemberNames
{
    /// <summary>Both lists have the same pins: the first with each bus as it is written, the second spelled out.</summary>
    public static List<Pin> Assign(List<Pin> asWritten, List<Pin> spelledOut)
    {
        var taken = new HashSet<string>(asWritten.Select(pin => pin.Name));
        return [.. asWritten.Zip(spelledOut, (written, pin) => Named(pin, written, taken))];
    }

    private static Pin Named(Pin pin, Pin written, HashSet<string> taken)
    {
        var isInBus = pin.PrintedName != written.PrintedName;
        if (!isInBus || !taken.Add(pin.Name))
        {
            return pin with { Name = written.Name };
        }

        // No program knows a lettered pin by its bus's name, since 1.0.0 had no such pins.
        return pin.Designator is null ? pin with { Alias = written.Name } : pin;
    }
}
