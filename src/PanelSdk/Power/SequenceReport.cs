namespace PanelSdk;

/// <summary>What happened while a sequence ran.</summary>
public sealed class SequenceReport
{
    internal SequenceReport(IEnumerable<SignalEvent> trace, IEnumerable<Violation> missedMaximums) =>
        (Trace, MissedMaximums) = (trace.ToValueList(), missedMaximums.ToValueList());

    /// <summary>Each edge, at the time when its signal had settled, counted from the making of the sequencer.</summary>
    public IReadOnlyList<SignalEvent> Trace { get; }

    /// <summary>The delays that ran over their maximum, which a desktop system cannot promise to keep.</summary>
    public IReadOnlyList<Violation> MissedMaximums { get; }

    /// <summary>The trace and then the missed maximums, one a line.</summary>
    public override string ToString() =>
        string.Join(
            "\n",
            Trace.Select(item => item.ToString()).Concat(MissedMaximums.Select(missed => missed.Message))
        );
}
