using System.CommandLine;

namespace PanelSdk.Tool;

internal static class SolveCommand
{
    private const int DefaultCount = 5;
    private const int MostOptionDecimals = 9;

    public static Subcommand Create()
    {
        var name = PanelArgument.Create();
        var modeName = PanelArgument.Mode();
        var frameRate = NumberOption.Hertz("--frame-rate", "Frames a second. Default: the typical.");
        var clock = NumberOption.Hertz("--clock", "The source's only clock, for one channel or lane.", isClock: true);
        var step = NumberOption.Hertz("--clock-step", "The source's clock is a multiple of this, such as 250kHz.");
        var hMultiple = NumberOption.Count("--h-multiple", "A line's clocks are a multiple of this.", least: 1);
        var vMultiple = NumberOption.Count("--v-multiple", "A frame's lines are a multiple of this.", least: 1);
        var hSync = NumberOption.Count("--min-h-sync", "The source's narrowest horizontal sync, in clocks.");
        var vSync = NumberOption.Count("--min-v-sync", "Its narrowest vertical sync, in lines.");
        var tolerance = NumberOption.Count(
            "--tolerance-ppm",
            "How far the frame rate may be off. Default: 100, or with a controller up to 10000 if it must."
        );
        var count = NumberOption.Count("--count", $"How many timings to list. Default: {DefaultCount}.", least: 1);
        var controllerName = ControllerArgument.Option();
        var command = new Command(
            "solve",
            "Find the best legal timings for a frame rate, within what the source can make."
        )
        {
            name,
            modeName,
            frameRate,
            clock,
            step,
            hMultiple,
            vMultiple,
            hSync,
            vSync,
            tolerance,
            count,
            controllerName,
        };
        return new(command, parsed =>
        {
            var panel = PanelArgument.Resolve(parsed.GetRequiredValue(name));
            var mode = PanelArgument.OneMode(panel, parsed.GetValue(modeName));
            var wanted = parsed.GetValue(frameRate) is { } rate ? Numbers.ToDouble(rate) : mode.Typical.FrameRateHz;
            var mostTimings = (int?)parsed.GetValue(count) ?? DefaultCount;
            if (ControllerArgument.ValueIn(parsed, controllerName) is { } controller)
            {
                Option<decimal?>[] sourceOptions = [clock, step, hMultiple, vMultiple, hSync, vSync];
                if (Array.Find(sourceOptions, option => parsed.GetValue(option) is not null) is { } clash)
                {
                    throw new UsageException(
                        $"Give --controller or {clash.Name}, not both: the controller's file says what the source can make."
                    );
                }

                var settings = controller.Solve(mode, wanted, (double?)parsed.GetValue(tolerance), mostTimings);
                return new SettingsPage(mode, wanted, settings, parsed.GetRequiredValue(controllerName)).Report;
            }

            var source = new SourceLimits
            {
                ClockHz = WholeHertz(parsed, clock),
                ClockStepHz = WholeHertz(parsed, step),
                HTotalMultiple = (int?)parsed.GetValue(hMultiple) ?? 1,
                VTotalMultiple = (int?)parsed.GetValue(vMultiple) ?? 1,
                MinHSyncClocks = (int?)parsed.GetValue(hSync) ?? 0,
                MinVSyncLines = (int?)parsed.GetValue(vSync) ?? 0,
            };
            source.TolerancePpm = (double?)parsed.GetValue(tolerance) ?? source.TolerancePpm;
            var solution = mode.Solve(wanted, source, mostTimings);
            var options = solution.Timings is [var first, ..] ? ExportOptions(first, source) : null;
            return new(solution.Timings.Count > 0, new SolutionJson(mode, wanted, solution, options), screen =>
                Print(mode, wanted, solution, options, screen)
            );
        });
    }

