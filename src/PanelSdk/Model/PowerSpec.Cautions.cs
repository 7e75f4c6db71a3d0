namespace PanelSdk;

public sealed partial record PowerSpec
{
    /// <summary>The datasheet's rules that are words and not delays, such as the notes under its figure. Nothing checks them.</summary>
    public ValueList<string> Cautions { get; init; } = ValueList<string>.Empty;

    /// <summary>The signals that must keep another signal's least delays, though no step switches the two together.</summary>
    public ValueList<BoundSignal> BoundSignals { get; init; } = ValueList<BoundSignal>.Empty;

    /// <summary>The bound signals and the cautions, as sentences.</summary>
    internal IEnumerable<string> CautionSentences() =>
        BoundSignals.Select(bound => bound.ToString()).Concat(Cautions.Select(Erratum.Sentence));
}
