namespace PanelSdk.Specs;

/// <summary>Checks that a mode has legal timings, and that its typical one is among them.</summary>
internal static class ModeChecks
{
    /// <summary>Whether a limit is of a form that the timing rules can use.</summary>
    public static bool CheckLimit(Limit limit, string path, ReadContext context)
    {
        decimal[] numbers = [.. new[] { limit.Min, limit.Typ, limit.Max }.OfType<decimal>()];
        var most =
            limit.Key.EndsWith("-total", StringComparison.Ordinal)
            || limit.Key.EndsWith("-blank", StringComparison.Ordinal)
                ? TimingRegion.LargestTotal
                : PorchRules.LargestPorch;
        var problem = limit switch
        {
            { MinIsExclusive: true } or { MaxIsExclusive: true } or { Forbidden: not null } =>
                "takes only inclusive bounds. Use min and max",
            { Unit: PanelUnit.Hertz }
                when numbers.Any(number => number < 0)
                    || limit is { Typ: 0 } or { Max: 0 } or { Typ: null, Max: null, Min: 0 } => "must be above 0",
            { Key: "clock" } when numbers.Any(number => number != decimal.Truncate(number)) =>
                "must be a whole number of hertz. Check its unit",
            { Unit: not PanelUnit.Hertz }
                when numbers.Any(number => number != decimal.Truncate(number) || number < 0 || number > most) =>
                $"counts {limit.Unit.Symbol()}, so it must be a whole number from 0 to {Numbers.Text(most)}",
            _ => null,
        };
        if (problem is not null)
        {
            context.Report(SpecFault.Value, path, $"'{limit.Key}' {problem}.");
        }

        return problem is null;
    }

    /// <summary>Whether the mode has a legal timing.</summary>
    public static bool Check(ModeSpec mode, string path, ReadContext context)
    {
        var region = TimingRegion.Of(mode);
        var typical = TimingCheck.Printed(mode);
        if (TimingCheck.Typical(mode) is null)
        {
            var example = TimingCheck
                .ByFrameRate(mode, typical)
                .Select(violation => $" For one, {violation.Cause}")
                .FirstOrDefault();
            context.Report(
                SpecFault.Timing,
                path,
                $"{mode.Name} has no legal timing: no frame rate and totals within their limits keep the clock and the line rate within theirs.{example} Check the units and 'pixels-per-clock'."
            );
            return false;
        }

        if (!TimingCheck.PrintsTypical(mode) || region.Contains(typical))
        {
            return true;
        }

        var violations = mode.FrameRateHz?.Typ is null
            ? TimingCheck.ByClock(mode, typical.ClockHz, typical.HTotalClocks, typical.VTotalLines)
            : TimingCheck.ByFrameRate(mode, typical);
        foreach (var violation in violations)
        {
            var at = $"{path}.{violation.Limit?.Key}";
            if (!context.Notes.Explains(ExplainedCheck.TypicalTiming, at))
            {
                var oneValue =
                    violation.Limit?.Min == violation.Limit?.Max
                        ? " One value sets min and max too: write '{ typ: … }' for a typical value alone."
                        : "";
                context.Report(
                    SpecFault.Timing,
                    at,
                    $"The typical values are illegal together: {violation.Cause}{oneValue} Correct them or, if the sheet prints them, record an erratum at '{at}' with 'explains: typical-timing'."
                );
            }
        }

        return true;
    }

    public static void CheckLanes(IEnumerable<ModeSpec> modes, LinkSpec link, ReadContext context)
    {
        foreach (
            var mode in modes.Where(mode => mode.PixelsPerClock > link.Lanes || mode.PixelsPerClock % link.Areas != 0)
        )
        {
            context.Report(
                SpecFault.Contradiction,
                $"modes.{mode.Name}.pixels-per-clock",
                $"{mode.Name} uses {Numbers.Text(mode.PixelsPerClock)} channels or lanes. That must be at most the link's 'lanes', and a multiple of its 'areas'."
            );
        }
    }
}
