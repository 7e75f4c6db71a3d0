namespace PanelSdk.Specs;

/// <summary>Rounds a converted limit so that it allows nothing that the printed one does not.</summary>
internal static class InwardRounding
{
    /// <summary>The typical value is rounded down, and kept within the bounds. Null if no multiple of the step is legal.</summary>
    public static Limit? Round(Limit exact, decimal step)
    {
        var min = Up(exact.Min, step);
        var max = Down(exact.Max, step);
        if (min > max)
        {
            return null;
        }

        var typ = Down(exact.Typ, step);
        return exact with { Min = min, Typ = typ < min ? min : typ, Max = max };
    }

    private static decimal? Up(decimal? value, decimal step) =>
        value is { } known ? Numbers.Trim(Math.Ceiling(known / step) * step) : null;

    private static decimal? Down(decimal? value, decimal step) =>
        value is { } known ? Numbers.Trim(Math.Floor(known / step) * step) : null;
}
