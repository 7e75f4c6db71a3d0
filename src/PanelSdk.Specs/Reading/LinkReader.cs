namespace PanelSdk.Specs;

/// <summary>Reads how pixels reach the panel.</summary>
internal static class LinkReader
{
    public static readonly string[] Keys =
    [
        "section",
        "bits-per-color",
        "lanes",
        "lane-rate",
        "clocks-per-pixel",
        "areas",
        "byte-mode",
        "mappings",
        "eye-mask",
        .. SignalingReader.Keys,
    ];

    private const int MostLanes = 64;
    private const int LvdsBitsPerClock = 7;

    // A V-by-One lane carries its bytes in 8b/10b code.
    private const int VByOneBitsPerByte = 10;

    private static readonly string[] CornerKeys = ["x", "y"];

    public static readonly WordTable<LvdsMapping> Mappings = new()
    {
        { "vesa", LvdsMapping.Vesa },
        { "jeida", LvdsMapping.Jeida },
    };

    /// <summary>A file without a link has one that says nothing.</summary>
    public static LinkSpec Read(Field? field, ReadContext context)
    {
        var keys = field?.Keys(Keys);
        var depth = ColorDepthReader.Read(keys?["bits-per-color"]);
        var link = new LinkSpec(
            Section: keys?.Text("section"),
            BitsPerColor: depth?.PerColor,
            Lanes: keys?["lanes"]?.WholeNumber(least: 1, most: MostLanes),
            Areas: keys?["areas"]?.WholeNumber(least: 1, most: MostLanes) ?? 1,
            ByteMode: keys?["byte-mode"]?.WholeNumber(least: 3, most: 5),
            Mappings: ReadMappings(keys?["mappings"]),
            EyeMask: ReadEyeMask(keys?["eye-mask"]),
            Note: context.Notes.On("link")
        )
        {
            Signaling = SignalingReader.Read(keys),
            BitsPerPixel = depth?.PerPixel,
        };
        link = LinkRateReader.Read(keys, link);
        LinkChecks.Check(link, context);
        return link;
    }

    /// <summary>What one pair or lane carries in a clock. Null where that is not known.</summary>
    public static int? BitsPerClock(PanelInterface kind, LinkSpec link) =>
        kind switch
        {
            PanelInterface.Lvds => LvdsBitsPerClock,
            PanelInterface.VByOne => link.ByteMode * VByOneBitsPerByte,
            _ => null,
        };

    private static ValueList<LvdsMapping> ReadMappings(Field? list)
    {
        var items = list?.Items() ?? [];
        var mappings = items.Select(item => item.Choice(Mappings)).OfType<LvdsMapping>();
        return mappings.Distinct().ToValueList();
    }

    private static ValueList<EyeMaskCorner> ReadEyeMask(Field? map)
    {
        var corners = map?.Entries() ?? [];
        return corners.Select(ReadCorner).ToValueList();
    }

    private static EyeMaskCorner ReadCorner(Field corner)
    {
        var keys = corner.Keys(CornerKeys);
        var unitIntervals = QuantityReader.ReadIn(keys.Required("x", example: "0.25 UI"), PanelUnit.UnitIntervals);
        var millivolts = QuantityReader.ReadIn(keys.Required("y", example: "50 mV"), PanelUnit.Millivolts);
        return new EyeMaskCorner(corner.Key, unitIntervals ?? 0, millivolts ?? 0);
    }
}
