using PanelSdk.Controllers;

namespace PanelSdk.Tool;

/// <summary>What <c>solve --controller</c> prints.</summary>
/// <param name="mode">The panel's mode.</param>
/// <param name="wantedHz">The frame rate wanted.</param>
/// <param name="solution">What was found.</param>
/// <param name="typedController">The controller's name or file, as the user gave it.</param>
internal sealed class SettingsPage(ModeSpec mode, double wantedHz, ControllerSolution solution, string typedController)
{
    public Report Report =>
        new(solution.Settings.Count > 0, new SettingsJson(mode, wantedHz, solution, ExportOptions), Print);

    /// <summary>The options that give the best setting to <c>check</c> or <c>export</c>.</summary>
    private string? ExportOptions
    {
        get
        {
            if (solution.Settings is not [var best, ..])
            {
                return null;
            }

            var clock = Numbers
                .Text((decimal)best.RequestedClockHz, PanelUnit.Hertz)
                .Replace(" ", "", StringComparison.Ordinal);
            var controller = typedController.Contains(' ', StringComparison.Ordinal)
                ? $"\"{typedController}\""
                : typedController;
            return $"--controller {controller} --mode {mode.Name} --clock {clock} "
                + $"--h-porches {Text(best.Timing.HPorches)} --v-porches {Text(best.Timing.VPorches)}";
        }
    }

    private static string Text(Porches? porches) => PorchesOption.Text(porches!.Value);

    private void Print(Screen screen)
    {
        if (solution.Reason is { } reason)
        {
            screen.Verdict(isGood: false, "None:", reason);
            return;
        }

        screen.Table(
            ["Clocks", "Lines", "Clock", "Frame rate", "Error", "H front/sync/back", "V front/sync/back", "Dividers"],
            solution.Settings.Select(Row)
        );
        screen.Line($"To export the first: {ExportOptions}");
        if (!mode.Horizontal.HasPorches || !mode.Vertical.HasPorches)
        {
            screen.Notes(["Where the datasheet gives only a total, PanelSdk chose the porches to fit the controller."]);
        }

        screen.Notes(UnlimitedValues.Describe(mode) is { } caution ? [caution] : []);
        foreach (var notJudged in solution.Settings[0].NotJudged)
        {
            screen.Verdict(isGood: null, "Not judged:", notJudged);
        }
    }

    private string?[] Row(ControllerSetting setting)
    {
        var timing = setting.Timing;
        return
        [
            $"{timing.HTotalClocks}",
            $"{timing.VTotalLines}",
            Numbers.Rounded(timing.ClockHz, PanelUnit.Hertz),
            Numbers.Rounded(timing.FrameRateHz, PanelUnit.Hertz),
            $"{Numbers.Text(SolveCommand.ErrorPpm(timing, wantedHz))} ppm",
            Text(timing.HPorches),
            Text(timing.VPorches),
            setting.Recipe ?? "not given",
        ];
    }
}
