using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>A mode's legal totals over line length and line count.</summary>
internal static class RegionPlot
{
    // More columns than the plot has pixels, so that a longer range loses nothing visible by being sampled.
    private const int MostColumns = 512;
    private const int Left = 56;
    private const int Right = 412;
    private const int Top = 6;
    private const int Bottom = 246;

    public static Markup Render(ModeSpec mode)
    {
        var (typical, whole) = (mode.Typical, TimingRegion.Of(mode));
        var shown = Window(mode, whole);
        var (x, y) = (
            new PlotAxis(shown.HMin, shown.HMax, Left, Right),
            new PlotAxis(shown.VMin, shown.VMax, Bottom, Top)
        );
        var anyRate =
            mode.FrameRateHz is { } rate && (rate.Min ?? rate.Max) is not null
                ? $"At some rate ({LimitText.Range(rate)})"
                : "At some rate (the datasheet sets no limit)";
        var isCut = shown.HMax < whole.HMax || shown.VMax < whole.VMax;

        // The regions' paths count clocks and lines, and the transform places them.
        return Html(
            $"""
            <figure class='plot'>
            <svg viewBox='0 0 420 286' role='img' aria-label='Legal line lengths and line counts of {mode.Name}'>
            {x.Ticks().Select(tick =>
                Html(
                    $"<path class='grid' d='M{x.At(tick)} {Top}V{Bottom}'/><text x='{x.At(tick)}' y='{Bottom + 15}'>{tick}</text>"
                )
            )}
            {y.Ticks().Select(tick =>
                Html(
                    $"<path class='grid' d='M{Left} {y.At(tick)}H{Right}'/><text class='end' x='{Left - 6}' y='{y.At(tick) + 4}'>{tick}</text>"
                )
            )}
            <g class='regions' transform='matrix({x.Scale} 0 0 {y.Scale} {x.At(0)} {y.At(0)})'>
            <path class='ranges' d='{RangeBox(shown, whole)}'/>
            <path class='any-rate' d='{Outline(shown, typical.HTotalClocks)}'/>
            <path class='typical-rate' d='{Outline(shown.WithFrameRate(typical.FrameRateHz), typical.HTotalClocks)}'/>
            </g>
            <path class='axis' d='M{Left} {Top}V{Bottom}H{Right}'/>
            {Point(typical, x.At(typical.HTotalClocks), y.At(typical.VTotalLines))}
            <text x='{(Left + Right) / 2}' y='{Bottom + 34}'>Line length (clocks)</text>
            <text transform='translate(11 {(Top + Bottom) / 2}) rotate(-90)'>Line count (lines)</text>
            </svg>
            <figcaption><ul class='legend'>
            <li><span class='key typical-rate'></span>Legal at {Numbers.Rounded(
                typical.FrameRateHz,
                PanelUnit.Hertz
            )}</li>
            <li><span class='key any-rate'></span>{anyRate}</li>
            <li><span class='key ranges'></span>Each total in range</li>
            <li><span class='key point'></span>Typical</li>
            </ul>{HtmlIf(
                isCut,
                $"<small>The ranges go on past the plot where their outline is open.</small>"
            )}</figcaption>
            </figure>
            """
        );
    }

    /// <summary>The totals to plot: their whole ranges, unless those have no end or dwarf what the rates allow.</summary>
    private static TimingRegion Window(ModeSpec mode, TimingRegion whole)
    {
        static int End(AxisSpec axis, int min, int max, int typical, double reach)
        {
            var end =
                axis.Total.Max is null ? Math.Min(reach, 2.0 * typical)
                : reach < max / 2.0 ? reach
                : max;
            return (int)Math.Clamp(Math.Ceiling(end), Math.Max(min, typical), max);
        }

        var longestLine = whole.ClockHz.Max / Math.Max(whole.FrameRateHz.Min * whole.VMin, whole.LineRateHz.Min);
        var mostLines = Math.Min(whole.ClockHz.Max / whole.HMin, whole.LineRateHz.Max) / whole.FrameRateHz.Min;
        return whole with
        {
            HMax = End(mode.Horizontal, whole.HMin, whole.HMax, mode.Typical.HTotalClocks, longestLine),
            VMax = End(mode.Vertical, whole.VMin, whole.VMax, mode.Typical.VTotalLines, mostLines),
        };
    }

    private static Markup RangeBox(TimingRegion shown, TimingRegion whole) =>
        Html(
            $"""
            M{shown.HMin} {shown.VMax}V{shown.VMin}H{shown.HMax}{(
                shown.HMax < whole.HMax ? "M" : "L"
            )}{shown.HMax} {shown.VMax}{HtmlIf(shown.VMax == whole.VMax, $"H{shown.HMin}")}
            """
        );

    /// <summary>One closed shape for each run of line lengths that have a legal line count.</summary>
    private static IEnumerable<Markup> Outline(TimingRegion region, int typicalClocks)
    {
        var count = Math.Min(MostColumns, region.HMax - region.HMin);
        var columns = Enumerable
            .Range(0, count + 1)
            .Select(index => region.HMin + (index * (region.HMax - region.HMin) / Math.Max(1, count)));
        List<(int H, int Min, int Max)> run = [];
        foreach (var clocks in columns.Append(typicalClocks).Distinct().Order())
        {
            if (region.VTotalsAt(clocks) is var (min, max))
            {
                run.Add((clocks, min, max));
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

    private static Markup Shape(List<(int H, int Min, int Max)> run)
    {
        static IEnumerable<string> Corners(List<(int H, int V)> edge) =>
            edge.Where(
                    (point, index) =>
                        index == 0
                        || index == edge.Count - 1
                        || edge[index - 1].V != point.V
                        || edge[index + 1].V != point.V
                )
                .Select(point => $"{Numbers.Text(point.H)},{Numbers.Text(point.V)}");

        var (lower, upper) = (
            Corners([.. run.Select(column => (column.H, column.Min))]),
            Corners([.. run.Select(column => (column.H, column.Max))])
        );
        return Html($"M{string.Join(' ', lower.Concat(upper.Reverse()))}Z");
    }

    private static Markup Point(PanelTiming typical, double x, double y)
    {
        var (side, offset) = x > Right - 110 ? ("end", -10) : ("start", 10);
        return Html(
            $"<circle class='point' cx='{x}' cy='{y}' r='3.5'/><text class='callout {side}' x='{x + offset}' y='{Math.Max(y - 7, Top + 8)}'>{typical.HTotalClocks} × {typical.VTotalLines}</text>"
        );
    }
}
