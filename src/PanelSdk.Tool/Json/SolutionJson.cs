namespace PanelSdk.Tool;

/// <summary>What <c>solve</c> prints.</summary>
internal sealed class SolutionJson(ModeSpec mode, double wantedHz, TimingSolution solution, string? exportOptions)
{
    public string Model => mode.Model;

    public string Mode => mode.Name;

    public double FrameRateHz => wantedHz;

    public IEnumerable<SolvedTimingJson> Timings =>
        solution.Timings.Select(timing => new SolvedTimingJson(timing, wantedHz));

    public string? Reason => solution.Reason;

    public string? ExportOptions => exportOptions;
}

internal sealed class SolvedTimingJson(PanelTiming timing, double wantedHz)
{
    public double FrameRateHz => timing.FrameRateHz;

    public int HTotalClocks => timing.HTotalClocks;

    public int VTotalLines => timing.VTotalLines;

    public double ClockHz => timing.ClockHz;

    public double PixelClockHz => timing.PixelClockHz;

    public Porches? HPorches => timing.HPorches;

    public Porches? VPorches => timing.VPorches;

    public double ErrorPpm => SolveCommand.ErrorPpm(timing, wantedHz);
}
