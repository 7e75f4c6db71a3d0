namespace PanelSdk.Formats;

/// <summary>What one #define says.</summary>
/// <param name="ParameterIndexes">Null if the macro takes no parentheses.</param>
/// <param name="Body">What replaces a use of it.</param>
internal sealed record DtsMacro(Dictionary<string, int>? ParameterIndexes, List<DtsToken> Body)
{
    private const string VariadicName = "__VA_ARGS__";

    public bool TakesArguments => ParameterIndexes is not null;

    /// <summary>The parameter that takes all further arguments, with their commas.</summary>
    public int? VariadicIndex => IndexOf(VariadicName);

    /// <summary>Takes what follows <c>#define</c>, from the name on.</summary>
    public static DtsMacro Parse(List<DtsToken> line)
    {
        var opensParameters = line is [_, { Text: "(", AfterSpace: false }, ..];
        var close = line.FindIndex(token => token.Text == ")");
        if (!opensParameters || close < 0)
        {
            return new DtsMacro(ParameterIndexes: null, line[1..]);
        }

        Dictionary<string, int> indexes = [];
        foreach (var parameter in line[2..close].Where(token => token.Text != ","))
        {
            var name = parameter.Text == "..." ? VariadicName : parameter.Text;
            indexes.TryAdd(name, indexes.Count);
        }

        return new DtsMacro(indexes, line[(close + 1)..]);
    }

    public int? IndexOf(string parameter) =>
        ParameterIndexes is not null && ParameterIndexes.TryGetValue(parameter, out var index) ? index : null;
}
