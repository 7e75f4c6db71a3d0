using System.Collections;

namespace PanelSdk;

/// <summary>The words that a spec file may use in one place, and what each stands for.</summary>
internal sealed class WordTable<T> : IEnumerable<Word<T>>
    where T : struct
{
    private readonly List<Word<T>> _words = [];

    /// <summary>In the order in which messages and the schema list them.</summary>
    public IEnumerable<string> Spellings => _words.Select(word => word.Spelling);

    public void Add(string spelling, T value) => _words.Add(new Word<T>(spelling, value));

    /// <summary>Letter case, dashes, underscores and spaces do not matter.</summary>
    public T? Find(string typed)
    {
        var bare = Bare(typed);
        return _words.Find(word => Bare(word.Spelling) == bare)?.Value;
    }

    public string SpellingOf(T value) => _words.First(word => word.Value.Equals(value)).Spelling;

    public IEnumerator<Word<T>> GetEnumerator() => _words.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static string Bare(string spelling) => Lookup.Fold(spelling).Replace("-", "");
}

internal sealed record Word<T>(string Spelling, T Value)
    where T : struct;
