namespace PanelSdk;

/// <summary>Finds the connector of a replacement that each cable of the fitted panel would be plugged into.</summary>
internal static class CableMatching
{
    public static IEnumerable<CableReport> Match(PanelSpec fitted, PanelSpec replacement) =>
        fitted.Connectors.Select(connector => BestFit(connector, replacement)).OfType<CableReport>();

    private static CableReport? BestFit(Connector madeFor, PanelSpec replacement) =>
        replacement
            .Connectors.Select(connector => CableReport.Compare(madeFor, connector))
            .Where(MayFit)
            .OrderByDescending(cable => cable.SharesPartNumber)
            .ThenBy(cable => cable.Risk)
            .ThenBy(cable => cable.Differences.Count)
            .ThenByDescending(SharesName)
            .FirstOrDefault();

    /// <summary>A plug fits where the part numbers say so. Without that, it takes as many pins and the same job.</summary>
    private static bool MayFit(CableReport cable)
    {
        if (cable.SharesPartNumber)
        {
            return true;
        }

        if (ContactCount(cable.MadeFor) != ContactCount(cable.PluggedInto))
        {
            return false;
        }

        var bothCarryVideo = HasPairs(cable.MadeFor) && HasPairs(cable.PluggedInto);
        var isPartUnknown = cable.MadeFor.Parts.Count == 0 || cable.PluggedInto.Parts.Count == 0;
        return SharesName(cable) || bothCarryVideo || isPartUnknown;
    }

    private static int ContactCount(Connector connector) => connector.Pins.Count(pin => !pin.IsMountingPad);

    private static bool SharesName(CableReport cable) => Lookup.Same(cable.MadeFor.Name, cable.PluggedInto.Name);

    private static bool HasPairs(Connector connector) => connector.Pins.Any(pin => pin.Role == PinRole.Differential);
}
