namespace PanelSdk.Generators;

/// <summary>Writes a limit's class: its constants, the attribute that the analyzer reads, and the limit as a record.</summary>
internal static class LimitEmitter
{
    public static string Reference(Limit limit) => $"{Code.TypeName(limit.Name)}.Limit";

    /// <summary>The attribute that puts a parameter under a limit.</summary>
    public static string Within(Limit? limit, string owner = "") =>
        limit is null ? "" : $"[Sdk::Within(typeof({owner}{Code.TypeName(limit.Name)}))] ";

    /// <summary>The subject says whose limit it is. The caution goes into every tooltip.</summary>
    public static void Emit(
        CodeWriter code,
        string subject,
        Limit limit,
        string? caution = null,
        bool isModeClock = false
    )
    {
        var details = Words.Join(
            Words.Labelled("Symbol", limit.Symbol),
            Words.Labelled("Condition", limit.Condition),
            caution
        );
        code.Summary(Words.Describe(limit), details, limit.Note);
        code.Line($"[{Attribute(subject, limit)}]");
        code.Block($"public static class {Code.TypeName(limit.Name)}", () =>
        {
            decimal?[] values = [limit.Min, limit.Typ, limit.Max, limit.Forbidden?.Above, limit.Forbidden?.Below];
            var counts =
                limit.Unit.Counts()
                && values
                    .OfType<decimal>()
                    .All(value => value == decimal.Truncate(value) && Math.Abs(value) <= int.MaxValue);
            var type =
                isModeClock ? "long"
                : counts ? "int"
                : "double";
            void Constant(string name, decimal? value, string role)
            {
                if (value is { } known)
                {
                    code.Summary(
                        $"{Numbers.Text(known, limit.Unit)}, {role}. {Words.Describe(limit)}",
                        details,
                        limit.Note
                    );
                    code.Line($"public const {type} {name} = {Numbers.Literal(known)};");
                }
            }

            Constant(
                "Min",
                limit.Min,
                limit.MinIsExclusive ? "the lower bound, which is itself illegal" : "the minimum"
            );
            Constant("Typ", limit.Typ, "the typical value");
            Constant(
                "Max",
                limit.Max,
                limit.MaxIsExclusive ? "the upper bound, which is itself illegal" : "the maximum"
            );
            Constant("ForbiddenAbove", limit.Forbidden?.Above, "the last legal value under the forbidden band");
            Constant("ForbiddenBelow", limit.Forbidden?.Below, "the first legal value over the forbidden band");
            code.Summary($"The limit as a record, to check a value at run time: {limit}.");
            var record = Record(limit);
            code.Line(
                $"public static Sdk::Limit Limit {{ get; }} ={(record.Contains('\n') ? " " : "\n    ")}{record};"
            );
        });
    }

    private static string Attribute(string subject, Limit limit) =>
        Code.Call(
            "Compiler::Limit",
            Code.Text(subject),
            Code.Text(limit.Key),
            Code.Member(limit.Unit),
            limit.MinIsExclusive ? "MinIsExclusive = true" : null,
            limit.MaxIsExclusive ? "MaxIsExclusive = true" : null,
            limit.Section is null ? null : "Section = " + Code.Text(limit.Section),
            limit.Note is null ? null : "Note = " + Code.Text(limit.Note)
        );

    private static string Record(Limit limit) =>
        Code.New(
            "Limit",
            Code.Text(limit.Name),
            Code.Text(limit.Key),
            Code.Member(limit.Unit),
            Code.NamedNumber("Min", limit.Min),
            Code.NamedNumber("Typ", limit.Typ),
            Code.NamedNumber("Max", limit.Max),
            limit.MinIsExclusive ? "MinIsExclusive: true" : null,
            limit.MaxIsExclusive ? "MaxIsExclusive: true" : null,
            limit.Forbidden is { } band
                ? Code.Named("Forbidden", Code.New("ForbiddenBand", Code.Decimal(band.Above), Code.Decimal(band.Below)))
                : null,
            Code.NamedText("Symbol", limit.Symbol),
            Code.NamedText("Description", limit.Description),
            Code.NamedText("Condition", limit.Condition),
            Code.NamedText("Section", limit.Section),
            Code.NamedText("Note", limit.Note)
        );
}
