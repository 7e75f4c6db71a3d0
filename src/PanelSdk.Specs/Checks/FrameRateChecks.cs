namespace PanelSdk.Specs;

/// <summary>Warns of a mode that has legal timings, but none at the frame rate that it states.</summary>
internal static class FrameRateChecks
{
    // Sheets round: 59.94 Hz, or the 60.006 Hz of a clock with four digits, is printed as 60 Hz.
    private const double RoundingShare = 0.005;

    public static void Check(ModeSpec mode, string modePath, ReadContext context)
    {
        if (mode.FrameRateHz?.Typ is not { } statedHz)
        {
            return;
        }

        var stated = TimingCheck.Printed(mode);
        var region = TimingRegion.Of(mode);
        var aboutStated = new Interval(
            stated.FrameRateHz * (1 - RoundingShare),
            stated.FrameRateHz * (1 + RoundingShare)
        );
        var atStatedRate = region with { FrameRateHz = region.FrameRateHz.Intersect(aboutStated) };
        var at = $"{modePath}.frame-rate";
        if (!atStatedRate.IsEmpty || context.Notes.Explains(ExplainedCheck.UnreachableRate, at))
        {
            return;
        }

        var nearest = TimingCheck.Typical(mode)!.Value;
        var miss = TimingCheck.ByFrameRate(mode, nearest with { FrameRateHz = stated.FrameRateHz });
        var example = miss is [var first, ..] ? $" For one, {first.Cause}" : "";
        context.Report(
            SpecFault.NoTimingAtRate,
            at,
            $"{mode.Name} has no legal timing at its typical {Numbers.Text(statedHz, PanelUnit.Hertz)}, "
                + $"so its typical timing runs at {Numbers.Rounded(nearest.FrameRateHz, PanelUnit.Hertz)}.{example} "
                + "Correct that limit, the totals or 'pixels-per-clock' or, if the sheet prints them, "
                + $"record an erratum at '{at}' with 'explains: unreachable-rate'."
        );
    }
}
