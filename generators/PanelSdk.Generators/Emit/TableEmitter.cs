namespace PanelSdk.Generators;

/// <summary>Writes the class of one datasheet table.</summary>
internal static class TableEmitter
{
    public static void Emit(CodeWriter code, string model, LimitTable table)
    {
        var caution =
            table.Kind == TableKind.AbsoluteMaximum
                ? "An absolute maximum rating: past it the panel is damaged. It is not an operating limit."
                : null;
        code.Summary($"{Title(table.Kind)}{LimitText.Citation(table.Section)}.", table.Note);
        code.Block($"public static class {table.Kind}", () =>
        {
            foreach (var fact in table.Facts)
            {
                code.Summary(
                    $"{Words.FromKey(fact.Key)}: {fact.Text.TrimEnd('.')}{LimitText.Citation(table.Section)}.",
                    fact.Note
                );
                code.Line($"public const string {Code.Name(CSharpNames.Pascal(fact.Key))} = {Code.Text(fact.Text)};");
            }

            foreach (var limit in table.Limits)
            {
                LimitEmitter.Emit(
                    code,
                    caution is null ? model : $"the absolute maximum rating of {model}",
                    limit,
                    caution
                );
            }

            var record = Code.New(
                "LimitTable",
                Code.Member(table.Kind),
                Code.NamedText("Section", table.Section) ?? "Section: null",
                Code.Named("Limits", Code.List("Sdk::Limit", table.Limits.Select(LimitEmitter.Reference))),
                Code.Named("Facts", Facts(table.Facts)),
                Code.NamedText("Note", table.Note)
            );
            code.Summary("The whole table as a record.")
                .Line($"public static Sdk::LimitTable Spec {{ get; }} = {record};");
        });
    }

    public static string Facts(IEnumerable<PanelFact> facts) =>
        Code.List(
            "Sdk::PanelFact",
            facts.Select(fact =>
                Code.New("PanelFact", Code.Text(fact.Key), Code.Text(fact.Text), Code.NamedText("Note", fact.Note))
            )
        );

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
}
