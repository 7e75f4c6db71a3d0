namespace PanelSdk.Specs;

// The keys that name signals outside any step.
internal sealed partial class SequenceReader
{
    public ValueList<BoundSignal> ReadBoundSignals(IEnumerable<Field> entries) =>
        entries.Select(ReadBoundSignal).OfType<BoundSignal>().ToValueList();

    private BoundSignal? ReadBoundSignal(Field entry)
    {
        var signal = FindListed(entry.Key, signals, "signals", entry);
        var like = signal is null ? null : ReadSignal(entry);
        if (like is not null && like == signal)
        {
            entry.Report(SpecFault.Value, $"{entry.QuotedKey} cannot be bound like itself. Name another signal.");
        }

        return signal is null || like is null ? null : new BoundSignal(signal, like);
    }

    private ValueList<string> ReadNeeds(IEnumerable<Field> items, List<StepSpec> steps) =>
        items.Select(item => ReadNeed(item, steps)).OfType<string>().Distinct().ToValueList();

    private string? ReadNeed(Field item, List<StepSpec> steps)
    {
        var signal = ReadSignal(item);
        if (signal is not null && steps.Find(step => step.Edge.Signal == signal) is { Edge.On: true })
        {
            item.Report(
                SpecFault.Contradiction,
                $"The sequence switches {signal} on itself, so it cannot need it first. Take it out of 'needs'."
            );
        }

        return signal;
    }

    /// <summary>A signal's name, which may be written as in a step: <c>Video on</c>.</summary>
    private string? ReadSignal(Field field)
    {
        if (field.IsEmpty)
        {
            field.ReportAtKey(SpecFault.Value, $"{field.QuotedKey} needs the name of a signal under 'signals'.");
        }

        if (field.Name() is not { } typed)
        {
            return null;
        }

        return signals.Find(signal => Lookup.Same($"{signal} on", typed))
            ?? FindListed(typed, signals, "signals", field);
    }
}
