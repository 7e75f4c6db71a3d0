namespace PanelSdk.Formats;

/// <summary>What a reader has found so far: the parts of a <see cref="SourceSetup"/>, and what only a spec has a place for.</summary>
internal sealed class PanelDraft
{
    public string? Model { get; set; }

    public string? Vendor { get; set; }

    public decimal? WidthMillimeters { get; set; }

    public decimal? HeightMillimeters { get; set; }

    public List<StatedPins> Pins { get; } = [];

    /// <summary>The one that the file prefers comes first.</summary>
    public List<SourceTiming> Timings { get; } = [];

    public SourceLink Link { get; set; } = new();

    public List<SourceDelay> Delays { get; } = [];

    /// <summary>The delays belong to the panel on any board, so a drafted spec takes each as a minimum.</summary>
    public bool AreDelaysThePanels { get; set; }

    /// <summary>What is wrong or in doubt whatever the panel, such as a node that its driver would refuse.</summary>
    public List<SetupFinding> Findings { get; } = [];

    /// <summary>What could not be read, or was left out.</summary>
    public List<string> Notes { get; } = [];

    public SourceSetup ToSetup() =>
        new()
        {
            Timings = Timings.ToValueList(),
            Link = Link,
            Delays = Delays.ToValueList(),
            Notes = Notes.Distinct().ToValueList(),
            FindingsOfReader = Findings.ToValueList(),
        };
}
