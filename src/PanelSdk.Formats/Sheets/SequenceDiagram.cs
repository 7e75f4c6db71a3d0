using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>A sequence as a timing diagram. Steps are evenly spaced, since its delays differ by orders of magnitude.</summary>
internal sealed class SequenceDiagram
{
    private const int LaneHeight = 34;
    private const int Swing = 18;
    private const int DelayHeight = 38;
    private const int RampWidth = 22;
    private const int LetterWidth = 7;

    private readonly PowerSpec _power;
    private readonly List<string> _signals;
    private readonly List<Edge> _edges = [];
    private readonly List<Delay> _delays = [];
    private readonly List<int> _rowEnds = [];
    private readonly int _left;
    private readonly int _right;

    private SequenceDiagram(PowerSpec power, SequenceSpec sequence)
    {
        _power = power;
        _signals = [.. sequence.Steps.Select(step => step.Edge.Signal).Distinct()];
        _left = 14 + (8 * _signals.Select(signal => signal.Length).DefaultIfEmpty().Max());
        var stride = Math.Clamp(340 / (sequence.Steps.Count + 1), 48, 110);
        var x = _left;
        foreach (var step in sequence.Steps)
        {
            var edge = new Edge(step.Edge, x + stride, x + stride + (step.Ramp is null ? 0 : RampWidth));
            foreach (var wait in step.Waits)
            {
                AddDelay(
                    wait.Delay,
                    wait.IsAssumed,
                    _edges.FindLast(earlier => earlier.Change == wait.Since)?.End ?? _left,
                    edge.Start
                );
            }

            if (step.Ramp is { } ramp)
            {
                AddDelay(ramp, false, edge.Start, edge.End);
            }

            _edges.Add(edge);
            x = edge.End;
        }

        _right = Math.Max(x + 28, _rowEnds.DefaultIfEmpty().Max());
    }

    public static Markup Render(PowerSpec power, SequenceSpec sequence) =>
        new SequenceDiagram(power, sequence).Draw(sequence.Name);

    private static string Bounds(Limit limit) =>
        limit switch
        {
            { Min: { } min, Max: { } max } when min == max => Numbers.Text(min, limit.Unit),
            { Min: { } min, Max: { } max, MinIsExclusive: false, MaxIsExclusive: false } =>
                $"{Numbers.Text(min)}–{Numbers.Text(max, limit.Unit)}",
            { Min: null, Max: null, Typ: { } typical } => "typ. " + Numbers.Text(typical, limit.Unit),
            _ => string.Join(
                ", ",
                new[]
                {
                    Bound(limit.MinIsExclusive ? ">" : "≥", limit.Min, limit.Unit),
                    Bound(limit.MaxIsExclusive ? "<" : "≤", limit.Max, limit.Unit),
                }.OfType<string>()
            ),
        };

    private static string? Bound(string relation, decimal? value, PanelUnit unit) =>
        value is { } known ? $"{relation} {Numbers.Text(known, unit)}" : null;

    /// <summary>Puts a delay on the first row where neither its arrow nor its label meets another's.</summary>
    private void AddDelay(string key, bool isAssumed, int start, int end)
    {
        var limit = _power.Delays[_power.IndexOf(key)];
        var (name, bounds) = (limit.Key + (isAssumed ? "*" : ""), Bounds(limit));
        var halfLabel = Math.Max(name.Length, bounds.Length - 1) * LetterWidth / 2;
        var middle = Math.Max((start + end) / 2, halfLabel);
        var row = _rowEnds.FindIndex(taken => taken <= Math.Min(start, middle - halfLabel));
        if (row < 0)
        {
            row = _rowEnds.Count;
            _rowEnds.Add(0);
        }

        _rowEnds[row] = Math.Max(end, middle + halfLabel);
        _delays.Add(
            new(name, bounds, start, middle, end, ((_signals.Count + 1) * LaneHeight) + 12 + (row * DelayHeight))
        );
    }

    private Markup Draw(string name)
    {
        var (width, height) = (_right + 2, (_signals.Count * LaneHeight) + 28 + (_rowEnds.Count * DelayHeight) + 6);
        return Html(
            $"""
            <svg class='sequence' viewBox='0 0 {width} {height}' style='max-width:{width * 1.15}px;--least:{width
                * 0.7}px' role='img' aria-label='Timing diagram of {name}'>
            {_edges.Select(Guides)}
            {_signals.Select(Lane)}
            {_delays.Select(Arrow)}
            </svg>
            """
        );
    }

    private int Level(string signal, bool on) => ((_signals.IndexOf(signal) + 1) * LaneHeight) + 14 - (on ? Swing : 0);

    private Markup Guides(Edge edge, int index)
    {
        var low = Level(edge.Change.Signal, false);
        int Reach(int x) =>
            _delays.Where(delay => delay.Start == x || delay.End == x).Select(delay => delay.Y + 5).Append(low).Max();
        return Html(
            $"""
            <path class='guide' d='M{edge.Start} 18V{Reach(edge.Start)}{HtmlIf(
                edge.End > edge.Start,
                $"M{edge.End} {low - Swing}V{Reach(edge.End)}"
            )}'/>
            <circle class='step' cx='{edge.Start}' cy='10' r='8.5'/><text x='{edge.Start}' y='14'>{index + 1}</text>
            """
        );
    }

    private Markup Lane(string signal)
    {
        var edges = _edges.FindAll(edge => edge.Change.Signal == signal);
        var (low, first) = (Level(signal, false), Level(signal, !edges[0].Change.On));
        var trace = Html(
            $"{edges.Select(edge => Html($"H{edge.Start}L{edge.End} {Level(signal, edge.Change.On)}"))}H{_right}"
        );
        return Html(
            $"""
            <text class='lane end' x='{_left - 10}' y='{low - 5}'>{signal}</text>
            <path class='high' d='M{_left} {low}V{first}{trace}V{low}Z'/><path class='trace' d='M{_left} {first}{trace}'/>
            """
        );
    }

    /// <summary>An arrow from the left border has no tail: its delay began before the sequence.</summary>
    private Markup Arrow(Delay delay) =>
        Html(
            $"""
            <path class='delay' d='M{delay.Start} {delay.Y}H{delay.End}m-5 -3l5 3l-5 3{HtmlIf(
                delay.Start > _left,
                $"M{delay.Start} {delay.Y}m5 -3l-5 3l5 3"
            )}'/>
            <text class='callout' x='{delay.Middle}' y='{delay.Y
                - 5}'>{delay.Name}</text><text class='bounds' x='{delay.Middle}' y='{delay.Y
                + 14}'>{delay.Bounds}</text>
            """
        );

    private sealed record Edge(SignalEdge Change, int Start, int End);

    private sealed record Delay(string Name, string Bounds, int Start, int Middle, int End, int Y);
}
