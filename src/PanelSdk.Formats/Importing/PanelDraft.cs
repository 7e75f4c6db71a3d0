namespace PanelSdk.Formats;

/// <summary>A value as a source gives it. A bound is there only if the source states a range.</summary>
internal sealed record StatedRange(decimal? Min, decimal? Typ, decimal? Max)
{
    public static StatedRange Only(decimal typical) => new(null, typical, null);
}

/// <summary>One axis in whole pixels or lines. It has a total, or all three porches, or both.</summary>
internal sealed record StatedAxis(
    int Active,
    StatedRange? Total = null,
    StatedRange? Front = null,
    StatedRange? Sync = null,
    StatedRange? Back = null
)
{
    public decimal? TypicalTotal => Total?.Typ ?? (Active + Front?.Typ + Sync?.Typ + Back?.Typ);
}

/// <summary>A timing of a source, in whole pixels whatever the link.</summary>
/// <param name="Name">A name that the source gives it. Null takes one from its size.</param>
/// <param name="Line">Where it is in the source.</param>
/// <param name="PixelClockHz">The whole-pixel clock.</param>
/// <param name="Horizontal">In pixels.</param>
/// <param name="Vertical">In lines.</param>
/// <param name="FrameRateHz">Where the source states it.</param>
/// <param name="LineRateHz">Where the source states it.</param>
/// <param name="PixelsPerClock">Where the source tells its channels or lanes.</param>
internal sealed record StatedTiming(
    string? Name,
    long? Line,
    StatedRange PixelClockHz,
    StatedAxis Horizontal,
    StatedAxis Vertical,
    StatedRange? FrameRateHz = null,
    StatedRange? LineRateHz = null,
    int PixelsPerClock = 1
);

/// <summary>A row of a pin table.</summary>
internal sealed record StatedPins(string Connector, int First, int Last, string Name, string? Description, long Line);

/// <summary>What an importer found. The timing that the source prefers comes first.</summary>
internal sealed class PanelDraft
{
    public string? Model { get; set; }

    public string? Vendor { get; set; }

    public PanelInterface Interface { get; set; }

    public int? BitsPerColor { get; set; }

    public int? Lanes { get; set; }

    public int? Areas { get; set; }

    public int? ByteMode { get; set; }

    public LvdsMapping? Mapping { get; set; }

    public decimal? WidthMillimeters { get; set; }

    public decimal? HeightMillimeters { get; set; }

    public List<StatedTiming> Timings { get; } = [];

    public List<StatedPins> Pins { get; } = [];

    /// <summary>What could not be read, or was left out.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Checks more of the source than its timings against a panel, such as its power steps.</summary>
    public Func<PanelSpec, IEnumerable<SettingCheck>>? CheckSettings { get; set; }
}
