namespace PanelSdk.Formats;

/// <summary>The macros that a device tree has defined so far.</summary>
internal sealed class DtsMacros
{
    private readonly Dictionary<string, CMacro> _macros = [];
    private readonly CExpander _expander;

    public DtsMacros() => _expander = new CExpander(_macros.GetValueOrDefault);

    public bool IsDefined(string name) => _macros.ContainsKey(name);

    public void Undefine(string name) => _macros.Remove(name);

    /// <summary>Takes what follows <c>#define</c>.</summary>
    public void Define(List<CToken> line) => _macros[line[0].Text] = CMacro.Parse(line);

    public List<CToken> Expand(List<CToken> tokens) => _expander.Expand(tokens);
}
