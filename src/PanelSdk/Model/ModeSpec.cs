namespace PanelSdk;

/// <summary>One timing table of a datasheet. Horizontal values count clocks; vertical values count lines.</summary>
/// <param name="Model">The panel's model.</param>
/// <param name="Name">The mode's name: <c>Fhd60</c>.</param>
/// <param name="PixelsPerClock">The LVDS channels or V-by-One lanes in use.</param>
/// <param name="Horizontal">The limits of a line.</param>
/// <param name="Vertical">The limits of a frame.</param>
/// <param name="ClockHz">The clock of one channel or lane.</param>
/// <param name="FrameRateHz">Frames a second, where the sheet limits them.</param>
/// <param name="LineRateHz">Lines a second, where the sheet limits them.</param>
/// <param name="BitsPerClock">Bits on one pair in one clock, where the kind of link tells.</param>
/// <param name="Section">The datasheet's section.</param>
/// <param name="Description">What the mode is for.</param>
/// <param name="Note">The errata and gaps that touch the mode as a whole.</param>
public sealed partial record ModeSpec(
    string Model,
    string Name,
    int PixelsPerClock,
    AxisSpec Horizontal,
    AxisSpec Vertical,
    Limit ClockHz,
    Limit? FrameRateHz = null,
    Limit? LineRateHz = null,
    int? BitsPerClock = null,
    string? Section = null,
    string? Description = null,
    string? Note = null
)
{
    /// <summary>The picture's width.</summary>
    public int HActivePixels => Packing.ToWholePixels(Horizontal.Active);

    /// <summary>The picture's height.</summary>
    public int VActiveLines => Vertical.Active;

    /// <summary>Every limit of the mode.</summary>
    public IEnumerable<Limit> Limits =>
        new[] { ClockHz, FrameRateHz, LineRateHz, LaneBudget?.RateMbps }
            .OfType<Limit>()
            .Concat(Horizontal.Limits)
            .Concat(Vertical.Limits);

    /// <summary>The sync mode, polarities and clock edge that hold in this mode: its own, or else the link's.</summary>
    public Signaling Signaling { get; init; } = Signaling.Unstated;

    internal bool HasPorches => Horizontal.HasPorches || Vertical.HasPorches;

    /// <summary>The model and the mode's name.</summary>
    public override string ToString() => $"{Model} {Name}";
}
