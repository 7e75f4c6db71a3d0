namespace PanelSdk.Formats;

/// <summary>A panel's format in Linux's media-bus-format.h.</summary>
/// <param name="Name">The macro's name, without the start that all share.</param>
/// <param name="Code">The macro's value.</param>
/// <param name="BitsPerColor">Null where the colours differ in depth.</param>
/// <param name="Mapping">Null unless it is an LVDS format.</param>
internal sealed record LinuxBusFormat(string Name, uint Code, int? BitsPerColor, LvdsMapping? Mapping = null)
{
    // Among parallel formats of one depth, the plain one comes first.
    public static readonly LinuxBusFormat[] All =
    [
        new("RGB565_1X16", 0x1017, BitsPerColor: null) { BitsPerPixel = 16 },
        new("RGB666_1X18", 0x1009, 6),
        new("RGB666_1X24_CPADHI", 0x1015, 6),
        new("RGB888_1X24", 0x100a, 8),
        new("RGB101010_1X30", 0x1018, 10),
        // Linux's own name for this one is jeida-18.
        new("RGB666_1X7X3_SPWG", 0x1010, 6, LvdsMapping.Jeida),
        new("RGB888_1X7X4_SPWG", 0x1011, 8, LvdsMapping.Vesa),
        new("RGB888_1X7X4_JEIDA", 0x1012, 8, LvdsMapping.Jeida),
    ];

    public int? BitsPerPixel { get; private init; }

    public string Macro => $"MEDIA_BUS_FMT_{Name}";

    /// <summary>What the format says of a link.</summary>
    public SourceLink Link =>
        new()
        {
            Mapping = Stated.As(Mapping, ValueOrigin.Read),
            BitsPerColor = Stated.As(BitsPerColor, ValueOrigin.Read),
            BitsPerPixel = Stated.As(BitsPerPixel, ValueOrigin.Read),
        };

    public static LinuxBusFormat? WithCode(uint code) => Array.Find(All, format => format.Code == code);

    public static LinuxBusFormat? WithMacro(string macro) => Array.Find(All, format => format.Macro == macro);

    public static LinuxBusFormat? ParallelFor(SourceLink link)
    {
        var bitsPerPixel = link.BitsPerPixel?.Value;
        var bitsPerColor = bitsPerPixel is null ? link.BitsPerColor?.Value : null;
        return Array.Find(All, format =>
            format.Mapping is null && format.BitsPerPixel == bitsPerPixel && format.BitsPerColor == bitsPerColor
        );
    }
}
