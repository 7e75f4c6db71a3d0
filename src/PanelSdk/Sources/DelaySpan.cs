namespace PanelSdk;

/// <summary>The times that a source's delay may have.</summary>
/// <param name="LeastMilliseconds">The shortest.</param>
/// <param name="MostMilliseconds">The longest that the source states.</param>
/// <param name="MayLastLonger">The source sets no maximum.</param>
internal readonly record struct DelaySpan(decimal LeastMilliseconds, decimal MostMilliseconds, bool MayLastLonger)
{
    public static DelaySpan Of(SourceDelay delay)
    {
        var (min, typical, max) = delay.Milliseconds;
        var least = min ?? typical ?? 0;
        var most = max ?? typical ?? least;
        return new(Math.Min(least, most), Math.Max(least, most), MayLastLonger: min is not null && max is null);
    }

    /// <summary>Such as <c>Supply on to video on is 20 ms</c>.</summary>
    public static string Describe(SourceDelay delay)
    {
        var name = delay.Name ?? $"The time from {Words(delay.From)} to {Words(delay.To)}";
        return $"{name} is {Of(delay)}";
    }

    public static string Words(PowerMoment moment) =>
        moment switch
        {
            PowerMoment.SupplyOn => "supply on",
            PowerMoment.VideoOn => "video on",
            PowerMoment.BacklightOn => "backlight on",
            PowerMoment.BacklightOff => "backlight off",
            PowerMoment.VideoOff => "video off",
            PowerMoment.SupplyOff => "supply off",
            _ => "an unknown moment",
        };

    public override string ToString()
    {
        var least = Numbers.Text(LeastMilliseconds);
        if (MayLastLonger)
        {
            return $"at least {least} ms";
        }

        return LeastMilliseconds == MostMilliseconds
            ? $"{least} ms"
            : $"{least} to {Numbers.Text(MostMilliseconds)} ms";
    }
}
