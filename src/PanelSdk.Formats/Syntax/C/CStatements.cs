namespace PanelSdk.Formats;

/// <summary>Collects the definitions and assignments among a file's statements.</summary>
internal sealed class CStatements
{
    private static readonly string[] AssignmentMarks =
    [
        "=",
        "+=",
        "-=",
        "*=",
        "/=",
        "%=",
        "&=",
        "|=",
        "^=",
        "<<=",
        ">>=",
    ];

    public List<CDefinition> Definitions { get; } = [];

    public List<CAssignment> Assignments { get; } = [];

    public static bool IsKeywordBeforeParentheses(CToken word) =>
        word.Text is "if" or "for" or "while" or "switch" or "__attribute__" or "alignas" or "noexcept";

    /// <summary>Takes what stands before a block, such as <c>for (...)</c>.</summary>
    public static void ReadHead(List<CToken> head, CScope scope) => MarkChanges(head, scope, declaredAt: []);

    /// <summary>Takes the parentheses after a function's name.</summary>
    public static void ReadParameters(List<CToken> parentheses, CSymbols symbols, string function)
    {
        foreach (var parameter in CBrackets.SplitAtCommas(parentheses[1..^1]))
        {
            var left = CBrackets.IndexOf(parameter, "=") is >= 0 and var mark ? parameter[..mark] : parameter;
            if (DeclaredNameAt(left) is > 0 and var nameAt)
            {
                symbols.MarkWithoutValue(left[nameAt].Text, function);
            }
        }
    }

    /// <summary>Takes a statement without its semicolon.</summary>
    public void Read(List<CToken> whole, CScope scope)
    {
        var statement = whole[StartAfterControl(whole)..];
        var brace = CBrackets.IndexOf(statement, "{", "=");
        if (brace > 0 && statement[brace].Text == "{" && statement[..brace].Exists(token => token.Text == "enum"))
        {
            ReadEnum(statement[brace..CBrackets.After(statement, brace)], scope);
            return;
        }

        HashSet<CToken> declared = new(ReferenceEqualityComparer.Instance);
        List<string> typeWords = [];
        foreach (var part in CBrackets.SplitAtCommas(statement))
        {
            var mark = CBrackets.IndexOf(part, [.. AssignmentMarks, "{"]);
            var left = mark < 0 ? part : part[..mark];
            if (typeWords.Count == 0 && mark > 0 && part[mark].Text != "{" && AssignedPath(left) is { } path)
            {
                Assign(
                    path,
                    part[mark..],
                    scope,
                    part[0],
                    mayNotRun: scope.IsInInnerBlock || statement.Count < whole.Count
                );
            }
            else if (DeclaredNameAt(left) is >= 0 and var nameAt)
            {
                typeWords.AddRange(left[..nameAt].Where(token => token.IsWord).Select(token => token.Text));
                declared.Add(left[nameAt]);
                if (mark > 0)
                {
                    Define(left[nameAt], [.. typeWords], part[mark..], scope);
                }
                else if (scope.Function is { } function && IsDeclaration(statement))
                {
                    scope.Symbols.MarkWithoutValue(left[nameAt].Text, function);
                }
            }
        }

        MarkChanges(whole, scope, declared);
    }

    /// <summary>Passes over <c>if (...)</c>, <c>else</c>, labels, and macros that stand without a semicolon.</summary>
    private static int StartAfterControl(List<CToken> statement)
    {
        var at = 0;
        while (at + 1 < statement.Count)
        {
            if (statement[at].Text is "else" or "do")
            {
                at++;
            }
            else if (
                statement[at].IsWord
                && statement[at + 1].Text == "("
                && CBrackets.After(statement, at + 1) is var end
                && statement.ElementAtOrDefault(end) is { IsWord: true } or { Text: "(" or "*" }
            )
            {
                at = end;
            }
            else if (
                (statement[at].Text == "case" || statement[at + 1].Text == ":")
                && statement.FindIndex(at, token => token.Text == ":") is >= 0 and var colon
            )
            {
                at = colon + 1;
            }
            else
            {
                break;
            }
        }

        return at;
    }

    /// <summary>The steps of <c>a.b</c>, <c>a->b</c> or <c>(*a).b</c>. Null if the tokens are no such thing.</summary>
    private static List<string>? AssignedPath(List<CToken> left)
    {
        var path = left.FindAll(token => token.Text is not ("(" or ")" or "*"));
        return CPath.IsWhole(path) ? CPath.Steps(path) : null;
    }

