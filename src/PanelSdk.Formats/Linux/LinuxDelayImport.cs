namespace PanelSdk.Formats;

/// <summary>Reads the delays that vendors' kernels, such as Rockchip's, add to the simple-panel driver.</summary>
/// <remarks>The driver sleeps for each and then does other work, so each is a minimum.</remarks>
internal static class LinuxDelayImport
{
    private static readonly Interval[] Intervals =
    [
        new(PowerMoment.SupplyOn, PowerMoment.VideoOn, ["prepare-delay-ms", "reset-delay-ms", "init-delay-ms"]),
        new(PowerMoment.VideoOn, PowerMoment.BacklightOn, ["enable-delay-ms"]),
        new(PowerMoment.BacklightOff, PowerMoment.VideoOff, ["disable-delay-ms"]),
        new(PowerMoment.SupplyOff, PowerMoment.SupplyOn, ["unprepare-delay-ms"]),
    ];

    /// <summary>Another driver may ignore these names or mean something else by them, so there they stay unread.</summary>
    public static IEnumerable<SourceDelay> Read(DtsNode node, DtsTree tree, LinuxProperties properties)
    {
        if (!node.Compatibles.Any(name => name is "simple-panel" or "simple-panel-dsi"))
        {
            return [];
        }

        return Intervals
            .Where(interval => !HasOwnTiming(node[interval.Device], tree))
            .Select(interval => Read(interval, node, properties))
            .OfType<SourceDelay>();
    }

    /// <summary>Where a regulator or a backlight waits too, or is never off, the panel's sleeps are not the whole time.</summary>
    private static bool HasOwnTiming(DtsProperty? reference, DtsTree tree) =>
        reference is not null
        && tree.Target(reference) is { } device
        && device.Properties.Keys.Any(name =>
            name.Contains("delay", StringComparison.Ordinal) || name == "regulator-always-on"
        );

    private static SourceDelay? Read(Interval interval, DtsNode node, LinuxProperties properties)
    {
        List<string> names = [];
        decimal milliseconds = 0;
        foreach (var name in interval.Properties)
        {
            if (properties.Cell(node, name) is { } sleepMilliseconds)
            {
                names.Add(name);
                milliseconds += sleepMilliseconds;
            }
        }

        if (names.Count == 0)
        {
            return null;
        }

        var atLeast = new SourceRange(milliseconds, Typ: null, Max: null);
        return new SourceDelay(interval.From, interval.To, atLeast) { Name = string.Join(" + ", names) };
    }

    /// <summary>Two moments, and the sleeps between them.</summary>
    private sealed record Interval(PowerMoment From, PowerMoment To, string[] Properties)
    {
        /// <summary>The property that points to the device which is switched at one of the two.</summary>
        public string Device => From is PowerMoment.SupplyOn or PowerMoment.SupplyOff ? "power-supply" : "backlight";
    }
}
