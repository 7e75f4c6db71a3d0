namespace PanelSdk.Formats;

/// <summary>The macros defined so far, and their expansion.</summary>
internal sealed class DtsMacros
{
    private readonly Dictionary<string, (Dictionary<string, int>? Parameters, List<DtsToken> Body)> _macros = [];
    private readonly HashSet<string> _expanding = [];
    private long _expandedCharacters;

    public bool IsDefined(string name) => _macros.ContainsKey(name);

    public void Undefine(string name) => _macros.Remove(name);

    /// <summary>Takes what follows <c>#define</c>.</summary>
    public void Define(List<DtsToken> line)
    {
        if (
            line is not [_, { Text: "(", AfterSpace: false }, ..]
            || line.FindIndex(token => token.Text == ")") is not (> 0 and var close)
        )
        {
            _macros[line[0].Text] = (null, line[1..]);
            return;
        }

        Dictionary<string, int> parameters = [];
        foreach (var token in line[2..close].Where(token => token.Text != ","))
        {
            parameters.TryAdd(token.Text == "..." ? "__VA_ARGS__" : token.Text, parameters.Count);
        }

        _macros[line[0].Text] = (parameters, line[(close + 1)..]);
    }

    public List<DtsToken> Expand(List<DtsToken> tokens, int depth = 0)
    {
        List<DtsToken> output = [];
        for (var at = 0; at < tokens.Count; at++)
        {
            var use = tokens[at];
            if (
                !_macros.TryGetValue(use.Text, out var macro)
                || _expanding.Contains(use.Text)
                || (macro.Parameters is not null && tokens.ElementAtOrDefault(at + 1)?.Text != "(")
            )
            {
                output.Add(use);
                continue;
            }

            DtsLimits.CheckNesting(depth + 1, use.Place, "Macros");
            var arguments = macro.Parameters is null
                ? []
                : Arguments(tokens, ref at, macro.Parameters.GetValueOrDefault("__VA_ARGS__", -1));
            var body = Substitute(use, macro.Body, macro.Parameters, arguments, depth);
            _expanding.Add(use.Text);
            output.AddRange(Expand(body, depth + 1));
            _expanding.Remove(use.Text);
        }

        return output;
    }

    private List<List<DtsToken>> Arguments(List<DtsToken> tokens, ref int at, int variadicIndex)
    {
        var (use, open) = (tokens[at], 0);
        List<List<DtsToken>> arguments =
        [
            [],
        ];
        for (at += 2; at < tokens.Count; at++)
        {
            Spend(tokens[at].Text, use);
            open += tokens[at].Text switch
            {
                "(" => 1,
                ")" => -1,
                _ => 0,
            };
            if (open < 0)
            {
                return arguments;
            }

            if (open == 0 && tokens[at].Text == "," && arguments.Count - 1 != variadicIndex)
            {
                arguments.Add([]);
            }
            else
            {
                arguments[^1].Add(tokens[at]);
            }
        }

        throw use.Place.Error($"The arguments of the macro {use} are never closed. Add the ')'.");
    }

    private List<DtsToken> Substitute(
        DtsToken use,
        List<DtsToken> body,
        Dictionary<string, int>? parameters,
        List<List<DtsToken>> arguments,
        int depth
    )
    {
        List<DtsToken>? Argument(int at) =>
            at < body.Count && parameters is not null && parameters.TryGetValue(body[at].Text, out var index)
                ? arguments.ElementAtOrDefault(index) ?? []
                : null;

        List<DtsToken> output = [];
        var hasLeftSide = false;
        for (var at = 0; at < body.Count; at++)
        {
            var token = body[at];
            Spend(token.Text, use);
            if (token.Text == "##")
            {
                continue;
            }

            var isPasted = at > 0 && body[at - 1].Text == "##";
            List<DtsToken> pieces = [token];
            if (token.Text == "#" && Argument(at + 1) is { } quoted)
            {
                pieces =
                [
                    token with
                    {
                        Kind = DtsTokenKind.Quoted,
                        Text =
                            $"\"{string.Concat(quoted.Select(part => part.AfterSpace ? " " + part.Text : part.Text)).Trim()}\"",
                    },
                ];
                Spend(pieces[0].Text, use);
                at++;
            }
            else if (Argument(at) is { } argument)
            {
                argument.ForEach(part => Spend(part.Text, use));
                pieces =
                    isPasted || body.ElementAtOrDefault(at + 1)?.Text == "##" ? argument : Expand(argument, depth + 1);
            }

            for (var index = 0; index < pieces.Count; index++)
            {
                var piece = pieces[index];
                if (
                    index == 0
                    && isPasted
                    && hasLeftSide
                    && output[^1].Kind is DtsTokenKind.Word or DtsTokenKind.Number
                    && piece.Kind is DtsTokenKind.Word or DtsTokenKind.Number
                )
                {
                    output[^1] = output[^1] with { Text = output[^1].Text + piece.Text };
                    Spend(output[^1].Text, use);
                }
                else
                {
                    output.Add(
                        piece with
                        {
                            Place = use.Place,
                            AfterSpace =
                                output.Count == 0 ? use.AfterSpace
                                : index > 0 ? piece.AfterSpace
                                : token.AfterSpace && !isPasted,
                        }
                    );
                }
            }

            hasLeftSide = pieces.Count > 0 || (isPasted && hasLeftSide);
        }

        return output;
    }

    private void Spend(string text, DtsToken use)
    {
        if ((_expandedCharacters += text.Length) > DtsLimits.ExpandedCharacters)
        {
            throw DtsLimits.Exceeded(
                use.Place,
                $"Macros expand past the limit of {DtsLimits.ExpandedCharacters} characters"
            );
        }
    }
}
