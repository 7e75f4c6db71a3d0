namespace PanelSdk;

/// <summary>What happens when a cable and board that were made for one connector are plugged into another.</summary>
public sealed class CableReport
{
    private CableReport(Connector madeFor, Connector pluggedInto)
    {
        MadeFor = madeFor;
        PluggedInto = pluggedInto;

        var sharedParts = PartNumbers(madeFor).Intersect(PartNumbers(pluggedInto), StringComparer.OrdinalIgnoreCase);
        SharesPartNumber = sharedParts.Any();

        Differences = MeetingPins(madeFor, pluggedInto)
            .Select(pins => new PinComparison(madeFor, pluggedInto, pins.Wired, pins.Met).Difference())
            .OfType<PinDifference>()
            .OrderByDescending(difference => difference.Risk)
            .ToValueList();
    }

    /// <summary>The connector that the cable and its board were made for.</summary>
    public Connector MadeFor { get; }

    /// <summary>The connector that they are plugged into.</summary>
    public Connector PluggedInto { get; }

    /// <summary>
    /// Whether the specs name a common part or mating plug, so that nothing stops the mistake. Without one, the plug
    /// may still fit.
    /// </summary>
    public bool SharesPartNumber { get; }

    /// <summary>The pins that differ: the worst first, and then by number.</summary>
    public IReadOnlyList<PinDifference> Differences { get; }

    /// <summary>The worst difference.</summary>
    public CableRisk Risk => Differences.Count == 0 ? CableRisk.Harmless : Differences[0].Risk;

    /// <summary>Compares two connectors pin by pin. The order matters: the board drives what the first one takes in.</summary>
    /// <param name="madeFor">The connector that the cable and its board were made for.</param>
    /// <param name="pluggedInto">The connector that they are plugged into.</param>
    public static CableReport Compare(Connector madeFor, Connector pluggedInto) =>
        new(
            madeFor ?? throw new ArgumentNullException(nameof(madeFor)),
            pluggedInto ?? throw new ArgumentNullException(nameof(pluggedInto))
        );

    /// <summary>The differences, one a line.</summary>
    public override string ToString() =>
        Differences.Count == 0 ? "The pins are the same." : string.Join("\n", Differences);

    /// <summary>A pin meets the one of its own number or designator. Numbered pins come first.</summary>
    private static IEnumerable<(Pin? Wired, Pin? Met)> MeetingPins(Connector madeFor, Connector pluggedInto)
    {
        var numberedCount = Math.Max(NumberedCount(madeFor), NumberedCount(pluggedInto));
        for (var number = 1; number <= numberedCount; number++)
        {
            yield return (NumberedPin(madeFor, number), NumberedPin(pluggedInto, number));
        }

        foreach (var wired in madeFor.Pins.Where(pin => pin.Designator is not null))
        {
            yield return (wired, pluggedInto.FindPin(wired.Place));
        }

        foreach (var met in pluggedInto.Pins.Where(pin => pin.Designator is not null))
        {
            if (madeFor.FindPin(met.Place) is null)
            {
                yield return (null, met);
            }
        }
    }

    private static int NumberedCount(Connector connector) => connector.Pins.Count(pin => pin.Designator is null);

    private static Pin? NumberedPin(Connector connector, int number) =>
        connector.Pins.ElementAtOrDefault(number - 1) is { Designator: null } pin ? pin : null;

    /// <summary>A part's number is the first word of its entry.</summary>
    private static IEnumerable<string> PartNumbers(Connector connector) =>
        connector.Parts.Concat(connector.Mates).Select(part => part.Split(' ', '(')[0]);
}
