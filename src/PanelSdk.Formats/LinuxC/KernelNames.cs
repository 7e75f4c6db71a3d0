namespace PanelSdk.Formats;

/// <summary>What the kernel's headers define for a panel driver, with the values of Linux 6.1.</summary>
internal static class KernelNames
{
    public const string ConnectorPrefix = "DRM_MODE_CONNECTOR_";
    public const long PreferredMode = 1 << 3;

    /// <summary>After drm_modes.h. The simple mode has a size and no timing.</summary>
    public const string Macros = """
        #define DRM_MODE(label, kind, khz, h0, h1, h2, h3, skew, v0, v1, v2, v3, scans, bits) \
            .name = label, .type = (kind), .clock = (khz), .flags = (bits), .hskew = (skew), .vscan = (scans), \
            .hdisplay = (h0), .hsync_start = (h1), .hsync_end = (h2), .htotal = (h3), \
            .vdisplay = (v0), .vsync_start = (v1), .vsync_end = (v2), .vtotal = (v3)
        #define DRM_SIMPLE_MODE(width, height, ...) .hdisplay = (width), .vdisplay = (height)
        """;

    /// <summary>From drm_mode.h.</summary>
    public static IReadOnlyList<(string Name, long Code, PanelInterface Interface)> Connectors { get; } =
    [
        ($"{ConnectorPrefix}LVDS", 7, PanelInterface.Lvds),
        ($"{ConnectorPrefix}eDP", 14, PanelInterface.Edp),
        ($"{ConnectorPrefix}DSI", 16, PanelInterface.MipiDsi),
        ($"{ConnectorPrefix}DPI", 17, PanelInterface.Rgb),
        ($"{ConnectorPrefix}SPI", 19, PanelInterface.Spi),
    ];

    /// <summary>From drm_mipi_dsi.h. A format's place here is its value.</summary>
    public static IReadOnlyList<(string Name, SourceLink Depth)> DsiFormats { get; } =
    [
        ("MIPI_DSI_FMT_RGB888", new() { BitsPerColor = 8 }),
        ("MIPI_DSI_FMT_RGB666", new() { BitsPerColor = 6, BitsPerPixel = 24 }),
        ("MIPI_DSI_FMT_RGB666_PACKED", new() { BitsPerColor = 6 }),
        ("MIPI_DSI_FMT_RGB565", new() { BitsPerPixel = 16 }),
    ];

    public static IReadOnlyDictionary<string, long> Values { get; } = All().ToDictionary();

    private static IEnumerable<(string Name, long Value)> All() =>
        [
            ("DRM_MODE_TYPE_PREFERRED", PreferredMode),
            ("DRM_MODE_TYPE_USERDEF", 1 << 5),
            ("DRM_MODE_TYPE_DRIVER", 1 << 6),
            .. KernelFlags.All.SelectMany(flags => flags.Values),
            .. Connectors.Select(connector => (connector.Name, connector.Code)),
            .. DsiFormats.Select((format, index) => (format.Name, (long)index)),
            .. LinuxBusFormat.All.Select(format => (format.Macro, (long)format.Code)),
        ];
}
