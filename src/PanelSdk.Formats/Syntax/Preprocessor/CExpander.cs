namespace PanelSdk.Formats;

/// <summary>Replaces the uses of macros with their bodies.</summary>
/// <param name="find">The macro of a name, or null.</param>
/// <param name="keepsOpenUses">Leaves a use whose arguments never close as it is, and does not refuse it.</param>
internal sealed class CExpander(Func<string, CMacro?> find, bool keepsOpenUses = false)
{
    private readonly HashSet<string> _expanding = [];
    private long _expandedCharacters;

    public List<CToken> Expand(List<CToken> tokens, int depth = 0)
    {
        List<CToken> output = [];
        for (var at = 0; at < tokens.Count; at++)
        {
            var use = tokens[at];
            if (MacroUsedAt(tokens, at) is not { } macro)
            {
                output.Add(use);
                continue;
            }

            CLimits.CheckNesting(depth + 1, use.Place, "Macros");
            var arguments = macro.TakesArguments ? ReadArguments(macro, tokens, ref at) : [];
            if (arguments is null)
            {
                output.Add(use);
                continue;
            }

            var body = new CSubstitution(this, macro, use, arguments, depth).Run();
            _expanding.Add(use.Text);
            output.AddRange(Expand(body, depth + 1));
            _expanding.Remove(use.Text);
        }

        return output;
    }

    /// <summary>Counts text against the limit, since a few nested macros can make any amount of it.</summary>
    public void Spend(string text, CToken use)
    {
        _expandedCharacters += text.Length;
        if (_expandedCharacters > CLimits.ExpandedCharacters)
        {
            throw CLimits.Exceeded(
                use.Place,
                $"Macros expand past the limit of {CLimits.ExpandedCharacters} characters"
            );
        }
    }

    private CMacro? MacroUsedAt(List<CToken> tokens, int at)
    {
        var name = tokens[at].Text;
        if (_expanding.Contains(name) || find(name) is not { } macro)
        {
            return null;
        }

        var lacksArguments = macro.TakesArguments && tokens.ElementAtOrDefault(at + 1)?.Text != "(";
        return lacksArguments ? null : macro;
    }

    /// <summary>Moves <paramref name="at"/> from the macro's name to its closing parenthesis.</summary>
    private List<List<CToken>>? ReadArguments(CMacro macro, List<CToken> tokens, ref int at)
    {
        var nameAt = at;
        var use = tokens[at];
        List<List<CToken>> arguments = [];
        List<CToken> argument = [];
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

        at = nameAt;
        return keepsOpenUses
            ? null
            : throw use.Place.Error($"The arguments of the macro {use} are never closed. Add the ')'.");
    }
}
