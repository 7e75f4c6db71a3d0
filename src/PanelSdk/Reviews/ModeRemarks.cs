namespace PanelSdk;

/// <summary>What a reader of a mode's table cannot see in its rows.</summary>
internal static class ModeRemarks
{
    public static IEnumerable<string> Of(ModeSpec mode)
    {
        string?[] remarks =
        [
            LaneRateRule.Describe(mode),
            ChosenTypicals.Describe(mode),
            UnlimitedValues.Describe(mode),
        ];
        return remarks.OfType<string>();
    }
}
