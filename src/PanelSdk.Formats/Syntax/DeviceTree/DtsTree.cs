using System.Text;

namespace PanelSdk.Formats;

/// <summary>Parses preprocessed source into nodes. It also takes a node or properties cut out of a file.</summary>
internal sealed class DtsTree
{
    private readonly List<DtsToken> _tokens;
    private readonly DtsNode _root;
    private readonly Dictionary<string, DtsNode> _labelled = [];
    private readonly Dictionary<string, DtsNode> _outside = [];
    private int _at;

    public DtsTree(string file, List<DtsToken> tokens)
    {
        (_tokens, _root) = (tokens, new("/", null, new(file, 1), 0));
        while (_at < tokens.Count)
        {
            Statement(_root, 0);
        }
    }

    public IEnumerable<DtsNode> Nodes => _outside.Values.Prepend(_root).SelectMany(root => root.SelfAndDescendants());

    private string? Next => _at < _tokens.Count ? _tokens[_at].Text : null;

    private DtsPlace Here => _tokens[Math.Min(_at, _tokens.Count - 1)].Place;

    /// <summary>The node that a property points to: by label, by path or, in a decompiled tree, by number.</summary>
    public DtsNode? Target(DtsProperty property)
    {
        var text = string.Concat(property.Value.Select(token => token.Text)).Trim('<', '>');
        if (property.Value is not [_, { Kind: DtsTokenKind.Number }, _])
        {
            return Find(text);
        }

        var number = property.Cells()[0];
        return Nodes.FirstOrDefault(node => (node["phandle"] ?? node["linux,phandle"])?.Cells()[0] == number);
    }

    private DtsNode? Find(string reference) =>
        _labelled.GetValueOrDefault(reference.TrimStart('&'))
        ?? _outside.GetValueOrDefault(reference)
        ?? (
            reference.StartsWith("&{/", StringComparison.Ordinal)
                ? reference[2..]
                    .TrimEnd('}')
                    .Split('/', StringSplitOptions.RemoveEmptyEntries)
                    .Aggregate((DtsNode?)_root, (node, name) => node?.Children.GetValueOrDefault(name))
                : null
        );

    private void Statement(DtsNode parent, int depth)
    {
        if (Take(";"))
        {
            return;
        }

        List<string> labels = [];
        var (place, name) = (Here, Name());
        while (name == "/omit-if-no-ref/" || Take(":"))
        {
            labels.AddRange(name[0] == '/' ? [] : [name]);
            (place, name) = (Here, Name());
        }

        if (name == "/delete-node/")
        {
            var target = Name();
            var node = target[0] == '&' ? Find(target) : parent.Children.GetValueOrDefault(target);
            (node?.Parent?.Children ?? _outside).Remove(node?.Name ?? target);
        }
        else if (name == "/delete-property/")
        {
            parent.Properties.Remove(Name());
        }
        else if (name == "/memreserve/")
        {
            Value(name, place);
        }
        else if (Take("{"))
        {
            var node =
                name == "/" ? _root
                : name[0] == '&' ? Find(name) ?? (_outside[name] = new(name, null, place, _at))
                : parent.Children.GetValueOrDefault(name) ?? (parent.Children[name] = new(name, parent, place, _at));
            node.Labels.AddRange(labels);
            labels.ForEach(label => _labelled[label] = node);
            Body(node, place, depth + 1);
        }
        else if (Take("=") || Next == ";")
        {
            parent.Properties[name] = new(name, place, Value(name, place));
        }
        else if (Next == "(" || (char.IsAsciiLetterUpper(name[0]) && !name.Any(char.IsAsciiLetterLower)))
        {
            parent.UnknownMacros.Add(name);
            SkipArguments();
        }
        else
        {
            throw place.Error($"'{name}' is followed by neither '=', ';' nor '{{'. Add what is missing.");
        }
    }

    private void Body(DtsNode node, DtsPlace place, int depth)
    {
        DtsLimits.CheckNesting(Math.Max(depth, node.Depth), place, "Nodes");
        while (!Take("}"))
        {
            Statement(
                Next is null ? throw place.Error($"The node '{node.Name}' is never closed. End it with '}};'.") : node,
                depth
            );
        }
    }

    private void SkipArguments()
    {
        for (var open = Take("(") ? 1 : 0; open > 0 && Next is not null; _at++)
        {
            open += Next switch
            {
                "(" => 1,
                ")" => -1,
                _ => 0,
            };
        }
    }

    private List<DtsToken> Value(string name, DtsPlace place)
    {
        var start = _at;
        for (; Next != ";"; _at++)
        {
            if (Next is null or "=" || (Next == "{" && _tokens[_at - 1].Text != "&"))
            {
                throw place.Error($"The value of '{name}' does not end. Add its ';', or the quote that it lacks.");
            }
        }

        return _tokens[start.._at++];
    }

    /// <summary>A name, a reference, the root's slash, or a keyword between slashes.</summary>
    private string Name()
    {
        var (first, name) = (Next, new StringBuilder());
        bool IsPart(DtsToken token) =>
            token.Kind is DtsTokenKind.Word or DtsTokenKind.Number
            || token.Text is "," or "." or "+" or "-" or "#" or "@" or "?" or "*"
            || (
                name.Length == 0
                    ? token.Text is "&" or "/"
                    : token.Text == "/"
                        || (
                            first == "&"
                            && token.Text
                                == (
                                    name.Length == 1 ? "{"
                                    : name[1] == '{' ? "}"
                                    : null
                                )
                        )
            );

        while (_at < _tokens.Count && (name.Length == 0 || !_tokens[_at].AfterSpace) && IsPart(_tokens[_at]))
        {
            var part = _tokens[_at++].Text;
            if (name.Append(part).Length > DtsLimits.NameLength)
            {
                throw DtsLimits.Exceeded(Here, $"A name is longer than the limit of {DtsLimits.NameLength} characters");
            }

            if (part == "}" || (first == "/" && part == "/" && name.Length > 1))
            {
                break;
            }
        }

        return name.Length > 0
            ? name.ToString()
            : throw Here.Error(
                $"A node or a property must start here, but {(Next is null ? "the file ends" : $"there is {_tokens[_at]}")}. Check the braces and semicolons before it."
            );
    }

    private bool Take(string mark)
    {
        var isNext = Next == mark;
        _at += isNext ? 1 : 0;
        return isNext;
    }
}
