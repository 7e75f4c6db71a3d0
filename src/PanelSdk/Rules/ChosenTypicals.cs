namespace PanelSdk;

/// <summary>Finds the parts of a mode's typical timing that are ours, since the datasheet gives only their bounds.</summary>
internal static class ChosenTypicals
{
    /// <summary>Their keys. <c>clock</c> stands for the frame rate too, since either gives the other.</summary>
    public static List<string> Of(ModeSpec mode)
    {
        List<string> keys = [];
        if (!IsGiven(mode.ClockHz) && !IsGiven(mode.FrameRateHz))
        {
            keys.Add("clock");
        }

        keys.AddRange(Of(mode.Horizontal, horizontal: true));
        keys.AddRange(Of(mode.Vertical, horizontal: false));
        return keys;
    }

    /// <summary>The sentence that says so, or null if the datasheet gives every value.</summary>
    public static string? Describe(ModeSpec mode) => Describe(Of(mode));

    public static string? Describe(List<string> keys)
    {
        if (keys.Count == 0)
        {
            return null;
        }

        var them = keys.Count == 1 ? "it" : "them";
        return $"The datasheet gives no typical {WordList.Or(keys)}, so PanelSdk chose {them} within the limits.";
    }

    private static IEnumerable<string> Of(AxisSpec axis, bool horizontal)
    {
        Limit?[] porches = [axis.FrontPorch, axis.Sync, axis.BackPorch];
        var porchKeys = axis.HasPorches ? UnlimitedValues.PorchKeys(horizontal) : [];
        var open = porchKeys.Where((_, index) => !IsGiven(porches[index])).ToList();
        if (!IsGiven(axis.Total))
        {
            return open.Prepend(axis.Total.Key);
        }

        // One porch alone is what the total leaves.
        return open.Count == 1 ? [] : open;
    }

    private static bool IsGiven(Limit? limit) =>
        limit is { Typ: not null } || (limit is { Min: { } min } && min == limit.Max);
}
