using PanelSdk.CompilerServices;

namespace PanelSdk.Controllers;

/// <summary>A timing that both ends accept, at the clock that the controller really makes.</summary>
internal sealed record JointTiming(TimingValues Values, Porches HPorches, Porches VPorches, MadeClock Clock)
{
    /// <summary>The arguments that give it, in the words of a panel's own advice.</summary>
    public string Advice =>
        $"{Numbers.Text((decimal)Clock.RequestedHz, PanelUnit.Hertz)} with front porch, sync and back porch of "
        + $"{TimingCheck.PorchesText(HPorches)} clocks and {TimingCheck.PorchesText(VPorches)} lines "
        + $"({Numbers.Rounded(Values.FrameRateHz, PanelUnit.Hertz)})";
}

/// <summary>A timing that a program or a file wants sent. It may be illegal.</summary>
/// <param name="ClockHz">The clock of one channel or lane. Null if a file does not give it.</param>
/// <param name="HTotalClocks">Clocks a line.</param>
/// <param name="VTotalLines">Lines a frame.</param>
/// <param name="HPorches">Null where only the total is given.</param>
/// <param name="VPorches">Null where only the total is given.</param>
internal sealed record WantedTiming(
    double? ClockHz,
    int HTotalClocks,
    int VTotalLines,
    Porches? HPorches,
    Porches? VPorches
)
{
    public static WantedTiming Of(ModeSpec mode, TimingValues values, Porches? hPorches, Porches? vPorches) =>
        new(
            values.ClockHz,
            values.HTotalClocks,
            values.VTotalLines,
            Given(hPorches, mode.Horizontal),
            Given(vPorches, mode.Vertical)
        );

    /// <summary>Where a sheet gives porches for one axis only, a timing's other axis has no sync pulse and only a total.</summary>
    private static Porches? Given(Porches? porches, AxisSpec axis) =>
        porches?.Sync == 0 && !axis.HasPorches ? null : porches;
}
