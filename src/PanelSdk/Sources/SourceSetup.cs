namespace PanelSdk;

/// <summary>
/// What a video source sends: its timings, its link and its power delays. Every reader of a format makes one, and every
/// writer takes one. Any part may be absent, and it may be illegal: <see cref="Check"/> judges it.
/// </summary>
public sealed record SourceSetup
{
    /// <summary>The timings, the preferred one first.</summary>
    public ValueList<SourceTiming> Timings { get; init; } = ValueList<SourceTiming>.Empty;

    /// <summary>The link's settings.</summary>
    public SourceLink Link { get; init; } = new();

    /// <summary>The delays of its power sequence.</summary>
    public ValueList<SourceDelay> Delays { get; init; } = ValueList<SourceDelay>.Empty;

    /// <summary>What the file says that could not be read, or that has no place here.</summary>
    public ValueList<string> Notes { get; init; } = ValueList<string>.Empty;

    /// <summary>What its reader found out whatever the panel, such as that the file's driver would refuse it.</summary>
    internal ValueList<SetupFinding> FindingsOfReader { get; init; } = ValueList<SetupFinding>.Empty;

    /// <summary>What a source must send to give a panel this timing. What the datasheet leaves open is absent.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="timing">A timing of one of its modes.</param>
    /// <exception cref="ArgumentException">The timing is another panel's.</exception>
    public static SourceSetup For(PanelSpec panel, PanelTiming timing)
    {
        if (!panel.Modes.Contains(timing.Mode))
        {
            throw new ArgumentException(
                $"The timing is of {timing.Mode}, and the panel is {panel.Model}.",
                nameof(timing)
            );
        }

        return new()
        {
            Timings = new(DatasheetSetup.TimingOf(timing)),
            Link = DatasheetSetup.LinkOf(panel, timing.Mode),
        };
    }

    /// <summary>Judges all that both this and the panel state, and names what only one of them does.</summary>
    /// <param name="panel">The panel that it is meant to drive.</param>
    /// <param name="mode">One of the panel's modes. Null holds each timing against the mode that fits it best.</param>
    /// <exception cref="ArgumentException">The mode is not the panel's.</exception>
    public PanelReview Check(PanelSpec panel, ModeSpec? mode = null)
    {
        if (mode is not null && !panel.Modes.Contains(mode))
        {
            throw new ArgumentException($"{mode} is not one of the modes of {panel}.", nameof(mode));
        }

        return new SetupCheck(this, panel, mode is null ? panel.Modes : new[] { mode }).Run();
    }
}
