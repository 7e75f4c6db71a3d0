namespace PanelSdk;

/// <summary>Finds a panel's signal by the name that a user gave, and lists the signals for an error message.</summary>
internal static class SignalNames
{
    /// <summary>The name as the spec writes it, or null.</summary>
    public static string? Find(PowerSpec power, string name) =>
        power.Signals.FirstOrDefault(signal => Lookup.Same(signal.Key, name))?.Key;

    public static string NoSuchSignal(PowerSpec power, string name) =>
        $"{power.Model} has no signal '{name}'. {Describe(power)}";

    public static string Describe(PowerSpec power)
    {
        if (power.Signals.Count == 0)
        {
            return "Its spec gives no power sequence.";
        }

        var names = string.Join(", ", power.Signals.Select(signal => signal.Key));
        return $"Its signals are {names}.";
    }
}
