namespace PanelSdk;

/// <summary>Holds recorded edges to a panel's power delays.</summary>
public static class CaptureCheck
{
    /// <summary>Reads the edges once, in constant memory. Before its first edge, a signal is taken to be in the other state.</summary>
    /// <param name="power">The panel's delays and sequences.</param>
    /// <param name="edges">In order of time, such as a <see cref="SequenceReport.Trace"/>. Commands among them are passed over.</param>
    /// <exception cref="ArgumentException">Time goes backwards, or the panel has no such signal.</exception>
    public static CaptureReport Run(PowerSpec power, IEnumerable<SignalEvent> edges)
    {
        var run = new CaptureRun(power, mappedSignals: null);
        var now = TimeSpan.MinValue;
        foreach (var item in edges.Where(item => !item.Edge.IsCommand))
        {
            var signal = SignalNames.Find(power, item.Edge.Signal)
                ?? throw new ArgumentException(SignalNames.NoSuchSignal(power, item.Edge.Signal), nameof(edges));
            if (item.Time < now)
            {
                throw new ArgumentException(
                    $"'{item}' is earlier than the edge before it. Sort the edges by time.",
                    nameof(edges)
                );
            }

            now = item.Time;
            run.Add(now, item.Edge with { Signal = signal });
        }

        return run.Finish();
    }
}
