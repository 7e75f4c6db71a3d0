namespace PanelSdk.Generators;

/// <summary>Writes the class of one datasheet table.</summary>
internal static class TableEmitter
{
    private const string RatingCaution =
        "An absolute maximum rating: past it the panel is damaged. It is not an operating limit.";

    public static CodeBlock Emit(string model, LimitTable table)
    {
        var citation = LimitText.Citation(table.Section);
        var overview = $"{Title(table.Kind)}{citation}.";
        var facts = table.Facts.Select(fact => FactConstant(fact, citation));
        var limits = table.Limits.Select(limit => LimitClass(limit, model, table.Kind));
        return $$"""
            {{Doc.Summary(overview, table.Note)}}
            public static class {{table.Kind.ToString()}}
            {
                {{facts}}

                {{limits}}

                /// <summary>The whole table as a record.</summary>
                public static Sdk::LimitTable Spec { get; } = {{LimitRecords.Table(table)}};
            }
            """;
    }

    private static string Title(TableKind kind) =>
        kind switch
        {
            TableKind.General => "Size, resolution, colours and surface",
            TableKind.AbsoluteMaximum => "Ratings past which the panel is damaged, which are not operating limits",
            TableKind.Storage => "Recommended storage",
            TableKind.Electrical => "Supplies, currents and input levels in operation",
            TableKind.Receiver => "Jitter, skew and spread spectrum of the link",
            TableKind.Drivers => "Timings of the gate and data drivers",
            TableKind.Backlight => "The LED strings, their converter and dimming",
            TableKind.Optical => "Luminance, contrast, colour and viewing angle",
            TableKind.Mechanical => "Dimensions and weight",
            TableKind.I2c => "Timing of the I2C bus",
            _ => "Boxes and pallets",
        };

    private static CodeBlock FactConstant(PanelFact fact, string citation)
    {
        var name = Code.Name(CSharpNames.Pascal(fact.Key));
        var overview = $"{Words.FromKey(fact.Key)}: {fact.Text.TrimEnd('.')}{citation}.";
        return $"""
            {Doc.Summary(overview, fact.Note)}
            public const string {name} = {Code.Text(fact.Text)};
            """;
    }

    private static CodeBlock LimitClass(Limit limit, string model, TableKind kind)
    {
        if (kind != TableKind.AbsoluteMaximum)
        {
            return new LimitEmitter(subject: model, limit).Emit();
        }

        var subject = $"the absolute maximum rating of {model}";
        return new LimitEmitter(subject, limit) { Caution = RatingCaution }.Emit();
    }
}
