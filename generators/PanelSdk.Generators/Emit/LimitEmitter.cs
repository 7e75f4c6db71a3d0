namespace PanelSdk.Generators;

/// <summary>Writes a limit's class: its constants, the attribute that the analyzer reads, and its record.</summary>
/// <param name="subject">Whose limit it is, as the analyzer's messages put it.</param>
/// <param name="limit">The limit.</param>
internal sealed class LimitEmitter(string subject, Limit limit)
{
    /// <summary>A sentence that goes into every tooltip.</summary>
    public string? Caution { get; init; }

    /// <summary>Whether this is a mode's clock, whose constants are whole hertz.</summary>
    public bool IsModeClock { get; init; }

    private string Details =>
        Words.Join(Words.Labelled("Symbol", limit.Symbol), Words.Labelled("Condition", limit.Condition), Caution);

    /// <summary>The attribute that puts a parameter under a limit, with the space after it.</summary>
    public static string Within(Limit? limit, string owner = "") =>
        limit is null ? "" : $"[Sdk::Within(typeof({owner}{Code.TypeName(limit.Name)}))] ";

    public CodeBlock Emit()
    {
        var minRole = limit.MinIsExclusive ? "the lower bound, which is itself illegal" : "the minimum";
        var maxRole = limit.MaxIsExclusive ? "the upper bound, which is itself illegal" : "the maximum";
        var band = limit.Forbidden;
        return $$"""
            {{Doc.Summary(Words.Describe(limit), Details, limit.Note)}}
            [Compiler::Limit({{AttributeArguments()}})]
            public static class {{Code.TypeName(limit.Name)}}
            {
                {{Constant("Min", limit.Min, minRole)}}

                {{Constant("Typ", limit.Typ, "the typical value")}}

                {{Constant("Max", limit.Max, maxRole)}}

                {{Constant("ForbiddenAbove", band?.Above, "the last legal value under the forbidden band")}}

                {{Constant("ForbiddenBelow", band?.Below, "the first legal value over the forbidden band")}}

                /// <summary>The limit as a record, to check a value at run time: {{limit.ToString()}}.</summary>
                {{RecordProperty()}}
            }
            """;
    }

    private ArgumentList AttributeArguments() =>
        new(
            Code.Text(subject),
            Code.Text(limit.Key),
            Code.Member(limit.Unit),
            limit.MinIsExclusive ? "MinIsExclusive = true" : null,
            limit.MaxIsExclusive ? "MaxIsExclusive = true" : null,
            Code.OptionalProperty("Section", limit.Section),
            Code.OptionalProperty("Note", limit.Note)
        );

    private CodeBlock? Constant(string name, decimal? value, string role)
    {
        if (value is not { } known)
        {
            return null;
        }

        var overview = $"{Numbers.Text(known, limit.Unit)}, {role}. {Words.Describe(limit)}";
        return $"""
            {Doc.Summary(overview, Details, limit.Note)}
            public const {ConstantType()} {name} = {Numbers.Literal(known)};
            """;
    }

    private string ConstantType()
    {
        if (IsModeClock)
        {
            return "long";
        }

        decimal?[] values = [limit.Min, limit.Typ, limit.Max, limit.Forbidden?.Above, limit.Forbidden?.Below];
        var isCount = limit.Unit.Counts() && values.OfType<decimal>().All(FitsInt);
        return isCount ? "int" : "double";
    }

    private static bool FitsInt(decimal value) => value == decimal.Truncate(value) && Math.Abs(value) <= int.MaxValue;

    private CodeBlock RecordProperty()
    {
        var record = LimitRecords.Limit(limit);
        var isWrapped = record.Contains('\n');
        if (isWrapped)
        {
            return $$"""public static Sdk::Limit Limit { get; } = {{record}};""";
        }

        return $$"""
            public static Sdk::Limit Limit { get; } =
                {{record}};
            """;
    }
}
