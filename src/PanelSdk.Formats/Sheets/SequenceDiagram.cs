using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>A sequence as a timing diagram: step numbers, a lane for each signal, then rows of delays.</summary>
internal sealed class SequenceDiagram
{
    private const int LanesTop = 14;
    private const int LaneHeight = 34;
    private const int Swing = 18;
    private const int SignalNameGap = 10;
    private const int CommandWidth = 34;

    // From the last lane to the first row of arrows, which leaves room for their names.
    private const int FirstArrowDrop = 32;
    private const int DelayRowHeight = 38;
    private const int LabelRise = 5;
    private const int BoundsDrop = 14;
    private const int GuideOvershoot = 5;

    private const int RightMargin = 2;
    private const int TopAndBottomMargins = 34;
    private const double LargestZoom = 1.15;
    private const double SmallestZoom = 0.7;

    private readonly SequenceLayout _layout;

    private SequenceDiagram(SequenceLayout layout) => _layout = layout;

    private int LanesHeight => _layout.Signals.Count * LaneHeight;

    public static Markup Render(PowerSpec power, SequenceSpec sequence)
    {
        var layout = new SequenceLayout(power, sequence);
        return new SequenceDiagram(layout).Draw(sequence.Name);
    }

    private Markup Draw(string name)
    {
        var width = _layout.Right + RightMargin;
        var height = LanesHeight + (_layout.DelayRowCount * DelayRowHeight) + TopAndBottomMargins;
        var style = Html($"max-width:{width * LargestZoom}px;--least:{width * SmallestZoom}px");
        return Html(
            $"""
            <svg class='sequence' viewBox='0 0 {width} {height}' style='{style}' role='img' aria-label='Timing diagram of {name}'>
            {_layout.Edges.Select(NumberedGuides)}
            {_layout.Signals.Select(Lane)}
            {_layout.Delays.Select(Arrow)}
            </svg>
            """
        );
    }

    private Markup NumberedGuides(SequenceLayout.Edge edge, int index)
    {
        var low = LevelY(edge.Lane, isOn: false);
        var high = LevelY(edge.Lane, isOn: true);
        var rampGuide = HtmlIf(edge.End > edge.Start, $"M{edge.End} {high}V{GuideBottom(edge.End, low)}");
        return Html(
            $"""
            <path class='guide' d='M{edge.Start} 18V{GuideBottom(edge.Start, low)}{rampGuide}'/>
            <circle class='step' cx='{edge.Start}' cy='10' r='8.5'/><text x='{edge.Start}' y='14'>{index + 1}</text>
            """
        );
    }

    /// <summary>A guide reaches the lowest arrow that starts or ends on it, or else its own lane.</summary>
    private int GuideBottom(int x, int laneBottom)
    {
        var touching = _layout.Delays.Where(delay => delay.Start == x || delay.End == x);
        var arrowBottoms = touching.Select(delay => ArrowY(delay) + GuideOvershoot);
        return arrowBottoms.Append(laneBottom).Max();
    }

    private Markup Lane(string signal)
    {
        var edges = _layout.Edges.FindAll(edge => edge.Lane == signal);
        var left = _layout.Left;
        var low = LevelY(signal, isOn: false);
        var initial = LevelY(signal, isOn: !edges[0].Change.On);
        var trace = Html($"{edges.Select(TraceThrough)}H{_layout.Right}");
        var dashes = HtmlIf(_layout.AwaitedSignals.Contains(signal), $" stroke-dasharray='5 3'");
        return Html(
            $"""
            <text class='lane end' x='{left - SignalNameGap}' y='{low - LabelRise}'>{signal}</text>
            <path class='high' d='M{left} {low}V{initial}{trace}V{low}Z'/><path class='trace' d='M{left} {initial}{trace}'{dashes}/>{edges.Select(
                CommandCode
            )}
            """
        );
    }

    private Markup TraceThrough(SequenceLayout.Edge edge)
    {
        var level = LevelY(edge.Lane, edge.Change.On);
        return edge.Change.IsCommand
            ? Html($"H{edge.Start}v{-Swing}h{CommandWidth}v{Swing}")
            : Html($"H{edge.Start}L{edge.End} {level}");
    }

    /// <summary>A command's first byte, inside its pulse. The table beside the diagram has the parameters.</summary>
    private Markup CommandCode(SequenceLayout.Edge edge)
    {
        if (edge.Change.Command is not [var code, ..])
        {
            return Empty;
        }

        var x = edge.Start + (CommandWidth / 2);
        var y = LevelY(edge.Lane, isOn: false) - LabelRise;
        return Html($"<text class='bounds' x='{x}' y='{y}'>{SignalEdge.Hex(code)}</text>");
    }

    /// <summary>An arrow from the left border has no tail: its delay began before the sequence.</summary>
    private Markup Arrow(SequenceLayout.Delay delay)
    {
        var y = ArrowY(delay);
        var tail = HtmlIf(delay.Start > _layout.Left, $"M{delay.Start} {y}m5 -3l-5 3l5 3");
        var name = Html($"<text class='callout' x='{delay.Middle}' y='{y - LabelRise}'>{delay.Name}</text>");
        var bounds = Html($"<text class='bounds' x='{delay.Middle}' y='{y + BoundsDrop}'>{delay.Bounds}</text>");
        return Html(
            $"""
            <path class='delay' d='M{delay.Start} {y}H{delay.End}m-5 -3l5 3l-5 3{tail}'/>
            {name}{bounds}
            """
        );
    }

    private int LevelY(string signal, bool isOn)
    {
        var laneNumber = _layout.Signals.IndexOf(signal) + 1;
        var low = LanesTop + (laneNumber * LaneHeight);
        return isOn ? low - Swing : low;
    }

    private int ArrowY(SequenceLayout.Delay delay) =>
        LanesTop + LanesHeight + FirstArrowDrop + (delay.Row * DelayRowHeight);
}
