namespace PanelSdk.Generators;

/// <summary>Writes the class that holds the limits of the power delays, and the sequences.</summary>
internal static class PowerEmitter
{
    public static bool HasClass(PowerSpec power) =>
        power.Delays.Count > 0 || power.Sequences.Count > 0 || power.Cautions.Count > 0 || power.Note is not null;

    public static CodeBlock? Emit(PowerSpec power)
    {
        if (!HasClass(power))
        {
            return null;
        }

        var limits = power.Delays.Select(delay => new LimitEmitter(subject: power.Model, delay).Emit());
        return $$"""
            {{Summary(power)}}
            public static class Power
            {
                {{limits}}

                /// <summary>The delays, their rules and the sequences as a record.</summary>
                public static Sdk::PowerSpec Spec { get; } = {{PowerRecords.Power(power)}};
            }
            """;
    }

    /// <summary>A paragraph for each caveat of a sequence, and for each caution.</summary>
    public static IEnumerable<string> Cautions(PowerSpec power) =>
        power.Sequences.SelectMany(sequence => sequence.Caveats()).Concat(power.CautionSentences());

    private static CodeBlock Summary(PowerSpec power)
    {
        var overview = $"The limits of the power delays{LimitText.Citation(power.Section)}.";
        var sequenceNames = power.Sequences.Select(sequence => sequence.Name);
        var contents = Words.Join(
            Words.Labelled("Rules", string.Join("; ", power.Rules)),
            Words.Labelled("Sequences", string.Join(", ", sequenceNames))
        );
        return Doc.Summary(overview, [contents, .. Cautions(power), power.Note]);
    }
}
