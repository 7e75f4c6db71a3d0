namespace PanelSdk.Formats;

/// <summary>The macros defined so far, and their expansion.</summary>
internal sealed class DtsMacros
{
    private readonly Dictionary<string, DtsMacro> _macros = [];
    private readonly HashSet<string> _expanding = [];
    private long _expandedCharacters;

    public bool IsDefined(string name) => _macros.ContainsKey(name);

    public void Undefine(string name) => _macros.Remove(name);

    /// <summary>Takes what follows <c>#define</c>.</summary>
    public void Define(List<DtsToken> line) => _macros[line[0].Text] = DtsMacro.Parse(line);

    public List<DtsToken> Expand(List<DtsToken> tokens, int depth = 0)
    {
        List<DtsToken> output = [];
        for (var at = 0; at < tokens.Count; at++)
        {
            var use = tokens[at];
            if (MacroUsedAt(tokens, at) is not { } macro)
            {
                output.Add(use);
                continue;
            }

            DtsLimits.CheckNesting(depth + 1, use.Place, "Macros");
            var arguments = macro.TakesArguments ? ReadArguments(macro, tokens, ref at) : [];
            var body = new DtsSubstitution(this, macro, use, arguments, depth).Run();
            _expanding.Add(use.Text);
            output.AddRange(Expand(body, depth + 1));
            _expanding.Remove(use.Text);
        }

        return output;
    }

    /// <summary>Counts text against the limit, since a few nested macros can make any amount of it.</summary>
    public void Spend(string text, DtsToken use)
    {
        _expandedCharacters += text.Length;
        if (_expandedCharacters > DtsLimits.ExpandedCharacters)
        {
            throw DtsLimits.Exceeded(
                use.Place,
                $"Macros expand past the limit of {DtsLimits.ExpandedCharacters} characters"
            );
        }
    }

    private DtsMacro? MacroUsedAt(List<DtsToken> tokens, int at)
    {
        var name = tokens[at].Text;
        if (!_macros.TryGetValue(name, out var macro) || _expanding.Contains(name))
        {
            return null;
        }

        var lacksArguments = macro.TakesArguments && tokens.ElementAtOrDefault(at + 1)?.Text != "(";
        return lacksArguments ? null : macro;
    }

    /// <summary>Moves <paramref name="at"/> from the macro's name to its closing parenthesis.</summary>
    private List<List<DtsToken>> ReadArguments(DtsMacro macro, List<DtsToken> tokens, ref int at)
    {
        var use = tokens[at];
        List<List<DtsToken>> arguments = [];
        List<DtsToken> argument = [];
        var openParentheses = 1;
        for (at += 2; at < tokens.Count; at++)
        {
            var token = tokens[at];
            Spend(token.Text, use);
            openParentheses += token.NestingChange;
            if (openParentheses == 0)
            {
                return [.. arguments, argument];
            }

            var isSeparator = token.Text == "," && openParentheses == 1;
            if (isSeparator && arguments.Count != macro.VariadicIndex)
            {
                arguments.Add(argument);
                argument = [];
            }
            else
            {
                argument.Add(token);
            }
        }

        throw use.Place.Error($"The arguments of the macro {use} are never closed. Add the ')'.");
    }
}
