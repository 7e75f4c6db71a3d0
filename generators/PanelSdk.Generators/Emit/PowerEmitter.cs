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

                {{HostWaits(power)}}

                /// <summary>The delays, their rules and the sequences as a record.</summary>
                public static Sdk::PowerSpec Spec { get; } = {{PowerRecords.Power(power)}};
            }
            """;
    }

    /// <summary>A paragraph for each caveat of a sequence, and for each caution.</summary>
    public static IEnumerable<string> Cautions(PowerSpec power) =>
        power.Sequences.SelectMany(sequence => sequence.Caveats()).Concat(power.CautionSentences());

    /// <summary>The class that holds the limit on the host's wait, which the analyzer checks.</summary>
    public static string OwnerOfWait(Limit delay) => delay.TakenBy == DelayTaker.Panel ? "Power.HostWaits." : "Power.";

    private static CodeBlock? HostWaits(PowerSpec power)
    {
        var takenByPanel = power.Delays.Where(delay => delay.TakenBy == DelayTaker.Panel).ToList();
        if (takenByPanel.Count == 0)
        {
            return null;
        }

        var limits = takenByPanel.Select(delay => new LimitEmitter(subject: power.Model, delay.ForHost()).Emit());
        return $$"""
            /// <summary>What the host must allow for each delay that the panel takes: its maximum, or more.</summary>
            public static class HostWaits
            {
                {{limits}}
            }
            """;
    }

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
