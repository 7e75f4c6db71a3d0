namespace PanelSdk;

/// <summary>The rule that a DSI or eDP link's lanes keep up with the pixels.</summary>
internal static class LaneRateRule
{
    /// <summary>For a clock that the mode refuses: the violation, if the lanes are a reason.</summary>
    /// <param name="mode">The mode.</param>
    /// <param name="clockHz">The timing's clock.</param>
    /// <param name="timingText">The timing as it was given, which starts the message.</param>
    public static Violation? Blame(ModeSpec mode, double clockHz, string timingText)
    {
        if (mode is not { LaneBudget: { } lanes, MostClockByLanesHz: { } mostHz } || clockHz < (double)mostHz)
        {
            return null;
        }

        var limit = lanes.Ceiling;
        var neededMbps = lanes.NeededMbps(clockHz, mode.PixelsPerClock);
        var needed = Numbers.Rounded(neededMbps, limit.Unit, limit);
        var cause =
            $"{timingText} needs a lane rate of {needed} ({lanes.LoadText}); "
            + $"{mode} allows {LimitText.CitedRange(limit)}.";
        return new(parameter: null, limit, neededMbps, cause);
    }

    /// <summary>The rule as a sentence, where it is stricter than the clock's own limit.</summary>
    public static string? Describe(ModeSpec mode) =>
        mode is { LaneBudget: { } lanes, MostClockByLanesHz: { } mostHz }
            ? $"The lane rate of {LimitText.CitedRange(lanes.Ceiling)} limits the clock to "
                + $"{Numbers.Text(mostHz, PanelUnit.Hertz)} ({lanes.LoadText})."
            : null;
}
