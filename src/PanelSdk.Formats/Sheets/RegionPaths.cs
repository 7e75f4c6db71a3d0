using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>The SVG path data of a region of totals, in clocks and lines.</summary>
internal static class RegionPaths
{
    // More columns than the plot has pixels, so that a longer range loses nothing visible by being sampled.
    private const int MostColumns = 512;

    /// <summary>The box around the ranges of both totals. It is open where a range goes on past the plot.</summary>
    public static Markup RangeBox(TimingRegion shown, TimingRegion whole)
    {
        var leftAndBottom = Html($"M{shown.HMin} {shown.VMax}V{shown.VMin}H{shown.HMax}");
        var moveOrLine = shown.HMax < whole.HMax ? "M" : "L";
        var right = Html($"{moveOrLine}{shown.HMax} {shown.VMax}");
        var top = HtmlIf(shown.VMax == whole.VMax, $"H{shown.HMin}");
        return Html($"{leftAndBottom}{right}{top}");
    }

    /// <summary>One closed shape for each run of line lengths that have a legal line count.</summary>
    public static IEnumerable<Markup> Outline(TimingRegion region, int typicalClocks)
    {
        List<Column> run = [];
        foreach (var clocks in SampledLineLengths(region, typicalClocks))
        {
            if (region.VTotalsAt(clocks) is { } totals)
            {
                var (fewestLines, mostLines) = totals;
                run.Add(new Column(clocks, fewestLines, mostLines));
            }
            else if (run.Count > 0)
            {
                yield return Shape(run);
                run = [];
            }
        }

        if (run.Count > 0)
        {
            yield return Shape(run);
        }
    }

    private static SortedSet<int> SampledLineLengths(TimingRegion region, int typicalClocks)
    {
        var spanClocks = region.HMax - region.HMin;
        var stepCount = Math.Min(MostColumns, spanClocks);
        SortedSet<int> samples = [region.HMin, typicalClocks];
        for (var step = 1; step <= stepCount; step++)
        {
            samples.Add(region.HMin + (step * spanClocks / stepCount));
        }

        return samples;
    }

    private static Markup Shape(List<Column> run)
    {
        var lowerEdge = run.ConvertAll(column => new Point(column.Clocks, column.FewestLines));
        var upperEdge = run.ConvertAll(column => new Point(column.Clocks, column.MostLines));
        var corners = Corners(lowerEdge).Concat(Corners(upperEdge).Reverse());
        return Html($"M{string.Join(' ', corners)}Z");
    }

    /// <summary>The points of an edge, without those in the middle of a level stretch.</summary>
    private static IEnumerable<Point> Corners(List<Point> edge)
    {
        for (var index = 0; index < edge.Count; index++)
        {
            var point = edge[index];
            var isEnd = index == 0 || index == edge.Count - 1;
            if (isEnd || edge[index - 1].Lines != point.Lines || edge[index + 1].Lines != point.Lines)
            {
                yield return point;
            }
        }
    }

    /// <summary>The legal line counts at one line length.</summary>
    private readonly record struct Column(int Clocks, int FewestLines, int MostLines);

    private readonly record struct Point(int Clocks, int Lines)
    {
        public override string ToString() => $"{Numbers.Text(Clocks)},{Numbers.Text(Lines)}";
    }
}