    private static bool IsDeclaration(List<CToken> statement) =>
        statement
            is [{ IsWord: true, Text: not ("return" or "goto" or "extern") }, { IsWord: true } or { Text: "*" }, ..];

    /// <summary>The last word that is no attribute, or -1.</summary>
    private static int DeclaredNameAt(List<CToken> left) =>
        CBrackets
            .Outermost(left)
            .LastOrDefault(at => IsName(left[at]) && left.ElementAtOrDefault(at + 1)?.Text != "(", -1);

    private static bool IsName(CToken token) =>
        token.IsWord && token.Text != "PROGMEM" && !token.Text.StartsWith("__", StringComparison.Ordinal);

    private static void MarkChanges(List<CToken> tokens, CScope scope, HashSet<CToken> declaredAt)
    {
        for (var at = 0; at < tokens.Count; at++)
        {
            if (!tokens[at].IsWord || declaredAt.Contains(tokens[at]))
            {
                continue;
            }

            var before = tokens.ElementAtOrDefault(at - 1)?.Text;
            if (before is "." or "->")
            {
                continue;
            }

            var after = tokens.ElementAtOrDefault(CPath.End(tokens, at))?.Text;
            if (before is "&" or "++" or "--" || after is "++" or "--" || AssignmentMarks.Contains(after))
            {
                scope.Symbols.MarkChanged(tokens[at].Text, scope.Function);
            }
        }
    }

    private void Define(CToken name, List<string> typeWords, List<CToken> fromMark, CScope outer)
    {
        var scope = outer with { Branch = name.Branch };
        var value = CInitializer.Parse(fromMark[0].Text == "{" ? fromMark : fromMark[1..], scope, name.Place);
        if (
            fromMark[0].Text == "{"
            && value.Entries is [{ Path: [] } only]
            && CArithmetic.Cast(typeWords, COperand.Int(0), name.Place) is not null
        )
        {
            value = only.Value;
        }

        var definition = new CDefinition(name.Text, typeWords, value, scope.Function, name.Place)
        {
            Branch = name.Branch,
        };
        Definitions.Add(definition);
        scope.Symbols.Add(definition);
    }

    private void Assign(List<string> path, List<CToken> fromMark, CScope function, CToken first, bool mayNotRun)
    {
        var scope = function with { Branch = first.Branch };
        var mark = fromMark[0];
        var value =
            mark.Text == "="
                ? CInitializer.Parse(fromMark[1..], scope, first.Place)
                : CValue.NotKnown(
                    new CUnknown(first.Place, Name: null, $"{mark} changes it as the program runs"),
                    scope
                );
        var entry = new CEntry(path, value, first.Branch) { IsStatement = true, MayNotRun = mayNotRun };
        var settled = CChoice.Among([entry], function);
        Assignments.Add(
            new CAssignment(path, settled, scope.Function, first.Place) { Source = (entry, function.Branch) }
        );
    }

    /// <summary>A member without a value is the last value that is written out, plus its distance from there.</summary>
    private static void ReadEnum(List<CToken> braces, CScope outer)
    {
        var open = braces[0];
        List<CToken> anchor = [Number(0)];
        var distance = 0;
        foreach (var item in CBrackets.SplitAtCommas(braces[1..^1]))
        {
            var name = item[0];
            if (CBrackets.IndexOf(item, "=") is > 0 and var mark)
            {
                (anchor, distance) = (item[(mark + 1)..], 0);
            }

            var scope = outer with { Branch = name.Branch };
            List<CToken> sum = [Mark("("), .. anchor, Mark(")"), Mark("+"), Number(distance++)];
            var value = CValue.Expression(sum, scope, name.Place);
            scope.Symbols.Add(
                new CDefinition(name.Text, ["const"], value, scope.Function, name.Place) { Branch = name.Branch }
            );

            // A member that a build may lack moves those after it, so they take on its branch and its doubt.
            if (!name.Branch.Encloses(open.Branch))
            {
                anchor = [name];
                distance = 1;
            }
        }

        CToken Mark(string text) => open with { Text = text };

        CToken Number(int number) => open with { Kind = CTokenKind.Number, Text = Numbers.Text(number) };
    }
}
