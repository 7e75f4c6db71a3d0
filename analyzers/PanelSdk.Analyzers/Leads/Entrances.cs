namespace PanelSdk.Analyzers;

/// <summary>The names by which other code reaches a file, a function or a library.</summary>
internal sealed class Entrances
{
    // The compiler calls these for an initialiser, a loop or a query, with no name in the text.
    private static readonly HashSet<string> CalledUnnamed =
    [
        "Add",
        "AppendFormatted",
        "Deconstruct",
        "GetAwaiter",
        "GetEnumerator",
        "Select",
        "SelectMany",
    ];

    private readonly List<string> _names = [];

    public IReadOnlyList<string> Names => _names;

    /// <summary>Whether code can get in with none of the words that a file lists.</summary>
    public bool HasUnnamedOne { get; set; }

    public void AddType(string name)
    {
        AddName(name);
        if (name.EndsWith(nameof(Attribute), StringComparison.Ordinal))
        {
            AddName(name.Substring(0, name.Length - nameof(Attribute).Length));
        }
    }

    public void AddTypes(IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            AddType(name);
        }
    }

    public void AddMember(string name)
    {
        AddName(name);
        HasUnnamedOne |= CalledUnnamed.Contains(name);
    }

    /// <summary>For <see cref="Word.UnnamedNew"/> and <see cref="Word.EmptyNew"/>.</summary>
    public void AddNew(string word) => _names.Add(word);

    private void AddName(string name)
    {
        _names.Add(name);
        HasUnnamedOne |= name is [var first, ..] && !Word.IsListed(first);
    }
}
