namespace PanelSdk;

// The times in which a capture does not show a signal.
internal sealed partial class CaptureRun
{
    private readonly HashSet<string> _signalsInGap = [];

    /// <summary>A change of level across the gap is added as an edge before the gap ends.</summary>
    public void BeginGap(string signal)
    {
        _signalsInGap.Add(signal);
        _procedures.ForEach(procedure => procedure.SeeGap());
        foreach (var interval in _intervals)
        {
            interval.BeginGap(signal, startLevelIsKnown: _levels.ContainsKey(interval.Wait.Since.Signal));
        }
    }

    public void EndGap(string signal)
    {
        _signalsInGap.Remove(signal);
        _procedures.ForEach(procedure => procedure.SeeGap());
        _intervals.ForEach(interval => interval.EndGap(signal));
    }
}
