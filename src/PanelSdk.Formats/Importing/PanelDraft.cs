namespace PanelSdk.Formats;

/// <summary>What an importer found. The timing that the file prefers comes first.</summary>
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

    /// <summary>Checks more of the file than its timings against a panel, such as its power steps.</summary>
    public Func<PanelSpec, IEnumerable<SettingCheck>>? CheckSettings { get; set; }
}
