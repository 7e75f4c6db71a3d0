namespace PanelSdk.Specs;

/// <summary>A YAML value with its place in the file. Aliases and merge keys are resolved.</summary>
internal abstract class YamlNode(SourcePosition position)
{
    public SourcePosition Position { get; } = position;
}

/// <summary>Always text, so that a pin named NO or 1E3 stays a name.</summary>
internal sealed class YamlScalar(SourcePosition position, string text) : YamlNode(position)
{
    public string Text { get; } = text;

    /// <summary>Nothing, or what a datasheet prints in an empty cell.</summary>
    public bool IsEmpty => Text is "" or "~" || PastedText.PlainDashes(Text).All(letter => letter == '-');
}

internal sealed class YamlList(SourcePosition position, IReadOnlyList<YamlNode> items) : YamlNode(position)
{
    public IReadOnlyList<YamlNode> Items { get; } = items;
}

internal sealed class YamlMap(SourcePosition position, IReadOnlyList<YamlEntry> entries) : YamlNode(position)
{
    public IReadOnlyList<YamlEntry> Entries { get; } = entries;
}

internal readonly record struct YamlEntry(YamlScalar Key, YamlNode Value);
