namespace PanelSdk.Formats;

/// <summary>What an export must say about a timing for which the datasheet does not vouch.</summary>
internal static class TimingCautions
{
    public static IEnumerable<string> Of(PanelTiming timing)
    {
        string?[] notes = [ChosenTypicals.Describe(ChosenIn(timing)), UnlimitedValues.Describe(timing.Mode)];
        return notes.OfType<string>();
    }

    /// <summary>The keys of the typical values that we chose, and that the timing has kept.</summary>
    public static List<string> ChosenIn(PanelTiming timing)
    {
        var typical = timing.Mode.Typical;
        return ChosenTypicals.Of(timing.Mode).FindAll(key => ValueOf(key, timing) == ValueOf(key, typical));
    }

    private static double? ValueOf(string key, PanelTiming timing) =>
        key switch
        {
            "h-total" => timing.HTotalClocks,
            "h-front-porch" => timing.HPorches?.Front,
            "h-sync" => timing.HPorches?.Sync,
            "h-back-porch" => timing.HPorches?.Back,
            "v-total" => timing.VTotalLines,
            "v-front-porch" => timing.VPorches?.Front,
            "v-sync" => timing.VPorches?.Sync,
            "v-back-porch" => timing.VPorches?.Back,
            _ => timing.FrameRateHz,
        };
}
