namespace PanelSdk.Formats;

/// <summary>Splits C or C++ into functions and statements. It knows no types, and passes over what it cannot use.</summary>
internal sealed class CParser(List<CToken> tokens, CStatements statements)
{
    private int _at;

    public void Run(CScope file)
    {
        // A stray '}' ends nothing that we need, as when two branches of an #if each close one block.
        while (_at < tokens.Count)
        {
            ReadBlock(file, depth: 0);
        }
    }

    /// <summary>Reads up to and including the '}' that ends the block.</summary>
    private void ReadBlock(CScope scope, int depth)
    {
        List<CToken> statement = [];
        var opening = tokens.ElementAtOrDefault(_at - 1);
        while (_at < tokens.Count)
        {
            var token = tokens[_at];
            if (token.Text is ";" or "}")
            {
                _at++;
                statements.Read(statement, scope);
                statement = [];
                if (token.Text == "}")
                {
                    return;
                }
            }
            else if (token.Text == "{" && !StartsList(statement, scope))
            {
                _at++;
                if (depth > 0 && token.Branch.Excludes(opening!.Branch))
                {
                    // Another branch of the #if has opened this block already.
                    opening = token;
                    statement = [];
                    continue;
                }

                CLimits.CheckNesting(depth + 1, token.Place, "Blocks");
                CStatements.ReadHead(statement, scope);
                ReadBlock(ScopeAfter(statement, scope, token), depth + 1);

                // 'struct { ... } name = ...' goes on after the brace.
                statement =
                    statement.Exists(word => word.Text == "struct") && ParametersAt(statement) is null ? statement : [];
            }
            else
            {
                statement.AddRange(TakeTokenOrGroup());
            }
        }

        statements.Read(statement, scope);
    }

    private List<CToken> TakeTokenOrGroup()
    {
        var start = _at;
        var first = tokens[start];
        var open = 0;
        do
        {
            // Two branches of an #if may each open what one bracket after them closes.
            var token = tokens[_at++];
            open += token.Branch.Excludes(first.Branch) ? 0 : CBrackets.NestingChange(token);
        } while (open > 0 && _at < tokens.Count);

        return open > 0
            ? throw first.Place.Error($"The {first} is never closed. Add what closes it.")
            : tokens[start.._at];
    }

    /// <summary>Whether a brace after these tokens holds an initialiser or an enum's members, and not statements.</summary>
    private static bool StartsList(List<CToken> head, CScope scope)
    {
        var words = CBrackets.Outermost(head).Select(at => head[at].Text).ToList();
        if (words.Contains("=") && !words.Contains("operator"))
        {
            return true;
        }

        if (words.Contains("("))
        {
            return false;
        }

        // C++ may leave out the '=', as in 'const timing_t timing{ ... }'.
        var opensScope = words.Exists(word => word is "struct" or "class" or "union" or "namespace");
        var endsInName = head is [_, .., { IsWord: true, Text: not ("else" or "do" or "try") }];
        return words.Contains("enum")
            || (endsInName && !opensScope)
            || (scope.Function is not null && words is ["return"]);
    }

    private static CScope ScopeAfter(List<CToken> head, CScope outer, CToken brace)
    {
        if (outer.Function is not null)
        {
            return outer with { IsInInnerBlock = true };
        }

        if (ParametersAt(head) is not { } at)
        {
            return outer;
        }

        var name = head[at - 1].Text;
        CStatements.ReadParameters(head[at..CBrackets.After(head, at)], outer.Symbols, name);
        return outer with { Function = name, Branch = brace.Branch };
    }

    /// <summary>Null if the head is no function's. A constructor's member initialisers come after its parameters.</summary>
    private static int? ParametersAt(List<CToken> head)
    {
        int? found = null;
        foreach (var at in CBrackets.Outermost(head).Skip(1))
        {
            if (head[at].Text == ":" && found is not null)
            {
                break;
            }

            if (
                head[at].Text == "("
                && head[at - 1] is { IsWord: true } word
                && !CStatements.IsKeywordBeforeParentheses(word)
            )
            {
                found = at;
            }
        }

        return found;
    }
}
