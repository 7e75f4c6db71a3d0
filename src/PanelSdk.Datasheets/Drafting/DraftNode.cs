namespace PanelSdk.Datasheets;

/// <summary>One key of a draft: a value with its place, or a map of further keys.</summary>
internal sealed class DraftNode(string key)
{
    public string Key { get; } = key;

    public List<DraftNode> Children { get; } = [];

    /// <summary>Its value as YAML. Null for a map.</summary>
    public string? Value { get; set; }

    /// <summary>Where the sheet has it. Null for what is ours.</summary>
    public Place? Place { get; init; }

    /// <summary>What the sheet prints, which stands in the comment if it is in doubt.</summary>
    public string Printed { get; init; } = "";

    /// <summary>What was made of the printed text, where that is not plain.</summary>
    public string? Remark { get; set; }

    /// <summary>Why it is only a comment. Null for a value.</summary>
    public string? Doubt { get; set; }

    /// <summary>What stands in its place if it is in doubt, since a spec must have every pin.</summary>
    public string? StandIn { get; init; }

    /// <summary>Whether it only describes its siblings, and goes when they all have.</summary>
    public bool IsSideNote { get; init; }

    public bool IsLive => Value is null ? Children.Exists(child => child.IsLive && !child.IsSideNote) : Doubt is null;

    public IEnumerable<DraftNode> Leaves => Value is null ? Children.SelectMany(child => child.Leaves) : [this];

    public static DraftNode Of(string key, string value, RangeRow row) =>
        new(key)
        {
            Value = value,
            Place = row.Place,
            Printed = row.Text,
            Doubt = row.Doubt,
        };

    public static DraftNode SideNote(string key, string value, string? remark = null) =>
        new(key)
        {
            Value = value,
            IsSideNote = true,
            Remark = remark,
        };

    public DraftNode Add(DraftNode child)
    {
        Children.Add(child);
        return child;
    }

    /// <summary>The map under a key, which is added if it is not there yet.</summary>
    public DraftNode Map(string childKey) => Find(childKey) ?? Add(new(childKey));

    public DraftNode? Find(string childKey) => Children.Find(child => child.Key == childKey);

    public void DoubtAll(string reason)
    {
        foreach (var leaf in Leaves)
        {
            leaf.Doubt ??= reason;
        }
    }
}
