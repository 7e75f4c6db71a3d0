using System.Text;

namespace PanelSdk.Formats;

/// <summary>Parses preprocessed tokens into nodes. It also takes a node or properties cut out of a file.</summary>
internal sealed class DtsParser(DtsTree tree, List<CToken> tokens)
{
    private int _at;

    private string? Next => _at < tokens.Count ? tokens[_at].Text : null;

    private CPlace Here => tokens[Math.Min(_at, tokens.Count - 1)].Place;

    public static DtsTree Parse(string file, List<CToken> tokens)
    {
        var tree = new DtsTree(file);
        var parser = new DtsParser(tree, tokens);
        while (parser.Next is not null)
        {
            parser.ReadStatement(tree.Root, depth: 0);
        }

        return tree;
    }

    private void ReadStatement(DtsNode parent, int depth)
    {
        if (Take(";"))
        {
            return;
        }

        var head = ReadHead();
        if (head.Name == "/delete-node/")
        {
            tree.Delete(ReadName(), parent);
        }
        else if (head.Name == "/delete-property/")
        {
            parent.Properties.Remove(ReadName());
        }
        else if (head.Name == "/memreserve/")
        {
            ReadValue(head);
        }
        else if (Take("{"))
        {
            ReadNode(head, parent, depth + 1);
        }
        else if (Take("=") || Next == ";")
        {
            parent.Properties[head.Name] = new DtsProperty(head.Name, head.Place, ReadValue(head));
        }
        else if (Next == "(" || LooksLikeMacro(head.Name))
        {
            parent.UnknownMacros.Add(head.Name);
            SkipArguments();
        }
        else
        {
            throw head.Place.Error($"'{head.Name}' is followed by neither '=', ';' nor '{{'. Add what is missing.");
        }
    }

    private StatementHead ReadHead()
    {
        List<string> labels = [];
        while (true)
        {
            var place = Here;
            var name = ReadName();
            var isPrefix = name == "/omit-if-no-ref/" || Take(":");
            if (!isPrefix)
            {
                return new StatementHead(labels, name, place);
            }

            if (!name.StartsWith('/'))
            {
                labels.Add(name);
            }
        }
    }

    private void ReadNode(StatementHead head, DtsNode parent, int depth)
    {
        var node = tree.Open(head.Name, parent, head.Place, order: _at);
        foreach (var label in head.Labels)
        {
            tree.AddLabel(node, label);
        }

        CLimits.CheckNesting(Math.Max(depth, node.Depth), head.Place, "Nodes");
        while (!Take("}"))
        {
            if (Next is null)
            {
                throw head.Place.Error($"The node '{node.Name}' is never closed. End it with '}};'.");
            }

            ReadStatement(node, depth);
        }
    }

    private List<CToken> ReadValue(StatementHead head)
    {
        var start = _at;
        while (Next != ";")
        {
            var opensNode = Next == "{" && tokens[_at - 1].Text != "&";
            if (opensNode || Next is null or "=")
            {
                throw head.Place.Error(
                    $"The value of '{head.Name}' does not end. Add its ';', or the quote that it lacks."
                );
            }

            _at++;
        }

        var value = tokens[start.._at];
        Take(";");
        return value;
    }

    private static bool LooksLikeMacro(string name) =>
        char.IsAsciiLetterUpper(name[0]) && !name.Any(char.IsAsciiLetterLower);

    private void SkipArguments()
    {
        var openParentheses = Take("(") ? 1 : 0;
        while (openParentheses > 0 && _at < tokens.Count)
        {
            openParentheses += tokens[_at].NestingChange;
            _at++;
        }
    }

    /// <summary>A name, a reference, the root's slash, or a keyword between slashes.</summary>
    private string ReadName()
    {
        var name = new StringBuilder();
        while (_at < tokens.Count && Extends(name, tokens[_at]))
        {
            var part = tokens[_at++].Text;
            name.Append(part);
            if (name.Length > DtsLimits.NameLength)
            {
                throw CLimits.Exceeded(Here, $"A name is longer than the limit of {DtsLimits.NameLength} characters");
            }

            var endsKeyword = part == "/" && name[0] == '/' && name.Length > 1;
            if (endsKeyword || part == "}")
            {
                break;
            }
        }

        if (name.Length == 0)
        {
            var found = Next is null ? "the file ends" : $"there is {tokens[_at]}";
            throw Here.Error(
                $"A node or a property must start here, but {found}. Check the braces and semicolons before it."
            );
        }

        return name.ToString();
    }

    private static bool Extends(StringBuilder name, CToken token)
    {
        if (name.Length > 0 && token.AfterSpace)
        {
            return false;
        }

        // Braces belong only to a reference by path: &{/soc/panel}.
        return token.Text switch
        {
            "," or "." or "+" or "-" or "#" or "@" or "?" or "*" or "/" => true,
            "&" => name.Length == 0,
            "{" => name is ['&'],
            "}" => name is ['&', '{', ..],
            _ => token.IsAlphanumeric,
        };
    }

    private bool Take(string mark)
    {
        if (Next != mark)
        {
            return false;
        }

        _at++;
        return true;
    }

    private sealed record StatementHead(List<string> Labels, string Name, CPlace Place);
}
