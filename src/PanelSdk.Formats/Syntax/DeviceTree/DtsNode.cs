namespace PanelSdk.Formats;

/// <summary>A node with every override applied.</summary>
/// <remarks>One that only an unread file defines has no parent, and is named by its reference.</remarks>
internal sealed class DtsNode(string name, DtsNode? parent, CPlace place, int order)
{
    public string Name => name;

    public DtsNode? Parent => parent;

    public CPlace Place => place;

    /// <summary>Rises through the text.</summary>
    public int Order => order;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public List<string> Labels { get; } = [];

    public Dictionary<string, DtsNode> Children { get; } = [];

    public Dictionary<string, DtsProperty> Properties { get; } = [];

    /// <summary>Unknown macros that stand where a property would.</summary>
    public List<string> UnknownMacros { get; } = [];

    public string Path => field ??= parent is null ? name : $"{parent.Path.TrimEnd('/')}/{name}";

    /// <summary>The names by which drivers match it, the most specific first.</summary>
    public IEnumerable<string> Compatibles => this["compatible"]?.Strings ?? [];

    public DtsProperty? this[string property] => Properties.GetValueOrDefault(property);

    public bool Has(string property) => Properties.ContainsKey(property);

    public string? Text(string property) => this[property]?.Strings.FirstOrDefault();

    public IEnumerable<DtsNode> SelfAndAncestors()
    {
        for (var node = this; node is not null; node = node.Parent)
        {
            yield return node;
        }
    }

    public IEnumerable<DtsNode> SelfAndDescendants() =>
        Children.Values.OrderBy(child => child.Order).SelectMany(child => child.SelfAndDescendants()).Prepend(this);
}
