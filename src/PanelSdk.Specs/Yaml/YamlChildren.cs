namespace PanelSdk.Specs;

/// <summary>Looks into a map ahead of its reader. Anything that is no map has no children.</summary>
internal static class YamlChildren
{
    public static IReadOnlyList<YamlEntry> Children(this YamlNode? node) => (node as YamlMap)?.Entries ?? [];

    public static YamlNode? Child(this YamlNode? node, string key) =>
        node.Children().FirstOrDefault(entry => Lookup.Same(entry.Key.Text, key)).Value;
}
