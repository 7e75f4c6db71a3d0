namespace PanelSdk.Formats;

/// <summary>Reads a node's interface, and the property that has that interface's settings.</summary>
internal sealed class AmlogicLinkImport(AmlogicNode node, PanelDraft panel)
{
    private const int MostLanes = 64;
    private const int FewestBytes = 3;
    private const int MostBytes = 5;
    private const int UsiTProtocol = 0x12;

    public void Read()
    {
        panel.Link = panel.Link with { Interface = PanelInterface.Other };
        switch (node.Text("interface"))
        {
            case "lvds":
                ReadLvds();
                break;
            case "vbyone":
                ReadVByOne();
                break;
            case "minilvds":
                ReadMiniLvds();
                break;
            case "p2p":
                ReadPointToPoint();
                break;
            case "mipi":
                ReadLanes(PanelInterface.MipiDsi, "mipi_attr", cellCount: 8);
                break;
            case "edp":
                ReadLanes(PanelInterface.Edp, "edp_attr", cellCount: 9);
                break;
            case "rgb":
                ReadRgb();
                break;
            case "ttl":
                // Older drivers have this name for RGB, with other cells.
                panel.Link = panel.Link with { Interface = PanelInterface.Rgb };
                break;
            case null when !node.Source.Has("interface"):
                node.Lacks("interface", "the node has no 'interface'");
                break;
            case var other:
                node.Note("interface", $"a spec has no name for the interface '{other}', so it is 'other'.");
                break;
        }
    }

    // The driver looks only at a flag's lowest bit.
    private static bool IsSet(List<uint> cells, int index) => (cells.ElementAtOrDefault(index) & 1) == 1;

    private void ReadLvds()
    {
        const string Name = "lvds_attr";
        panel.Link = panel.Link with { Interface = PanelInterface.Lvds };
        var cells = node.Required(Name, cellCount: 5);
        if (cells is [var mapping, ..])
        {
            panel.Link = panel.Link with { Mapping = MappingOf(mapping) };
        }

        var isDualPort = IsSet(cells, index: 1);
        if (cells.Count > 1)
        {
            panel.Link = panel.Link with { Lanes = isDualPort ? 2 : 1 };
        }

        if (isDualPort && cells.Count > 3)
        {
            panel.Link = panel.Link with { AreChannelsSwapped = IsSet(cells, index: 3) };
        }

        ReportWiring(Name, IsSet(cells, index: 2), "swaps P and N");
        ReportWiring(Name, !isDualPort && IsSet(cells, index: 3), "sends its one channel on the second port");
        ReportWiring(Name, IsSet(cells, index: 4), "reverses the order of the pairs");
    }

    private Stated<LvdsMapping>? MappingOf(uint cell)
    {
        switch (cell)
        {
            case 0:
                return LvdsMapping.Jeida;
            case 1 or 2:
                return LvdsMapping.Vesa;
            default:
                node.Note("lvds_attr", $"the mapping {cell} is left out. Give 0 for JEIDA, or 1 or 2 for VESA.");
                return null;
        }
    }

    private void ReadVByOne()
    {
        const string Name = "vbyone_attr";
        var cells = node.Required(Name, cellCount: 4);
        panel.Link = panel.Link with
        {
            Interface = PanelInterface.VByOne,
            Lanes = Count(Name, cells, index: 0, "lane count", least: 1, MostLanes),
            Areas = Count(Name, cells, index: 1, "region count", least: 1, MostLanes),
            ByteMode = Count(Name, cells, index: 2, "byte mode", FewestBytes, MostBytes),
        };
    }

    private void ReadMiniLvds()
    {
        panel.Link = panel.Link with { Interface = PanelInterface.MiniLvds, CellLinkName = "mini-LVDS" };
        ReadCellLink("minilvds_attr");
    }

    private void ReadPointToPoint()
    {
        var isUsiT = ReadCellLink("p2p_attr") is [UsiTProtocol, ..];
        panel.Link = panel.Link with
        {
            Interface = isUsiT ? PanelInterface.UsiT : PanelInterface.Other,
            CellLinkName = isUsiT ? "USI-T" : "P2P",
        };
        if (!isUsiT)
        {
            node.Note("interface", "a spec has no name for this P2P link, so its interface is 'other'.");
        }
    }

    /// <summary>The chip is the timing controller here, and its pairs go to the cell's source drivers.</summary>
    private List<uint> ReadCellLink(string name)
    {
        var cells = node.Required(name, cellCount: 6);
        if (cells.Count > 0)
        {
            node.Note(name, $"the number and the order of the pairs in '{name}' are not read.");
        }

        ReportWiring(name, IsSet(cells, index: 4), "swaps P and N");
        ReportWiring(name, IsSet(cells, index: 5), "reverses the order of the bits");
        return cells;
    }

    private void ReadLanes(PanelInterface kind, string name, int cellCount)
    {
        var cells = node.Required(name, cellCount);
        var lanes = Count(name, cells, index: 0, "lane count", least: 1, MostLanes);
        panel.Link = panel.Link with { Interface = kind, Lanes = lanes };
        if (cells.Count > 1)
        {
            node.Note(name, $"only the lane count of '{name}' is read.");
        }
    }

    private void ReadRgb()
    {
        const string Name = "rgb_attr";
        panel.Link = panel.Link with { Interface = PanelInterface.Rgb };
        var cells = node.Required(Name, cellCount: 6);
        if (cells.Count > 0)
        {
            node.Note(Name, $"the type, the clock polarity and the choice of DE or sync in '{Name}' are not read.");
        }

        ReportWiring(Name, IsSet(cells, index: 4), "swaps red and blue");
        ReportWiring(Name, IsSet(cells, index: 5), "reverses the order of the bits");
    }

    private Stated<int>? Count(string name, List<uint> cells, int index, string meaning, int least, int most)
    {
        if (index >= cells.Count)
        {
            return null;
        }

        if (cells[index] < least || cells[index] > most)
        {
            node.Note(name, $"the {meaning} of '{name}', {cells[index]}, is left out. Give {least} to {most}.");
            return null;
        }

        return (int)cells[index];
    }

    /// <summary>A swap makes up for the board's layout, which the node does not show.</summary>
    private void ReportWiring(string name, bool isSet, string action)
    {
        if (isSet)
        {
            node.NotJudged("Wiring", name, $"'{name}' {action}. That is right only if the board is wired so.");
            node.Note(name, $"'{name}' {action}, which a spec or an export does not keep.");
        }
    }
}
