namespace PanelSdk;

/// <summary>
/// Recognises a sequence that runs on a powered panel, such as a 2D/3D switch. Its waits apply only once it has been seen.
/// </summary>
/// <param name="steps">Those of its edges that the capture can show.</param>
/// <param name="supplies">The signals whose change means that this is a power cycle instead.</param>
/// <param name="intervals">Its waits.</param>
internal sealed class ProcedureWatch(List<SignalEdge> steps, HashSet<string> supplies, List<IntervalWatch> intervals)
{
    private readonly HashSet<SignalEdge> _seen = [];

    /// <summary>Returns the waits to measure if the edge completes the sequence, and otherwise null.</summary>
    public List<IntervalWatch>? See(SignalEdge edge)
    {
        if (!steps.Contains(edge))
        {
            if (supplies.Contains(edge.Signal) || steps.Exists(step => step.Signal == edge.Signal))
            {
                _seen.Clear();
            }

            return null;
        }

        _seen.Add(edge);
        if (edge != steps[^1])
        {
            return null;
        }

        // A signal that goes off and on again, with no step between, could be anything.
        var isComplete = _seen.Contains(steps[0]) && _seen.Any(step => step.Signal != edge.Signal);
        var measurable = isComplete ? intervals.FindAll(IsMeasurable) : null;
        _seen.Clear();
        return measurable;
    }

    /// <summary>A gap may hide a step or a power cycle, so what came before it does not count.</summary>
    public void SeeGap() => _seen.Clear();

    private bool IsMeasurable(IntervalWatch interval)
    {
        var start = interval.Wait.Since;
        var startIsMissing = steps.Contains(start) && !_seen.Contains(start);
        return _seen.Contains(interval.End) && !startIsMissing;
    }
}
