namespace PanelSdk.Formats;

/// <summary>Reads a panel node's interface, depth and mapping. What no source of them gives stays unstated.</summary>
internal static class LinuxLinkImport
{
    private const int MostBitsPerColor = 16;
    private const int MostDsiLanes = 8;

    private static readonly Dictionary<string, DataMapping> DataMappings = new(StringComparer.OrdinalIgnoreCase)
    {
        ["jeida-18"] = new DataMapping(LvdsMapping.Jeida, BitsPerColor: 6),
        ["jeida-24"] = new DataMapping(LvdsMapping.Jeida, BitsPerColor: 8),
        ["jeida-30"] = new DataMapping(LvdsMapping.Jeida, BitsPerColor: 10),
        ["vesa-24"] = new DataMapping(LvdsMapping.Vesa, BitsPerColor: 8),
        ["vesa-30"] = new DataMapping(LvdsMapping.Vesa, BitsPerColor: 10),
        ["spwg-18"] = new DataMapping(LvdsMapping.Jeida, BitsPerColor: 6),
        ["spwg-24"] = new DataMapping(LvdsMapping.Vesa, BitsPerColor: 8),
    };

    // The names of i.MX's parallel display, and the bus formats that its driver takes them for.
    private static readonly Dictionary<string, string> ParallelFormats = new()
    {
        ["rgb24"] = "MEDIA_BUS_FMT_RGB888_1X24",
        ["rgb565"] = "MEDIA_BUS_FMT_RGB565_1X16",
        ["bgr666"] = "MEDIA_BUS_FMT_RGB666_1X18",
        ["lvds666"] = "MEDIA_BUS_FMT_RGB666_1X24_CPADHI",
    };

    public static void Read(DtsNode node, LinuxProperties properties, PanelDraft panel)
    {
        // The first that states a depth counts. The others stay unread, so a note names them.
        var link = ReadDataMapping(node, properties, panel.Notes)
            ?? ReadBusFormat(node, properties, panel.Notes)
            ?? ReadParallelFormat(node, properties)
            ?? ReadBitsPerColor(node, properties)
            ?? new SourceLink();
        if (properties.Flag(node, "data-mirror"))
        {
            link = link with { IsBitOrderReversed = true };
        }

        if (properties.Cell(node, "dsi,lanes") is { } lanes)
        {
            link = WithDsiLanes(link, lanes, node, panel.Notes);
        }

        panel.Link = link with { Interface = link.Interface ?? Stated.As(InterfaceOf(node, link), ValueOrigin.Read) };
    }

    /// <summary>Freescale's binding gives the two halves of a data-mapping in two properties.</summary>
    public static string? FreescaleMapping(DtsNode node, LinuxProperties properties)
    {
        if (!node.Has("fsl,data-width") || properties.Text(node, "fsl,data-mapping") is not { } mapping)
        {
            return null;
        }

        return properties.Cell(node, "fsl,data-width") is { } bits ? $"{mapping}-{Numbers.Text((decimal)bits)}" : null;
    }

    private static SourceLink? ReadDataMapping(DtsNode node, LinuxProperties properties, List<string> notes)
    {
        var name = properties.Text(node, "data-mapping") ?? FreescaleMapping(node, properties);
        if (name is null)
        {
            return null;
        }

        if (!DataMappings.TryGetValue(name, out var known))
        {
            notes.Add($"{node.Place}: the data-mapping \"{name}\" is not an LVDS mapping, and is left out.");
            return null;
        }

        return new SourceLink { Mapping = known.Mapping, BitsPerColor = known.BitsPerColor };
    }

    private static SourceLink? ReadBusFormat(DtsNode node, LinuxProperties properties, List<string> notes)
    {
        // Linux 6.1's two generic drivers do not read it.
        var isIgnored = node.Compatibles.Contains("panel-lvds") || node.Compatibles.Contains("panel-dpi");
        if (isIgnored || properties.Take(node, "bus-format") is not { } property)
        {
            return null;
        }

        // The header that defines the macros is seldom beside the file.
        if (property.Value is [_, var macro, _] && LinuxBusFormat.WithMacro(macro.Text) is { } named)
        {
            return named.Link;
        }

        if (properties.Cell(node, property.Name) is not { } code)
        {
            return null;
        }

        if (LinuxBusFormat.WithCode(code) is { } format)
        {
            return format.Link;
        }

        notes.Add($"{property.Place}: the bus-format 0x{code:x} is not one that PanelSdk knows, and is left out.");
        return null;
    }

    private static SourceLink? ReadParallelFormat(DtsNode node, LinuxProperties properties)
    {
        const string Name = "interface-pix-fmt";
        if (node.Text(Name) is not { } text || !ParallelFormats.TryGetValue(text, out var macro))
        {
            return null;
        }

        properties.Take(node, Name);
        return LinuxBusFormat.WithMacro(macro)!.Link;
    }

    private static SourceLink? ReadBitsPerColor(DtsNode node, LinuxProperties properties)
    {
        if (
            DtsValues.Optional(node["bpc"], leastCells: 1, notes: []) is not [>= 1 and <= MostBitsPerColor and var bits]
        )
        {
            return null;
        }

        properties.Take(node, "bpc");
        return new SourceLink { BitsPerColor = (int)bits };
    }

    private static SourceLink WithDsiLanes(SourceLink link, uint lanes, DtsNode node, List<string> notes)
    {
        if (lanes is >= 1 and <= MostDsiLanes && link.Mapping is null)
        {
            return link with { Interface = PanelInterface.MipiDsi, Lanes = (int)lanes };
        }

        notes.Add($"{node.Place}: dsi,lanes = <{lanes}> does not fit this link, and is left out.");
        return link;
    }

    /// <summary>A parallel bus format says nothing here: vendors give it to DSI and eDP panels too.</summary>
    private static PanelInterface? InterfaceOf(DtsNode node, SourceLink link)
    {
        if (
            link.Mapping is not null
            || node.Compatibles.Contains("panel-lvds")
            || LinuxChannelImport.IsFreescaleChannel(node)
        )
        {
            return PanelInterface.Lvds;
        }

        var isParallel = node.Compatibles.Any(name => name is "panel-dpi" or "fsl,imx-parallel-display");
        return isParallel ? PanelInterface.Rgb : null;
    }

    private sealed record DataMapping(LvdsMapping Mapping, int BitsPerColor);
}
