using System.CommandLine;

namespace PanelSdk.Tool;

internal static class SolveCommand
{
    private const int DefaultCount = 5;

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
        var tolerance = NumberOption.Count("--tolerance-ppm", "How far the frame rate may be off. Default: 100.");
        var count = NumberOption.Count("--count", $"How many timings to list. Default: {DefaultCount}.", least: 1);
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
        };
        return new(command, parsed =>
        {
            var panel = PanelArgument.Resolve(parsed.GetRequiredValue(name));
            var mode = PanelArgument.OneMode(panel, parsed.GetValue(modeName));
            var wanted = parsed.GetValue(frameRate) is { } rate ? Numbers.ToDouble(rate) : mode.Typical.FrameRateHz;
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
            var solution = mode.Solve(wanted, source, (int?)parsed.GetValue(count) ?? DefaultCount);
            return new(
                solution.Timings.Count > 0,
                () => Json(mode, wanted, solution),
                screen => Print(mode, wanted, solution, screen)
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

    private static object Json(ModeSpec mode, double wantedHz, TimingSolution solution)
    {
        var timings = solution.Timings.Select(timing => new
        {
            timing.FrameRateHz,
            timing.HTotalClocks,
            timing.VTotalLines,
            timing.ClockHz,
            timing.PixelClockHz,
            timing.HPorches,
            timing.VPorches,
            ErrorPpm = ErrorPpm(timing, wantedHz),
        });
        return new
        {
            mode.Model,
            Mode = mode.Name,
            FrameRateHz = wantedHz,
            Timings = timings,
            solution.Reason,
        };
    }

    private static void Print(ModeSpec mode, double wantedHz, TimingSolution solution, Screen screen)
    {
        if (solution.Reason is { } reason)
        {
            screen.Verdict(isGood: false, "None:", reason);
            return;
        }

        var rows = solution.Timings.Select(timing => Row(timing, wantedHz));
        screen.Table(["Clocks", "Lines", "Clock", "Frame rate", "Error"], rows);
        if (UnlimitedValues.Describe(mode) is { } caution)
        {
            screen.Notes([caution]);
        }
    }

    private static string[] Row(PanelTiming timing, double wantedHz) =>
        [
            $"{timing.HTotalClocks}",
            $"{timing.VTotalLines}",
            Numbers.Text(timing.ClockHz, PanelUnit.Hertz),
            Numbers.Rounded(timing.FrameRateHz, PanelUnit.Hertz),
            $"{Numbers.Text(ErrorPpm(timing, wantedHz))} ppm",
        ];

    private static double ErrorPpm(PanelTiming timing, double wantedHz)
    {
        var errorPpm = ((timing.FrameRateHz / wantedHz) - 1) * 1e6;

        // Adding zero turns a negative zero into a plain one.
        return Math.Round(errorPpm, 1) + 0.0;
    }
}
