namespace PanelSdk.Specs;

/// <summary>Reads how pixels reach the panel.</summary>
internal static class LinkReader
{
    public static readonly string[] Keys =
    [
        "section",
        "bits-per-color",
        "lanes",
        "areas",
        "byte-mode",
        "mappings",
        "eye-mask",
    ];

    public static readonly (string, PanelInterface)[] Interfaces =
    [
        ("lvds", PanelInterface.Lvds),
        ("v-by-one", PanelInterface.VByOne),
        ("usi-t", PanelInterface.UsiT),
        ("mini-lvds", PanelInterface.MiniLvds),
        ("edp", PanelInterface.Edp),
        ("mipi-dsi", PanelInterface.MipiDsi),
        ("rgb", PanelInterface.Rgb),
        ("other", PanelInterface.Other),
    ];

    private const int MostLanes = 64;

    public static LinkSpec Read(Field? field, ReadContext context)
    {
        var keys = field?.Keys(Keys);
        var link = new LinkSpec(
            keys?.Text("section"),
            keys?["bits-per-color"]?.Choice(("6", 6), ("8", 8), ("10", 10)),
            keys?["lanes"]?.WholeNumber(1, MostLanes),
            keys?["areas"]?.WholeNumber(1, MostLanes) ?? 1,
            keys?["byte-mode"]?.WholeNumber(3, 5),
            (keys?["mappings"]?.Items() ?? [])
                .Select(item => item.Choice(("vesa", LvdsMapping.Vesa), ("jeida", LvdsMapping.Jeida)))
                .OfType<LvdsMapping>()
                .Distinct()
                .ToValueList(),
            (keys?["eye-mask"]?.Entries() ?? []).Select(ReadCorner).ToValueList(),
            context.Notes.On("link")
        );
        if (link.Lanes % link.Areas is > 0)
        {
            context.Report(
                SpecFault.Contradiction,
                "link.areas",
                "Each area has an equal share of the lanes, so 'lanes' must be a multiple of 'areas'."
            );
        }

        if (link.BitsPerColor * 3 > link.ByteMode * 8)
        {
            context.Report(
                SpecFault.Contradiction,
                "link.byte-mode",
                "A pixel of 10 bits a colour does not fit in 3 bytes. Use 'byte-mode: 4'."
            );
        }

        return link;
    }

    /// <summary>The interface as a spec file spells it.</summary>
    public static string NameOf(PanelInterface kind) => Interfaces.First(known => known.Item2 == kind).Item1;

    /// <summary>An LVDS pair carries 7 bits a clock. A V-by-One lane carries its bytes in 8b/10b code.</summary>
    public static int? BitsPerClock(PanelInterface kind, LinkSpec link) =>
        kind switch
        {
            PanelInterface.Lvds => 7,
            PanelInterface.VByOne => link.ByteMode * 10,
            _ => null,
        };

    private static EyeMaskCorner ReadCorner(Field corner)
    {
        var keys = corner.Keys("x", "y");
        return new(
            corner.Key,
            QuantityReader.ReadIn(keys.Required("x", "0.25 UI"), PanelUnit.UnitIntervals) ?? 0,
            QuantityReader.ReadIn(keys.Required("y", "50 mV"), PanelUnit.Millivolts) ?? 0
        );
    }
}
