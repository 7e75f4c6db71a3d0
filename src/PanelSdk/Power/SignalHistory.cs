namespace PanelSdk;

/// <summary>What a sequencer knows of its signals, and the clock that it counts on.</summary>
internal sealed class SignalHistory(TimeProvider time)
{
    // Far below the longest time that a timer takes.
    private static readonly TimeSpan LongestSleep = TimeSpan.FromHours(1);

    private readonly long _origin = time.GetTimestamp();
    private readonly Dictionary<string, bool> _levels = [];
    private readonly Dictionary<SignalEdge, TimeSpan> _times = [];

    public TimeSpan Now => time.GetElapsedTime(_origin);

    /// <summary>Null until the sequencer has switched the signal, and after that has failed.</summary>
    public bool? IsOn(string signal) => _levels.TryGetValue(signal, out var on) ? on : null;

    public TimeSpan? TimeOf(SignalEdge edge) => _times.TryGetValue(edge, out var at) ? at : null;

    /// <summary>An edge that failed may have happened all the same, so delays count from it too.</summary>
    public TimeSpan Note(SignalEdge edge, bool isCertain)
    {
        _levels.Remove(edge.Signal);
        if (isCertain)
        {
            _levels.Add(edge.Signal, edge.On);
        }

        return _times[edge] = Now;
    }

    /// <summary>Asks the clock after every sleep, since a timer may fire early.</summary>
    public async Task WaitUntilAsync(TimeSpan due, CancellationToken cancellation)
    {
        while (due - Now is { Ticks: > 0 } left)
        {
            // Timers count whole milliseconds, and would fire at once for less than one.
            var sleep =
                left > LongestSleep ? LongestSleep : TimeSpan.FromMilliseconds(Math.Ceiling(left.TotalMilliseconds));
#if NET
            await Task.Delay(sleep, time, cancellation).ConfigureAwait(false);
#else
            await time.Delay(sleep, cancellation).ConfigureAwait(false);
#endif
        }
    }
}
