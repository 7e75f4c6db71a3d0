namespace PanelSdk;

/// <summary>Several names in a sentence.</summary>
internal static class WordList
{
    /// <summary><c>a, b and c</c>.</summary>
    public static string And(IEnumerable<string> names) => Join([.. names], "and");

    /// <summary><c>a, b or c</c>.</summary>
    public static string Or(IEnumerable<string> names) => Join([.. names], "or");

    private static string Join(List<string> names, string lastWord) =>
        names.Count < 2
            ? string.Concat(names)
            : $"{string.Join(", ", names.Take(names.Count - 1))} {lastWord} {names[names.Count - 1]}";
}
