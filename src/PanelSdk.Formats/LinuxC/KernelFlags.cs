namespace PanelSdk.Formats;

/// <summary>The two flags that give one signal's polarity, or one clock edge.</summary>
/// <param name="Low">Active low, or sampled on the falling edge.</param>
/// <param name="High">Active high, or sampled on the rising edge.</param>
internal sealed record FlagPair(string Low, string High);

/// <summary>One of the kernel's three sets of flags, and what each flag means for the panel.</summary>
/// <param name="Prefix">The start that all its names share.</param>
/// <param name="Bits">Each name's place here is the number of its bit.</param>
internal sealed record KernelFlags(string Prefix, string[] Bits)
{
    /// <summary>Of a drm_display_mode, from drm_mode.h.</summary>
    public static KernelFlags Mode { get; } =
        new(
            "DRM_MODE_FLAG_",
            [
                "PHSYNC",
                "NHSYNC",
                "PVSYNC",
                "NVSYNC",
                "INTERLACE",
                "DBLSCAN",
                "CSYNC",
                "PCSYNC",
                "NCSYNC",
                "HSKEW",
                "BCAST",
                "PIXMUX",
                "DBLCLK",
                "CLKDIV2",
            ]
        )
        {
            HSync = new(Low: "NHSYNC", High: "PHSYNC"),
            VSync = new(Low: "NVSYNC", High: "PVSYNC"),
            OtherScans = ["INTERLACE", "DBLSCAN", "DBLCLK", "CLKDIV2"],
        };

    /// <summary>Of a display_timing, from display_timing.h. Its edges are those on which the source drives.</summary>
    public static KernelFlags Timing { get; } =
        new(
            "DISPLAY_FLAGS_",
            [
                "HSYNC_LOW",
                "HSYNC_HIGH",
                "VSYNC_LOW",
                "VSYNC_HIGH",
                "DE_LOW",
                "DE_HIGH",
                "PIXDATA_POSEDGE",
                "PIXDATA_NEGEDGE",
                "INTERLACED",
                "DOUBLESCAN",
                "DOUBLECLK",
                "SYNC_POSEDGE",
                "SYNC_NEGEDGE",
            ]
        )
        {
            HSync = new(Low: "HSYNC_LOW", High: "HSYNC_HIGH"),
            VSync = new(Low: "VSYNC_LOW", High: "VSYNC_HIGH"),
            De = new(Low: "DE_LOW", High: "DE_HIGH"),
            DataEdge = new(Low: "PIXDATA_POSEDGE", High: "PIXDATA_NEGEDGE"),
            SyncEdge = new(Low: "SYNC_POSEDGE", High: "SYNC_NEGEDGE"),
            OtherScans = ["INTERLACED", "DOUBLESCAN", "DOUBLECLK"],
        };

    /// <summary>Of bus_flags, from drm_connector.h. To drive on one edge is to sample on the other.</summary>
    public static KernelFlags Bus { get; } =
        new(
            "DRM_BUS_FLAG_",
            [
                "DE_LOW",
                "DE_HIGH",
                "PIXDATA_SAMPLE_NEGEDGE",
                "PIXDATA_SAMPLE_POSEDGE",
                "DATA_MSB_TO_LSB",
                "DATA_LSB_TO_MSB",
                "SYNC_SAMPLE_NEGEDGE",
                "SYNC_SAMPLE_POSEDGE",
                "SHARP_SIGNALS",
            ]
        )
        {
            De = new(Low: "DE_LOW", High: "DE_HIGH"),
            DataEdge = new(Low: "PIXDATA_SAMPLE_NEGEDGE", High: "PIXDATA_SAMPLE_POSEDGE"),
            SyncEdge = new(Low: "SYNC_SAMPLE_NEGEDGE", High: "SYNC_SAMPLE_POSEDGE"),
            Aliases =
            [
                ("PIXDATA_DRIVE_POSEDGE", "PIXDATA_SAMPLE_NEGEDGE"),
                ("PIXDATA_DRIVE_NEGEDGE", "PIXDATA_SAMPLE_POSEDGE"),
                ("SYNC_DRIVE_POSEDGE", "SYNC_SAMPLE_NEGEDGE"),
                ("SYNC_DRIVE_NEGEDGE", "SYNC_SAMPLE_POSEDGE"),
            ],
        };

    public static IReadOnlyList<KernelFlags> All { get; } = [Mode, Timing, Bus];

    public FlagPair? HSync { get; private init; }

    public FlagPair? VSync { get; private init; }

    public FlagPair? De { get; private init; }

    public FlagPair? DataEdge { get; private init; }

    public FlagPair? SyncEdge { get; private init; }

    /// <summary>The flags of timings that are not progressive, or do not send each pixel once.</summary>
    public string[] OtherScans { get; private init; } = [];

    public IEnumerable<(string Name, long Value)> Values =>
        Bits.Select(name => (Prefix + name, MaskOf(name)))
            .Concat(Aliases.Select(alias => (Prefix + alias.Name, MaskOf(alias.Same))));

    private (string Name, string Same)[] Aliases { get; init; } = [];

    public long MaskOf(string name) => 1L << Array.IndexOf(Bits, name);

    /// <summary>The flags for those of the polarities that this set can hold.</summary>
    public List<string> NamesFor(Signaling signaling)
    {
        string?[] names =
        [
            Pick(HSync, signaling.HSyncPolarity, ActiveLevel.High),
            Pick(VSync, signaling.VSyncPolarity, ActiveLevel.High),
            Pick(De, signaling.DePolarity, ActiveLevel.High),
            Pick(DataEdge, signaling.ClockEdge, SamplingEdge.Rising),
        ];
        return [.. names.OfType<string>()];
    }

    private string? Pick<T>(FlagPair? pair, T? value, T high)
        where T : struct, Enum =>
        pair is null || value is null ? null : Prefix + (value.Equals(high) ? pair.High : pair.Low);
}
