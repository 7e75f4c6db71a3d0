namespace PanelSdk.Generators;

/// <summary>The expressions that rebuild limits, rules and tables at run time.</summary>
internal static class LimitRecords
{
    public static string Limit(Limit limit) => Constructed(limit).Then(WithPrinted(limit.Printed));

    private static string? WithPrinted(PrintedLimit? printed)
    {
        if (printed is null)
        {
            return null;
        }

        var record = Code.New(
            "PrintedLimit",
            $"Min: {Code.Text(printed.Min)}",
            $"Typ: {Code.Text(printed.Typ)}",
            $"Max: {Code.Text(printed.Max)}",
            printed.IsProvisional ? "IsProvisional: true" : "IsProvisional: false"
        );
        return Code.Call("WithPrinted", record);
    }

    private static string Constructed(Limit limit) =>
        Code.New(
                "Limit",
                Code.Text(limit.Name),
                Code.Text(limit.Key),
                Code.Member(limit.Unit),
                Code.OptionalNumber("Min", limit.Min),
                Code.OptionalNumber("Typ", limit.Typ),
                Code.OptionalNumber("Max", limit.Max),
                limit.MinIsExclusive ? "MinIsExclusive: true" : null,
                limit.MaxIsExclusive ? "MaxIsExclusive: true" : null,
                limit.Forbidden is { } band ? $"Forbidden: {Band(band)}" : null,
                Code.OptionalText("Symbol", limit.Symbol),
                Code.OptionalText("Description", limit.Description),
                Code.OptionalText("Condition", limit.Condition),
                Code.OptionalText("Section", limit.Section),
                Code.OptionalText("Note", limit.Note)
            )
            .Then(PowerRecords.DelaySetters(limit));

    /// <summary>Points at the record in the limit's own class.</summary>
    public static string Reference(Limit limit) => $"{Code.TypeName(limit.Name)}.Limit";

    public static string References(IEnumerable<Limit> limits) => Code.List("Sdk::Limit", limits.Select(Reference));

    public static string Rules(IEnumerable<LimitRule> rules) => Code.List("Sdk::LimitRule", rules.Select(Rule));

    public static string Facts(IEnumerable<PanelFact> facts) => Code.List("Sdk::PanelFact", facts.Select(Fact));

    public static string Table(LimitTable table) =>
        Code.New(
            "LimitTable",
            Code.Member(table.Kind),
            $"Section: {Code.Text(table.Section)}",
            $"Limits: {References(table.Limits)}",
            $"Facts: {Facts(table.Facts)}",
            Code.OptionalText("Note", table.Note)
        );

    private static string Band(ForbiddenBand band) =>
        Code.New("ForbiddenBand", Code.Decimal(band.Above), Code.Decimal(band.Below));

    private static string Rule(LimitRule rule) => Code.New("LimitRule", Code.Text(rule.Text));

    private static string Fact(PanelFact fact) =>
        Code.New("PanelFact", Code.Text(fact.Key), Code.Text(fact.Text), Code.OptionalText("Note", fact.Note));
}
