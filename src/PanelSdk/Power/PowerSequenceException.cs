namespace PanelSdk;

/// <summary>A step failed. The sequencer then powered down as far as it could. The inner exception is the first cause.</summary>
public sealed class PowerSequenceException : Exception
{
    internal PowerSequenceException(
        string message,
        Exception cause,
        IEnumerable<SignalEdge> failedSteps,
        SequenceReport report
    )
        : base(message, cause) => (FailedSteps, Report) = (failedSteps.ToValueList(), report);

    /// <summary>Every step that failed, in order. A signal that failed to go off may still be on.</summary>
    public IReadOnlyList<SignalEdge> FailedSteps { get; }

    /// <summary>The steps that worked, those of the power-down included.</summary>
    public SequenceReport Report { get; }
}
