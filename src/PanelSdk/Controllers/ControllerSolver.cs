namespace PanelSdk.Controllers;

/// <summary>Fits a mode to a controller at one frame rate, or says why nothing fits.</summary>
internal sealed class ControllerSolver(ControllerSpec controller, PanelNeeds panel, double frameRateHz)
{
    private const int MostSettings = 1000;
    private const double LargestTolerancePpm = 100_000;

    // A setting further than this from the frame rate is not worth naming.
    private const double FarthestMissPpm = 600_000;

    // About a crystal's own error, and then as much more as it takes.
    private static readonly double[] UsualTolerancesPpm = [100, 1000, 10_000];

    private readonly ModeSpec _mode = panel.Mode;

    public ControllerSolution Solve(double? tolerancePpm, int count)
    {
        if (count is < 1 or > MostSettings)
        {
            throw new ArgumentOutOfRangeException(
                nameof(count),
                count,
                $"Ask for 1 to {Numbers.Text(MostSettings)} settings."
            );
        }

        if (tolerancePpm is not (null or (>= 0 and <= LargestTolerancePpm)))
        {
            throw new ArgumentOutOfRangeException(
                nameof(tolerancePpm),
                tolerancePpm,
                "The tolerance must be 0 to 100000 ppm."
            );
        }

        var link = new LinkFit(controller, panel);
        if (link.Faults.Count > 0)
        {
            return new([], string.Join(" ", link.Faults));
        }

        var panelAlone = TimingRegion.Of(_mode);
        if (!Interval.AnyRate.Contains(frameRateHz) || panelAlone.WithFrameRate(frameRateHz).IsEmpty)
        {
            return new([], _mode.Solve(frameRateHz).Reason);
        }

        var typical = _mode.Factory.Typical;
        var aim = new WantedTiming(
            ClockHz: null,
            typical.HTotalClocks,
            typical.VTotalLines,
            HPorches: null,
            VPorches: null
        );
        var search = new JointSearch(new(_mode, controller), aim, frameRateHz);
        var tolerancesPpm = tolerancePpm is { } given ? [given] : UsualTolerancesPpm;
        var found = search.Best(count, tolerancesPpm);
        return found.Count > 0
            ? new(found.Select(timing => new ControllerSetting(controller, _mode, timing, link)), reason: null)
            : new([], WhyNone(search, tolerancesPpm.Max()));
    }

    private string WhyNone(JointSearch search, double tolerancePpm)
    {
        var conflict = new LimitConflict(_mode, controller);
        if (conflict.InTotals() is { } inTotals)
        {
            return inTotals;
        }

        List<double> widerPpm = [];
        for (var ppm = Math.Max(1, tolerancePpm) * 2; ppm < FarthestMissPpm; ppm *= 1.5)
        {
            widerPpm.Add(ppm);
        }

        var reason = conflict.AtFrameRate(frameRateHz, tolerancePpm);
        return search.Best(count: 1, [.. widerPpm]) is [var close]
            ? $"{reason} Both ends accept {close.Advice}."
            : reason;
    }
}
