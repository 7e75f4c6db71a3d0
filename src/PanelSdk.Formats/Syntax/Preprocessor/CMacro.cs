namespace PanelSdk.Formats;

/// <summary>What one #define says.</summary>
/// <param name="ParameterIndexes">Null if the macro takes no parentheses.</param>
/// <param name="Body">What replaces a use of it.</param>
internal sealed record CMacro(Dictionary<string, int>? ParameterIndexes, List<CToken> Body)
{
    private const string VariadicName = "__VA_ARGS__";

    public bool TakesArguments => ParameterIndexes is not null;

    /// <summary>The parameter that takes all further arguments, with their commas.</summary>
    public int? VariadicIndex => IndexOf(VariadicName);

    /// <summary>Takes what follows <c>#define</c>, from the name on.</summary>
    public static CMacro Parse(List<CToken> line)
    {
        var opensParameters = line is [_, { Text: "(", AfterSpace: false }, ..];
        var close = line.FindIndex(token => token.Text == ")");
        if (!opensParameters || close < 0)
        {
            return new CMacro(ParameterIndexes: null, line[1..]);
        }

        Dictionary<string, int> indexes = [];
        foreach (var parameter in line[2..close].Where(token => token.Text != ","))
        {
            var name = parameter.Text == "..." ? VariadicName : parameter.Text;
            indexes.TryAdd(name, indexes.Count);
        }

        return new CMacro(indexes, line[(close + 1)..]);
    }

    public bool IsSameAs(CMacro other) =>
        (ParameterIndexes?.Keys.AsEnumerable() ?? []).SequenceEqual(other.ParameterIndexes?.Keys.AsEnumerable() ?? [])
        && TakesArguments == other.TakesArguments
        && Body.Select(token => token.Text).SequenceEqual(other.Body.Select(token => token.Text));

    public int? IndexOf(string parameter) =>
        ParameterIndexes is not null && ParameterIndexes.TryGetValue(parameter, out var index) ? index : null;
}
