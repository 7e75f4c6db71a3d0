namespace PanelSdk.Formats.Sheets;

/// <summary>Maps the totals from <paramref name="Min"/> to <paramref name="Max"/>, with a margin, onto a stretch of a drawing.</summary>
internal sealed record PlotAxis(int Min, int Max, double Start, double End)
{
    private const int MostTicks = 6;

    public double Scale => (End - Start) / (Max - Min + (2 * Margin));

    private double Margin => Math.Max(0.5, (Max - Min) * 0.06);

    public double At(int total) => Start + ((total - Min + Margin) * Scale);

    /// <summary>The round totals on the axis: multiples of 1, 2 or 5 times a power of ten.</summary>
    public IEnumerable<int> Ticks()
    {
        var least = Math.Max(1, (Max - Min + (2 * Margin)) / MostTicks);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var step = (int)(
            decade
            * (least / decade) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            }
        );
        for (var tick = (int)Math.Ceiling(Math.Max(0, Min - Margin) / step) * step; tick <= Max + Margin; tick += step)
        {
            yield return tick;
        }
    }
}
