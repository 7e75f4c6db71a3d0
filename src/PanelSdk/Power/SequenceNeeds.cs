namespace PanelSdk;

/// <summary>Holds the signals that a sequence needs against what a sequencer knows of them.</summary>
internal static class SequenceNeeds
{
    /// <summary>
    /// Throws if a needed signal is known to be off, and otherwise gives the run's caveats. A signal that the sequencer
    /// never switched may be on by other means, and an off sequence must always run.
    /// </summary>
    public static ValueList<string> Check(string model, SequenceSpec sequence, SignalHistory history)
    {
        var notKnownOn = sequence.Needs.Where(signal => history.IsOn(signal) != true).ToList();
        if (!sequence.SwitchesOff && notKnownOn.Find(signal => history.IsOn(signal) == false) is { } missing)
        {
            throw new InvalidOperationException(
                $"{model} {sequence.Name} needs {missing}, and {missing} is off. Switch that on first."
            );
        }

        return sequence.Caveats(notKnownOn).ToValueList();
    }
}
