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

    /// <summary>What the sequence leaves out, and the signals that it needs and that this sequencer did not switch on.</summary>
    public IReadOnlyList<string> Caveats { get; internal init; } = [];

    /// <summary>The trace, the missed maximums and the caveats, one a line.</summary>
    public override string ToString() =>
        string.Join(
            "\n",
            Trace
                .Select(item => item.ToString())
                .Concat(MissedMaximums.Select(missed => missed.Message))
                .Concat(Caveats)
        );
}
