namespace PanelSdk.Formats.Sheets;

/// <summary>Where the edges and delays of a sequence go across its diagram.</summary>
/// <remarks>Steps are evenly spaced, since the delays differ by orders of magnitude.</remarks>
internal sealed class SequenceLayout
{
    public const string CommandLane = "Commands sent";

    private const int SignalNameMargin = 14;
    private const int SignalLetterWidth = 8;
    private const int DelayLetterWidth = 7;
    private const int PreferredStepsWidth = 340;
    private const int ShortestStride = 48;
    private const int LongestStride = 110;
    private const int RampWidth = 22;
    private const int TailWidth = 28;

    private readonly PowerSpec _power;
    private readonly List<int> _rowEnds = [];

    public SequenceLayout(PowerSpec power, SequenceSpec sequence)
    {
        _power = power;
        Signals = [.. sequence.Steps.Select(step => LaneOf(step.Edge)).Distinct()];
        AwaitedSignals = [.. sequence.Steps.Where(step => step.IsAwaited).Select(step => step.Edge.Signal)];
        var mostLetters = Signals.Select(signal => signal.Length).DefaultIfEmpty().Max();
        Left = SignalNameMargin + (mostLetters * SignalLetterWidth);

        var stride = Math.Clamp(PreferredStepsWidth / (sequence.Steps.Count + 1), ShortestStride, LongestStride);
        var x = Left;
        foreach (var step in sequence.Steps)
        {
            x = AddStep(step, start: x + stride).End;
        }

        var longestRowEnd = _rowEnds.DefaultIfEmpty().Max();
        var endsWithCommand = Edges is [.., { Change.IsCommand: true }];
        Right = Math.Max(x + (endsWithCommand ? ShortestStride : TailWidth), longestRowEnd);
    }

    /// <summary>The signals, from the top lane down.</summary>
    public List<string> Signals { get; }

    /// <summary>Those that the panel drives.</summary>
    public HashSet<string> AwaitedSignals { get; }

    public List<Edge> Edges { get; } = [];

    public List<Delay> Delays { get; } = [];

    public int DelayRowCount => _rowEnds.Count;

    /// <summary>Where the traces start.</summary>
    public int Left { get; }

    /// <summary>Where the traces end.</summary>
    public int Right { get; }

    /// <summary>All commands share one lane.</summary>
    public static string LaneOf(SignalEdge edge) => edge.IsCommand ? CommandLane : edge.Signal;

    private Edge AddStep(StepSpec step, int start)
    {
        var end = step.Ramp is null ? start : start + RampWidth;
        foreach (var wait in step.Waits)
        {
            var since = Edges.FindLast(earlier => earlier.Change == wait.Since);
            var delay = DelayOf(wait.Delay);
            AddDelay(step.IsAwaited ? delay : delay.ForHost(), wait.IsAssumed, start: since?.End ?? Left, end: start);
        }

        if (step.Ramp is { } ramp)
        {
            AddDelay(DelayOf(ramp), isAssumed: false, start, end);
        }

        var edge = new Edge(step.Edge, start, end);
        Edges.Add(edge);
        return edge;
    }

    private Limit DelayOf(string key) => _power.Delays[_power.IndexOf(key)];

    private void AddDelay(Limit limit, bool isAssumed, int start, int end)
    {
        var name = isAssumed ? limit.Key + "*" : limit.Key;
        var bounds = Bounds(limit);

        // The bounds are set in smaller type than the name.
        var labelLetters = Math.Max(name.Length, bounds.Length - 1);
        var halfLabel = labelLetters * DelayLetterWidth / 2;
        var middle = Math.Max((start + end) / 2, halfLabel);
        var row = TakeRow(left: Math.Min(start, middle - halfLabel), right: Math.Max(end, middle + halfLabel));
        Delays.Add(new Delay(name, bounds, start, middle, end, row));
    }

    /// <summary>The first row on which neither a delay's arrow nor its label meets another's.</summary>
    private int TakeRow(int left, int right)
    {
        var row = _rowEnds.FindIndex(rowEnd => rowEnd <= left);
        if (row < 0)
        {
            _rowEnds.Add(right);
            return _rowEnds.Count - 1;
        }

        _rowEnds[row] = right;
        return row;
    }

    private static string Bounds(Limit limit) =>
        limit switch
        {
            { Min: { } min, Max: { } max } when min == max => Numbers.Text(min, limit.Unit),
            { Min: { } min, Max: { } max, MinIsExclusive: false, MaxIsExclusive: false } =>
                $"{Numbers.Text(min)}–{Numbers.Text(max, limit.Unit)}",
            { Min: null, Max: null, Typ: { } typical } => "typ. " + Numbers.Text(typical, limit.Unit),
            _ => string.Join(", ", Inequalities(limit)),
        };

    private static IEnumerable<string> Inequalities(Limit limit)
    {
        if (limit.Min is { } min)
        {
            var relation = limit.MinIsExclusive ? ">" : "≥";
            yield return $"{relation} {Numbers.Text(min, limit.Unit)}";
        }

        if (limit.Max is { } max)
        {
            var relation = limit.MaxIsExclusive ? "<" : "≤";
            yield return $"{relation} {Numbers.Text(max, limit.Unit)}";
        }
    }

    /// <summary>A signal's change. Only a ramp ends later than it starts.</summary>
    public sealed record Edge(SignalEdge Change, int Start, int End)
    {
        public string Lane => LaneOf(Change);
    }

    /// <summary>A labelled arrow on one of the rows under the lanes.</summary>
    public sealed record Delay(string Name, string Bounds, int Start, int Middle, int End, int Row);
}
