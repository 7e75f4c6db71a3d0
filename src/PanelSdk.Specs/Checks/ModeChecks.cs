using PanelSdk.CompilerServices;

namespace PanelSdk.Specs;

/// <summary>Checks that a mode has legal timings, and that its typical one is among them.</summary>
internal static class ModeChecks
{
    private const string UnitAdvice = "Check the units and 'pixels-per-clock'.";

    /// <summary>Whether a limit is of a form that the timing rules can use.</summary>
    public static bool CheckLimit(Limit limit, string path, ReadContext context)
    {
        var problem = FindProblem(limit);
        if (problem is not null)
        {
            context.Report(SpecFault.Value, path, $"'{limit.Key}' {problem}.");
        }

        return problem is null;
    }

    /// <summary>Whether the mode has a legal timing.</summary>
    public static bool Check(ModeSpec mode, AxisRows horizontalRows, string path, ReadContext context)
    {
        var typical = TimingCheck.Printed(mode);
        var pixelDoubt = PixelTotalChecks.FindDoubt(mode, horizontalRows, path, context);
        if (TimingCheck.Typical(mode) is null)
        {
            var example = TimingCheck.ByFrameRate(mode, typical) is [var first, ..] ? $" For one, {first.Cause}" : "";
            context.Report(
                SpecFault.Timing,
                path,
                $"{mode.Name} has no legal timing: "
                    + "no frame rate and totals within their limits keep the clock and the line rate within theirs."
                    + $"{example} {pixelDoubt ?? UnitAdvice}"
            );
            return false;
        }

        foreach (var violation in TypicalViolations(mode, typical))
        {
            ReportUnlessExplained(violation, pixelDoubt, path, context);
        }

        // Totals in pixels also put the frame rate out of reach, and one mistake gets one warning.
        if (pixelDoubt is null)
        {
            FrameRateChecks.Check(mode, path, context);
        }
        else
        {
            PixelTotalChecks.Warn(pixelDoubt, path, context);
        }

        return true;
    }

    public static void CheckLanes(IEnumerable<ModeSpec> modes, LinkSpec link, ReadContext context)
    {
        foreach (var mode in modes)
        {
            if (mode.PixelsPerClock > link.Lanes || mode.PixelsPerClock % link.Areas != 0)
            {
                context.Report(
                    SpecFault.Contradiction,
                    $"modes.{mode.Name}.pixels-per-clock",
                    $"{mode.Name} uses {Numbers.Text(mode.PixelsPerClock)} channels or lanes. "
                        + "That must be at most the link's 'lanes', and a multiple of its 'areas'."
                );
            }
        }
    }

    private static IReadOnlyList<Violation> TypicalViolations(ModeSpec mode, TimingValues typical)
    {
        if (!TimingCheck.PrintsTypical(mode) || TimingRegion.Of(mode).Contains(typical))
        {
            return [];
        }

        return mode.FrameRateHz?.Typ is null
            ? TimingCheck.ByClock(mode, typical.ClockHz, typical.HTotalClocks, typical.VTotalLines)
            : TimingCheck.ByFrameRate(mode, typical);
    }

    private static string? FindProblem(Limit limit)
    {
        if (limit.MinIsExclusive || limit.MaxIsExclusive || limit.Forbidden is not null)
        {
            return "takes only inclusive bounds. Use min and max";
        }

        return limit.Unit.Counts() ? FindCountProblem(limit) : FindRateProblem(limit);
    }

    private static string? FindRateProblem(Limit rate)
    {
        var values = rate.StatedValues();
        var runsAtZero = rate is { Typ: 0 } or { Max: 0 } or { Typ: null, Max: null, Min: 0 };
        if (runsAtZero || values.Any(value => value < 0))
        {
            return "must be above 0";
        }

        return rate.Key == "clock" && !values.All(IsWhole) ? "must be a whole number of hertz. Check its unit" : null;
    }

    private static string? FindCountProblem(Limit count)
    {
        var isPorch =
            !count.Key.EndsWith("-total", StringComparison.Ordinal)
            && !count.Key.EndsWith("-blank", StringComparison.Ordinal);
        var most = isPorch ? PorchRules.LargestPorch : TimingRegion.LargestTotal;
        if (count.StatedValues().All(value => IsWhole(value) && value >= 0 && value <= most))
        {
            return null;
        }

        return $"counts {count.Unit.Symbol()}, so it must be a whole number from 0 to {Numbers.Text(most)}";
    }

    private static bool IsWhole(decimal value) => value == decimal.Truncate(value);

    private static void ReportUnlessExplained(
        Violation violation,
        string? pixelDoubt,
        string modePath,
        ReadContext context
    )
    {
        var owner = violation.Limit?.Key == LaneBudget.Key ? "link" : modePath;
        var at = $"{owner}.{violation.Limit?.Key}";
        if (context.Notes.Explains(ExplainedCheck.TypicalTiming, at))
        {
            return;
        }

        var isOneValue = violation.Limit?.Min == violation.Limit?.Max;
        var hint = isOneValue ? " One value sets min and max too: write '{ typ: … }' for a typical value alone." : "";
        hint = pixelDoubt is null ? hint : $" {pixelDoubt}";
        context.Report(
            SpecFault.Timing,
            at,
            $"The typical values are illegal together: {violation.Cause}{hint} "
                + $"Correct them or, if the sheet prints them, record an erratum at '{at}' with 'explains: typical-timing'."
        );
    }
}
