using PanelSdk.Controllers;

namespace PanelSdk.Tool;

/// <summary>What <c>solve --controller</c> prints.</summary>
internal sealed class SettingsJson(ModeSpec mode, double wantedHz, ControllerSolution solution, string? exportOptions)
{
    public string Model => mode.Model;

    public string Mode => mode.Name;

    public double FrameRateHz => wantedHz;

    public IEnumerable<SettingJson> Timings => solution.Settings.Select(setting => new SettingJson(setting, wantedHz));

    public string? Reason => solution.Reason;

    public string? ExportOptions => exportOptions;

    public IEnumerable<string> NotJudged => solution.Settings is [var best, ..] ? best.NotJudged : [];
}

internal sealed class SettingJson(ControllerSetting setting, double wantedHz)
{
    public double FrameRateHz => setting.Timing.FrameRateHz;

    public int HTotalClocks => setting.Timing.HTotalClocks;

    public int VTotalLines => setting.Timing.VTotalLines;

    public double ClockHz => setting.ClockHz;

    public double PixelClockHz => setting.Timing.PixelClockHz;

    public Porches? HPorches => setting.Timing.HPorches;

    public Porches? VPorches => setting.Timing.VPorches;

    public double ErrorPpm => SolveCommand.ErrorPpm(setting.Timing, wantedHz);

    public long RequestedClockHz => setting.RequestedClockHz;

    public string? ClockInput => setting.ClockInput;

    public IEnumerable<ClockFactor> Dividers => setting.Dividers;
}
