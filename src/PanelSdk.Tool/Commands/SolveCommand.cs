using System.CommandLine;

namespace PanelSdk.Tool;

internal static class SolveCommand
{
    public static Subcommand Create()
    {
        var (name, modeName) = (PanelArgument.Create(), PanelArgument.Mode());
        var frameRate = NumberOption.Hertz("--frame-rate", "Frames a second. Default: the typical.");
        var clock = NumberOption.Hertz("--clock", "The source's only clock, for one channel or lane.", isClock: true);
        var step = NumberOption.Hertz("--clock-step", "The source's clock is a multiple of this, such as 250kHz.");
        var (hMultiple, vMultiple) = (
            NumberOption.Count("--h-multiple", "A line's clocks are a multiple of this.", 1),
            NumberOption.Count("--v-multiple", "A frame's lines are a multiple of this.", 1)
        );
        var (hSync, vSync) = (
            NumberOption.Count("--min-h-sync", "The source's narrowest horizontal sync, in clocks."),
            NumberOption.Count("--min-v-sync", "Its narrowest vertical sync, in lines.")
        );
        var (tolerance, count) = (
            NumberOption.Count("--tolerance-ppm", "How far the frame rate may be off. Default: 100."),
            NumberOption.Count("--count", "How many timings to list. Default: 5.", 1)
        );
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
            long? Hertz(Option<decimal?> option) =>
                parsed.GetValue(option) is not { } hz ? null
                : hz == decimal.Truncate(hz) && hz <= long.MaxValue ? (long)hz
                : throw new UsageException($"{option.Name} must be a whole number of hertz.");

            var mode = PanelArgument.OneMode(
                PanelArgument.Resolve(parsed.GetRequiredValue(name)),
                parsed.GetValue(modeName)
            );
            var wanted = parsed.GetValue(frameRate) is { } rate ? Numbers.ToDouble(rate) : mode.Typical.FrameRateHz;
            var source = new SourceLimits
            {
                ClockHz = Hertz(clock),
                ClockStepHz = Hertz(step),
                HTotalMultiple = (int?)parsed.GetValue(hMultiple) ?? 1,
                VTotalMultiple = (int?)parsed.GetValue(vMultiple) ?? 1,
                MinHSyncClocks = (int?)parsed.GetValue(hSync) ?? 0,
                MinVSyncLines = (int?)parsed.GetValue(vSync) ?? 0,
            };
            source.TolerancePpm = (double?)parsed.GetValue(tolerance) ?? source.TolerancePpm;
            return Describe(mode, wanted, mode.Solve(wanted, source, (int?)parsed.GetValue(count) ?? 5));
        });
    }

    private static Report Describe(ModeSpec mode, double wanted, TimingSolution solution)
    {
        var timings = solution
            .Timings.Select(timing => new
            {
                timing.FrameRateHz,
                timing.HTotalClocks,
                timing.VTotalLines,
                timing.ClockHz,
                timing.PixelClockHz,
                timing.HPorches,
                timing.VPorches,
                ErrorPpm = Math.Round(((timing.FrameRateHz / wanted) - 1) * 1e6, 1) + 0.0,
            })
            .ToList();
        return new(
            timings.Count > 0,
            new
            {
                mode.Model,
                Mode = mode.Name,
                FrameRateHz = wanted,
                Timings = timings,
                solution.Reason,
            },
            screen =>
            {
                if (solution.Reason is { } reason)
                {
                    screen.Verdict(false, "None:", reason);
                    return;
                }

                screen.Table(
                    ["Clocks", "Lines", "Clock", "Frame rate", "Error"],
                    timings.Select(timing =>
                        new[]
                        {
                            $"{timing.HTotalClocks}",
                            $"{timing.VTotalLines}",
                            Numbers.Text(timing.ClockHz, PanelUnit.Hertz),
                            Numbers.Rounded(timing.FrameRateHz, PanelUnit.Hertz),
                            $"{Numbers.Text(timing.ErrorPpm)} ppm",
                        }
                    )
                );
            }
        );
    }
}
