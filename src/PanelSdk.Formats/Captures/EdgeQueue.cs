namespace PanelSdk.Formats;

/// <summary>Holds what the decoders find until nothing earlier can come, and then tells the check in order of time.</summary>
internal sealed class EdgeQueue(CaptureRun run)
{
    private readonly PriorityQueue<Action, (TimeSpan Time, long Arrival)> _waiting = new();
    private long _arrivals;

    public int Count => _waiting.Count;

    public void SetInitialLevel(SignalEdge level) => run.SetInitialLevel(level);

    public void AddEdge(TimeSpan time, SignalEdge edge) => Hold(time, () => run.Add(time, edge));

    public void BeginGap(TimeSpan time, string signal) => Hold(time, () => run.BeginGap(signal));

    public void EndGap(TimeSpan time, string signal) => Hold(time, () => run.EndGap(signal));

    public void SetDischargedTime(TimeSpan time, string signal, TimeSpan duration) =>
        Hold(time, () => run.SetDischargedTime(signal, duration));

    public void Release(TimeSpan until)
    {
        while (_waiting.TryPeek(out _, out var place) && place.Time <= until)
        {
            _waiting.Dequeue().Invoke();
        }
    }

    private void Hold(TimeSpan time, Action tell) => _waiting.Enqueue(tell, (time, _arrivals++));
}