    private static long? WholeHertz(ParseResult parsed, Option<decimal?> option)
    {
        if (parsed.GetValue(option) is not { } hz)
        {
            return null;
        }

        var isWhole = hz == decimal.Truncate(hz) && hz <= long.MaxValue;
        return isWhole ? (long)hz : throw new UsageException($"{option.Name} must be a whole number of hertz.");
    }

    /// <summary>The options that give this timing to <c>check</c> or <c>export</c>.</summary>
    private static string ExportOptions(PanelTiming timing, SourceLimits source)
    {
        // A frame rate that follows from a clock has more decimals than an option takes.
        var followsFromClock =
            (source.ClockHz ?? source.ClockStepHz) is not null
            || Math.Round(timing.FrameRateHz, MostOptionDecimals) != timing.FrameRateHz;
        var clock = Numbers.Text(Math.Round((decimal)timing.ClockHz, 3), PanelUnit.Hertz);
        var rate = followsFromClock
            ? $"--clock {clock.Replace(" ", "", StringComparison.Ordinal)}"
            : $"--frame-rate {Numbers.Text(timing.FrameRateHz)}";
        var horizontal = HPorches(timing) is { } clocks ? $"--h-porches {clocks}" : $"--h-total {timing.HTotalClocks}";
        var vertical = VPorches(timing) is { } lines ? $"--v-porches {lines}" : $"--v-total {timing.VTotalLines}";
        return $"--mode {timing.Mode.Name} {rate} {horizontal} {vertical}";
    }

    private static string? HPorches(PanelTiming timing) => PorchesText(timing.HPorches, timing.Mode.Horizontal);

    private static string? VPorches(PanelTiming timing) => PorchesText(timing.VPorches, timing.Mode.Vertical);

    /// <summary>Where a sheet gives porches for one axis only, the other has no sync pulse, and only its total counts.</summary>
    private static string? PorchesText(Porches? porches, AxisSpec axis) =>
        porches is { } parts && (axis.HasPorches || parts.Sync > 0) ? PorchesOption.Text(parts) : null;

    private static void Print(
        ModeSpec mode,
        double wantedHz,
        TimingSolution solution,
        string? exportOptions,
        Screen screen
    )
    {
        if (solution.Reason is { } reason)
        {
            screen.Verdict(isGood: false, "None:", reason);
            return;
        }

        var first = solution.Timings[0];
        string[] porchHeaders = first.HPorches is null ? [] : ["H front/sync/back", "V front/sync/back"];
        var rows = solution.Timings.Select(timing => Row(timing, wantedHz));
        screen.Table(["Clocks", "Lines", "Clock", "Frame rate", "Error", .. porchHeaders], rows);
        screen.Line($"To export the first: {exportOptions}");

        var hIsOurs = HPorches(first) is not null && !mode.Horizontal.HasPorches;
        var vIsOurs = VPorches(first) is not null && !mode.Vertical.HasPorches;
        if (hIsOurs || vIsOurs)
        {
            screen.Notes(["Where the datasheet gives only a total, PanelSdk chose the porches to hold the sync."]);
        }

        if (UnlimitedValues.Describe(mode) is { } caution)
        {
            screen.Notes([caution]);
        }
    }

    private static string?[] Row(PanelTiming timing, double wantedHz)
    {
        string?[] porches = timing.HPorches is null ? [] : [HPorches(timing), VPorches(timing)];
        return
        [
            $"{timing.HTotalClocks}",
            $"{timing.VTotalLines}",
            Numbers.Text(timing.ClockHz, PanelUnit.Hertz),
            Numbers.Rounded(timing.FrameRateHz, PanelUnit.Hertz),
            $"{Numbers.Text(ErrorPpm(timing, wantedHz))} ppm",
            .. porches,
        ];
    }

    public static double ErrorPpm(PanelTiming timing, double wantedHz)
    {
        var errorPpm = ((timing.FrameRateHz / wantedHz) - 1) * 1e6;

        // Adding zero turns a negative zero into a plain one.
        return Math.Round(errorPpm, 1) + 0.0;
    }
}
