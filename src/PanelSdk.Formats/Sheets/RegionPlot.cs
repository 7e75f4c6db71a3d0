using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>A mode's legal totals over line length and line count.</summary>
internal static class RegionPlot
{
    private const int Left = 56;
    private const int Right = 412;
    private const int Top = 6;
    private const int Bottom = 246;

    private const int XTickBaseline = Bottom + 15;
    private const int XTitleBaseline = Bottom + 34;
    private const int YTickEnd = Left - 6;
    private const int HalfTextHeight = 4;

    private const int CalloutWidth = 110;
    private const int CalloutGap = 10;
    private const int CalloutRise = 7;
    private const int HighestCalloutBaseline = Top + 8;

    /// <summary>How far an axis without a maximum is plotted, as a multiple of its typical total.</summary>
    private const double OpenRangeFactor = 2;

    public static Markup Render(ModeSpec mode)
    {
        var typical = mode.Typical;
        var whole = TimingRegion.Of(mode);
        var shown = Window(mode, whole);
        var atTypicalRate = shown.WithFrameRate(typical.FrameRateHz);
        var x = new PlotAxis(shown.HMin, shown.HMax, Start: Left, End: Right);
        var y = new PlotAxis(shown.VMin, shown.VMax, Start: Bottom, End: Top);
        var isCut = shown.HMax < whole.HMax || shown.VMax < whole.VMax;

        // The regions' paths count clocks and lines, and the transform places them.
        return Html(
            $"""
            <figure class='plot'>
            <svg viewBox='0 0 420 286' role='img' aria-label='Legal line lengths and line counts of {mode.Name}'>
            {x.Ticks().Select(clocks => XTick(clocks, x.At(clocks)))}
            {y.Ticks().Select(lines => YTick(lines, y.At(lines)))}
            <g class='regions' transform='matrix({x.Scale} 0 0 {y.Scale} {x.At(0)} {y.At(0)})'>
            <path class='ranges' d='{RegionPaths.RangeBox(shown, whole)}'/>
            <path class='any-rate' d='{RegionPaths.Outline(shown, typical.HTotalClocks)}'/>
            <path class='typical-rate' d='{RegionPaths.Outline(atTypicalRate, typical.HTotalClocks)}'/>
            </g>
            <path class='axis' d='M{Left} {Top}V{Bottom}H{Right}'/>
            {TypicalPoint(typical, x.At(typical.HTotalClocks), y.At(typical.VTotalLines))}
            <text x='{(Left + Right) / 2}' y='{XTitleBaseline}'>Line length (clocks)</text>
            <text transform='translate(11 {(Top + Bottom) / 2}) rotate(-90)'>Line count (lines)</text>
            </svg>
            {Caption(mode, isCut)}
            </figure>
            """
        );
    }

    /// <summary>The totals to plot: their whole ranges, unless those are open or dwarf what the rates allow.</summary>
    private static TimingRegion Window(ModeSpec mode, TimingRegion whole)
    {
        var lowestLineRateHz = Math.Max(whole.FrameRateHz.Min * whole.VMin, whole.LineRateHz.Min);
        var highestLineRateHz = Math.Min(whole.ClockHz.Max / whole.HMin, whole.LineRateHz.Max);
        var mostClocks = whole.ClockHz.Max / lowestLineRateHz;
        var mostLines = highestLineRateHz / whole.FrameRateHz.Min;
        return whole with
        {
            HMax = AxisEnd(mode.Horizontal, whole.HMin, whole.HMax, mode.Typical.HTotalClocks, mostClocks),
            VMax = AxisEnd(mode.Vertical, whole.VMin, whole.VMax, mode.Typical.VTotalLines, mostLines),
        };
    }

    private static int AxisEnd(AxisSpec axis, int min, int max, int typical, double mostThatRatesAllow)
    {
        double end = max;
        var isMostlyOutOfReach = mostThatRatesAllow < max / 2.0;
        if (axis.Total.Max is null)
        {
            end = Math.Min(mostThatRatesAllow, OpenRangeFactor * typical);
        }
        else if (isMostlyOutOfReach)
        {
            end = mostThatRatesAllow;
        }

        return (int)Math.Clamp(Math.Ceiling(end), Math.Max(min, typical), max);
    }

    private static Markup XTick(int clocks, double x) =>
        Html($"<path class='grid' d='M{x} {Top}V{Bottom}'/><text x='{x}' y='{XTickBaseline}'>{clocks}</text>");

    private static Markup YTick(int lines, double y)
    {
        var label = Html($"<text class='end' x='{YTickEnd}' y='{y + HalfTextHeight}'>{lines}</text>");
        return Html($"<path class='grid' d='M{Left} {y}H{Right}'/>{label}");
    }

    private static Markup TypicalPoint(PanelTiming typical, double x, double y)
    {
        var isNearRightEdge = x > Right - CalloutWidth;
        var anchor = isNearRightEdge ? "end" : "start";
        var calloutX = isNearRightEdge ? x - CalloutGap : x + CalloutGap;
        var calloutY = Math.Max(y - CalloutRise, HighestCalloutBaseline);
        var totals = Html($"{typical.HTotalClocks} × {typical.VTotalLines}");
        var callout = Html($"<text class='callout {anchor}' x='{calloutX}' y='{calloutY}'>{totals}</text>");
        return Html($"<circle class='point' cx='{x}' cy='{y}' r='3.5'/>{callout}");
    }

    private static Markup Caption(ModeSpec mode, bool isCut)
    {
        var typicalRate = Numbers.Rounded(mode.Typical.FrameRateHz, PanelUnit.Hertz);
        var cutNotice = HtmlIf(isCut, $"<small>The ranges go on past the plot where their outline is open.</small>");
        return Html(
            $"""
            <figcaption><ul class='legend'>
            <li><span class='key typical-rate'></span>Legal at {typicalRate}</li>
            <li><span class='key any-rate'></span>At some rate ({RateRange(mode.FrameRateHz)})</li>
            <li><span class='key ranges'></span>Each total in range</li>
            <li><span class='key point'></span>Typical</li>
            </ul>{cutNotice}</figcaption>
            """
        );
    }

    private static string RateRange(Limit? frameRate)
    {
        if (frameRate is null or { Min: null, Max: null })
        {
            return "the datasheet sets no limit";
        }

        return LimitText.Range(frameRate);
    }
}
