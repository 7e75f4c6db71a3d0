namespace PanelSdk;

/// <summary>One timing that a source sends or offers, in whole pixels whatever the link. It may be illegal.</summary>
/// <param name="PixelClockHz">The whole-pixel clock.</param>
/// <param name="Horizontal">In pixels.</param>
/// <param name="Vertical">In lines.</param>
public sealed record SourceTiming(SourceRange PixelClockHz, SourceAxis Horizontal, SourceAxis Vertical)
{
    /// <summary>The name that a file gives it.</summary>
    public string? Name { get; init; }

    /// <summary>Whether the source starts with this timing, so that it must suit the panel even if another does.</summary>
    public bool IsInitial { get; init; }

    /// <summary>The frame rates, where they are stated apart from the clock.</summary>
    public SourceRange? FrameRateHz { get; init; }

    /// <summary>The line rates, where they are stated apart from the clock.</summary>
    public SourceRange? LineRateHz { get; init; }

    /// <summary>The level of HSYNC during its pulse.</summary>
    public Stated<ActiveLevel>? HSyncPolarity { get; init; }

    /// <summary>The level of VSYNC during its pulse.</summary>
    public Stated<ActiveLevel>? VSyncPolarity { get; init; }

    /// <summary>The level of DE while pixels are valid.</summary>
    public Stated<ActiveLevel>? DePolarity { get; init; }

    /// <summary>The edge on which the data is meant to be sampled. The source changes it on the other one.</summary>
    public Stated<SamplingEdge>? ClockEdge { get; init; }

    /// <summary>Where it is in its file.</summary>
    internal long? Line { get; init; }

    internal IEnumerable<SourceRange> Ranges =>
        new[] { Horizontal, Vertical }
            .SelectMany(axis => new[] { axis.Total, axis.Front, axis.Sync, axis.Back })
            .Concat([PixelClockHz, FrameRateHz, LineRateHz])
            .OfType<SourceRange>();

    /// <summary>The four as a spec holds them.</summary>
    internal Signaling Signaling =>
        new()
        {
            HSyncPolarity = HSyncPolarity?.Value,
            VSyncPolarity = VSyncPolarity?.Value,
            DePolarity = DePolarity?.Value,
            ClockEdge = ClockEdge?.Value,
        };

    /// <summary>This timing, with each polarity that it lacks taken from a datasheet.</summary>
    internal SourceTiming CompletedBy(Signaling datasheet) =>
        this with
        {
            HSyncPolarity = HSyncPolarity ?? Stated.ByDatasheet(datasheet.HSyncPolarity),
            VSyncPolarity = VSyncPolarity ?? Stated.ByDatasheet(datasheet.VSyncPolarity),
            DePolarity = DePolarity ?? Stated.ByDatasheet(datasheet.DePolarity),
            ClockEdge = ClockEdge ?? Stated.ByDatasheet(datasheet.ClockEdge),
        };
}
