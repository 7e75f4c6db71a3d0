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

        var pinCount = Math.Max(madeFor.Pins.Count, pluggedInto.Pins.Count);
        Differences = Enumerable
            .Range(1, pinCount)
            .Select(number => new PinComparison(madeFor, pluggedInto, number).Difference())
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

    /// <summary>A part's number is the first word of its entry.</summary>
    private static IEnumerable<string> PartNumbers(Connector connector) =>
        connector.Parts.Concat(connector.Mates).Select(part => part.Split(' ', '(')[0]);
}
