namespace PanelSdk.Formats;

/// <summary>The nodes of a device tree, and the references between them.</summary>
internal sealed class DtsTree(string file)
{
    private readonly Dictionary<string, DtsNode> _nodesByLabel = [];

    // Nodes that the file overrides, and that only an unread file defines.
    private readonly Dictionary<string, DtsNode> _outsideNodesByReference = [];

    public DtsNode Root { get; } = new("/", parent: null, new CPlace(file, Line: 1), order: 0);

    public IEnumerable<DtsNode> Nodes =>
        _outsideNodesByReference.Values.Prepend(Root).SelectMany(root => root.SelfAndDescendants());

    /// <summary>The node that a property points to: by label, by path or, in a decompiled tree, by number.</summary>
    public DtsNode? Target(DtsProperty property)
    {
        if (property.Value is [_, { Kind: CTokenKind.Number }, _])
        {
            var phandle = property.Cells()[0];
            return Nodes.FirstOrDefault(node => PhandleOf(node) == phandle);
        }

        var text = string.Concat(property.Value.Select(token => token.Text));
        return Find(text.Trim('<', '>'));
    }

    /// <summary>The root, the node that a reference means, or a child. It is added if it is new.</summary>
    public DtsNode Open(string name, DtsNode parent, CPlace place, int order)
    {
        if (name == "/")
        {
            return Root;
        }

        if (Find(name, parent) is { } known)
        {
            return known;
        }

        var node = new DtsNode(name, IsReference(name) ? null : parent, place, order);
        SiblingsOf(node)[name] = node;
        return node;
    }

    public void AddLabel(DtsNode node, string label)
    {
        node.Labels.Add(label);
        _nodesByLabel[label] = node;
    }

    public void Delete(string name, DtsNode parent)
    {
        if (Find(name, parent) is { } node)
        {
            SiblingsOf(node).Remove(node.Name);
        }
    }

    private static uint? PhandleOf(DtsNode node)
    {
        var property = node["phandle"] ?? node["linux,phandle"];
        return property?.Cells()[0];
    }

    private static bool IsReference(string name) => name.StartsWith('&');

    private Dictionary<string, DtsNode> SiblingsOf(DtsNode node) => node.Parent?.Children ?? _outsideNodesByReference;

    private DtsNode? Find(string name, DtsNode parent) =>
        IsReference(name) ? Find(name) : parent.Children.GetValueOrDefault(name);

    private DtsNode? Find(string reference) =>
        _nodesByLabel.GetValueOrDefault(reference.TrimStart('&'))
        ?? _outsideNodesByReference.GetValueOrDefault(reference)
        ?? FindByPath(reference);

    private DtsNode? FindByPath(string reference)
    {
        const string Opening = "&{/";
        if (!reference.StartsWith(Opening, StringComparison.Ordinal))
        {
            return null;
        }

        var path = reference[Opening.Length..].TrimEnd('}');
        var node = Root;
        foreach (var name in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            node = node?.Children.GetValueOrDefault(name);
        }

        return node;
    }
}
