using PanelSdk.Specs;

namespace PanelSdk.Datasheets;

/// <summary>The lists of Vocabulary.yaml, by the keys that lead to them: <c>columns.min</c>.</summary>
internal static class Vocabulary
{
    private const string FileName = "Vocabulary.yaml";

    private static readonly List<(string Path, Phrases Words)> Lists = Load();
    private static readonly Dictionary<string, Phrases> ByPath = Lists.ToDictionary(
        list => list.Path,
        list => list.Words
    );

    public static Phrases Of(string path) => ByPath[path];

    /// <summary>The lists directly under a key, by their own keys, in the file's order.</summary>
    public static List<(string Key, Phrases Words)> Under(string path) =>
        [
            .. Lists
                .Where(list => list.Path.StartsWith(path + ".", StringComparison.Ordinal))
                .Select(list => (Key: list.Path[(path.Length + 1)..], list.Words))
                .Where(list => !list.Key.Contains('.', StringComparison.Ordinal)),
        ];

    private static List<(string Path, Phrases Words)> Load()
    {
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream(FileName)!);
        var errors = new ErrorList(FileName);
        var root = YamlTree.Parse(reader.ReadToEnd(), errors, CancellationToken.None);
        return errors.Count == 0
            ? [.. Flatten(root!, path: "")]
            : throw new InvalidOperationException(errors.Sorted()[0].ToString());
    }

    private static IEnumerable<(string Path, Phrases Words)> Flatten(YamlNode node, string path) =>
        node is YamlMap map
            ? map.Entries.SelectMany(entry => Flatten(entry.Value, $"{path}.{entry.Key.Text}".TrimStart('.')))
            : [(path, new(((YamlList)node).Items.Cast<YamlScalar>().Select(item => item.Text)))];
}
