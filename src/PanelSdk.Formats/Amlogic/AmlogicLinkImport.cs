namespace PanelSdk.Formats;

/// <summary>Reads a node's interface, and its lvds_attr or vbyone_attr.</summary>
internal static class AmlogicLinkImport
{
    private const int JeidaMapping = 0;

    private const int MostLanes = 64;
    private const int FewestBytes = 3;
    private const int MostBytes = 5;

    public static void Read(DtsNode node, PanelDraft panel)
    {
        panel.Link = panel.Link with { Interface = InterfaceOf(node) };
        if (panel.Link.Interface?.Value == PanelInterface.Lvds)
        {
            ReadLvds(node["lvds_attr"], panel);
        }
        else if (panel.Link.Interface?.Value == PanelInterface.VByOne)
        {
            ReadVByOne(node["vbyone_attr"], panel);
        }
    }

    private static PanelInterface InterfaceOf(DtsNode node) =>
        node.Text("interface") switch
        {
            "lvds" => PanelInterface.Lvds,
            "vbyone" => PanelInterface.VByOne,
            "minilvds" => PanelInterface.MiniLvds,
            "mipi" => PanelInterface.MipiDsi,
            "edp" => PanelInterface.Edp,
            "ttl" or "rgb" => PanelInterface.Rgb,
            _ => PanelInterface.Other,
        };

    private static void ReadLvds(DtsProperty? attributes, PanelDraft panel)
    {
        if (DtsValues.Optional(attributes, leastCells: 2, panel.Notes) is not [var mapping, var dualPort, ..])
        {
            return;
        }

        panel.Link = panel.Link with { Mapping = mapping == JeidaMapping ? LvdsMapping.Jeida : LvdsMapping.Vesa };
        panel.Link = panel.Link with { Lanes = dualPort == 0 ? 1 : 2 };
    }

    private static void ReadVByOne(DtsProperty? attributes, PanelDraft panel)
    {
        var cells = DtsValues.Optional(attributes, leastCells: 3, panel.Notes);
        if (attributes is null || cells is not [var lanes, var regions, var byteMode, ..])
        {
            return;
        }

        if (lanes is < 1 or > MostLanes || regions is < 1 or > MostLanes || byteMode is < FewestBytes or > MostBytes)
        {
            throw attributes.Place.Error(
                $"'vbyone_attr' gives {lanes} lanes, {regions} regions and byte mode {byteMode}. "
                    + $"Give 1 to {MostLanes} lanes and regions, and a byte mode of {FewestBytes} to {MostBytes}."
            );
        }

        panel.Link = panel.Link with { Lanes = (int)lanes };
        panel.Link = panel.Link with { Areas = (int)regions };
        panel.Link = panel.Link with { ByteMode = (int)byteMode };
    }
}
