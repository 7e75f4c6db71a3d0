using System.Text;

namespace PanelSdk.Datasheets;

/// <summary>One list of the vocabulary. It matches whole words, in any letter case and with any punctuation.</summary>
internal sealed class Phrases
{
    // Text that was recognised from a scan has Cyrillic letters that look like Latin ones.
    private const string Cyrillic = "авекмнорстух";
    private const string Latin = "abekmhopctyx";

    private readonly string[] _spaced;
    private readonly HashSet<string> _joined;

    public Phrases(IEnumerable<string> phrases)
    {
        _spaced = [.. phrases.Select(Spaced)];
        _joined = [.. _spaced.Select(phrase => phrase.Replace(" ", "", StringComparison.Ordinal))];
    }

    /// <summary>Each as its words with spaces between them, in the file's order.</summary>
    public IEnumerable<string> All => _spaced.Select(phrase => phrase.Trim());

    /// <summary>The text's Latin words and numbers in lower case, with a space before and after each.</summary>
    public static string Spaced(string text)
    {
        var spaced = new StringBuilder(" ");
        foreach (var letter in text)
        {
            var lower = char.ToLowerInvariant(letter);
            lower =
                lower > 'z' && Cyrillic.IndexOf(lower, StringComparison.Ordinal) is var place and >= 0
                    ? Latin[place]
                    : lower;
            if (char.IsAsciiLetterOrDigit(lower))
            {
                spaced.Append(lower);
            }
            else if (spaced[^1] != ' ')
            {
                spaced.Append(' ');
            }
        }

        return spaced[^1] == ' ' ? spaced.ToString() : spaced.Append(' ').ToString();
    }

    /// <summary>The same without spaces, since a narrow cell breaks a word anywhere.</summary>
    public static string Joined(string text) => Spaced(text).Replace(" ", "", StringComparison.Ordinal);

    /// <summary>Whether the whole text is one of these.</summary>
    public bool Has(string? text) => text is not null && _joined.Contains(Joined(text));

    /// <summary>Whether one of these stands somewhere in the text.</summary>
    public bool AreIn(string? text) => text is not null && AreInSpaced(Spaced(text));

    public bool AreInSpaced(string spaced) =>
        Array.Exists(_spaced, phrase => spaced.Contains(phrase, StringComparison.Ordinal));
}
