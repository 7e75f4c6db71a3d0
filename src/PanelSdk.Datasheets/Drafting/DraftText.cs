using System.Text;
using PanelSdk.Formats;

namespace PanelSdk.Datasheets;

/// <summary>A draft as YAML. Each line knows its node, so that an error leads back to the row that caused it.</summary>
internal sealed class DraftText
{
    private const int LongestCommentCharacters = 240;
    private const int LongestTextCharacters = 160;

    private readonly StringBuilder _text = new();
    private readonly List<DraftNode?> _nodes = [];

    public DraftText(DraftNode root, params string[] heading)
    {
        Array.ForEach(heading, line => Write(depth: 0, Comment(line), node: null));
        foreach (
            var child in root.Children.Where(child =>
                child.Leaves.Any(leaf => !leaf.IsSideNote) || child.Value is not null
            )
        )
        {
            if (child.Value is null)
            {
                Write(depth: 0, "", node: null);
            }

            Write(child, depth: 0, isInLiveMap: true);
        }
    }

    /// <summary>A sheet's text as one scalar, whatever it holds.</summary>
    public static string Scalar(string text, int longest = LongestTextCharacters) =>
        DraftYaml.Scalar(Shortened(Printed.Tidy(text), longest));

    /// <summary>A value as it is printed. Brackets and signs need no quotes, and a comma does.</summary>
    public static string Cell(string value) =>
        Printed.IsNumber(value) && !value.Contains(',', StringComparison.Ordinal) ? value : Scalar(value);

    /// <summary>Such as <c>{ min: 3, max: 3.6, unit: V }</c>. A part without a value is left out.</summary>
    public static string Inline(params IEnumerable<(string Key, string? Value)> parts)
    {
        var given = parts.Where(part => !string.IsNullOrEmpty(part.Value)).Select(part => $"{part.Key}: {part.Value}");
        return $"{{ {string.Join(", ", given)} }}";
    }

    public static IEnumerable<(string Key, string? Value)> Bounds(RangeRow row) =>
        [("min", OptionalCell(row.Min)), ("typ", OptionalCell(row.Typ)), ("max", OptionalCell(row.Max))];

    /// <summary>The texts that are there.</summary>
    public static string Joined(string separator, params string?[] texts) =>
        string.Join(separator, texts.Where(text => !string.IsNullOrEmpty(text)));

    public static string? OptionalText(string? text) => string.IsNullOrEmpty(text) ? null : Scalar(text);

    public DraftNode? NodeAt(int line) => _nodes.ElementAtOrDefault(line - 1);

    public override string ToString() => _text.ToString();

    /// <summary>Tidying leaves no line break, so no text can end the comment.</summary>
    private static string Comment(string text) => $"# {Shortened(Printed.Tidy(text), LongestCommentCharacters)}";

    private static string? OptionalCell(string value) => value.Length == 0 ? null : Cell(value);

    private static string Shortened(string text, int longest) => text.Length <= longest ? text : text[..longest] + "…";

    private void Write(DraftNode node, int depth, bool isInLiveMap)
    {
        if (node.Value is null)
        {
            var isLive = node.IsLive && isInLiveMap;
            Write(depth, isLive ? $"{node.Key}:" : Comment($"{node.Key}:"), node);
            node.Children.ForEach(child => Write(child, depth + 1, isLive));
            return;
        }

        if (node.Doubt is null && isInLiveMap)
        {
            var source = Joined(": ", node.Place?.ToString(), node.Remark);
            var entry = node.Key == "-" ? $"- {node.Value}" : $"{node.Key}: {node.Value}";
            Write(depth, source.Length == 0 ? entry : $"{entry}  {Comment(source)}", node);
        }
        else if (node.Doubt is { } doubt && !node.IsSideNote)
        {
            Write(depth, Comment($"In doubt, {node.Place}: {node.Printed}"), node: null);
            Write(depth, Comment($"Because: {doubt.TrimEnd('.')}."), node: null);
            if (node.StandIn is not null && isInLiveMap)
            {
                Write(depth, $"{node.Key}: {node.StandIn}", node);
            }
        }
    }

    private void Write(int depth, string line, DraftNode? node)
    {
        _text.Append(' ', line.Length == 0 ? 0 : depth * 2).Append(line).Append('\n');
        _nodes.Add(node);
    }
}
