namespace PanelSdk.Formats.Sheets;

/// <summary>Maps a range of totals, with a margin, onto a stretch of a drawing.</summary>
/// <param name="Min">The lowest total.</param>
/// <param name="Max">The highest total.</param>
/// <param name="Start">Where the axis starts in the drawing.</param>
/// <param name="End">Where it ends.</param>
internal sealed record PlotAxis(int Min, int Max, double Start, double End)
{
    private const int MostTicks = 6;
    private const double MarginShare = 0.06;
    private const double LeastMargin = 0.5;

    public double Scale => (End - Start) / Extent;

    private double Margin => Math.Max(LeastMargin, (Max - Min) * MarginShare);

    private double Extent => Max - Min + (2 * Margin);

    public double At(int total) => Start + ((total - Min + Margin) * Scale);

    /// <summary>The round totals on the axis.</summary>
    public IEnumerable<int> Ticks()
    {
        var step = TickStep();
        var lowest = Math.Max(0, Min - Margin);
        var firstTick = (int)Math.Ceiling(lowest / step) * step;
        for (var tick = firstTick; tick <= Max + Margin; tick += step)
        {
            yield return tick;
        }
    }

    /// <summary>1, 2 or 5 times a power of ten.</summary>
    private int TickStep()
    {
        var leastStep = Math.Max(1, Extent / MostTicks);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(leastStep)));
        var factor = (leastStep / decade) switch
        {
            <= 1 => 1,
            <= 2 => 2,
            <= 5 => 5,
            _ => 10,
        };
        return (int)(decade * factor);
    }
}
