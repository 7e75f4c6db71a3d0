namespace PanelSdk.Formats;

/// <summary>Reads how many LVDS channels drive a panel, from its ports or from the bridge that sends to it.</summary>
internal sealed class LinuxChannelImport(DtsNode node, DtsTree tree, LinuxProperties properties, PanelDraft panel)
{
    private const string OddPixels = "dual-lvds-odd-pixels";
    private const string EvenPixels = "dual-lvds-even-pixels";

    // Mainline's name for i.MX, NXP's own, and Rockchip's own.
    private static readonly string[] DualChannelFlags = ["fsl,dual-channel", "split-mode", "dual-channel"];

    public static bool IsPortOrEndpoint(DtsNode candidate) => candidate.Name.Split('@')[0] is "port" or "endpoint";

    public static bool IsFreescaleChannel(DtsNode candidate) =>
        candidate.Has("fsl,data-mapping") || candidate.Name.StartsWith("lvds-channel", StringComparison.Ordinal);

    public void Read(LinuxDriverCheck driver)
    {
        var ports = node.SelfAndDescendants()
            .Where(IsMarkedPort)
            .OrderBy(port => port.Name, StringComparer.Ordinal)
            .ToList();
        if (ports.Count > 0)
        {
            ReadPorts(ports, driver);
        }
        else if (panel.Link.Interface?.Value == PanelInterface.Lvds)
        {
            ReadBridge(driver);
        }
    }

    private static bool IsMarkedPort(DtsNode port) => port.Has(OddPixels) || port.Has(EvenPixels);

    private static bool IsDualBridge(DtsNode bridge) =>
        DualChannelFlags.Any(bridge.Has) || bridge.Text("rockchip,output") == "duallvds";

    private void ReadPorts(List<DtsNode> ports, LinuxDriverCheck driver)
    {
        panel.Link = panel.Link with { Interface = PanelInterface.Lvds, Lanes = 2 };
        var odd = ports.FindAll(port => properties.Flag(port, OddPixels));
        var even = ports.FindAll(port => properties.Flag(port, EvenPixels));
        if (ports.Count != 2 || odd.Count != 1 || even.Count != 1)
        {
            driver.Refuse(node, $"Linux takes two channels only if one port has {OddPixels} and another {EvenPixels}.");
            return;
        }

        // Linux counts pixels from 1, so the odd ones belong on the first port.
        if (even[0] == ports[0])
        {
            panel.Link = panel.Link with { AreChannelsSwapped = true };
        }
    }

    private void ReadBridge(LinuxDriverCheck driver)
    {
        var bridges = RemoteEndpoints().Append(node).SelectMany(inner => inner.SelfAndAncestors());
        if (bridges.Any(IsDualBridge))
        {
            Array.ForEach(DualChannelFlags, flag => properties.Take(node, flag));
            panel.Link = panel.Link with { Lanes = 2 };
        }
        else if (DefaultsToOneChannel(driver))
        {
            panel.Link = panel.Link with { Lanes = new Stated<int>(1, ValueOrigin.FilledIn) };
            panel.Notes.Add($"{node.Place}: nothing in the file asks for a second LVDS channel, so Linux drives one.");
        }
    }

    private bool DefaultsToOneChannel(LinuxDriverCheck driver)
    {
        if (IsFreescaleChannel(node))
        {
            // A channel that was cut out of its bridge has lost the bridge's flag.
            return node.Parent is { } bridge && bridge != tree.Root;
        }

        // A dual bridge that the file does not link to the panel may still be the one that drives it.
        var showsItsPorts = node.SelfAndDescendants().Any(IsPortOrEndpoint) || driver.IsWhole(node);
        var mayHaveDualBridge = !RemoteEndpoints().Any() && tree.Nodes.Any(IsDualBridge);
        return node.Compatibles.Contains("panel-lvds") && showsItsPorts && !mayHaveDualBridge;
    }

    private IEnumerable<DtsNode> RemoteEndpoints() =>
        node.SelfAndDescendants()
            .Select(endpoint => endpoint["remote-endpoint"])
            .OfType<DtsProperty>()
            .Select(tree.Target)
            .OfType<DtsNode>()
            .Where(remote => remote.Parent is not null);
}
