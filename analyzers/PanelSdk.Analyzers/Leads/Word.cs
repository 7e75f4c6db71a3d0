namespace PanelSdk.Analyzers;

/// <summary>One word of a file.</summary>
internal readonly struct Word(int hash, int position)
{
    /// <summary>Stands for a <c>new(…)</c> with arguments, which does not name its type.</summary>
    public const string UnnamedNew = "new(";

    /// <summary>Stands for a <c>new()</c>.</summary>
    public const string EmptyNew = "new()";

    public const char LastAscii = '\x7f';

    // The first prime above the ASCII codes, so that short names never share a hash.
    private const int HashBase = 131;

    public readonly int Hash = hash;
    public readonly int Position = position;

    /// <summary>Most words are keywords, locals and numbers. Types and methods nearly always start with a capital.</summary>
    public static bool IsListed(char first) => first is (>= 'A' and <= 'Z') or > LastAscii;

    public static int HashOf(string name)
    {
        var hash = 0;
        foreach (var letter in name)
        {
            hash = Extend(hash, letter);
        }

        return hash;
    }

    public static int Extend(int hash, char letter) => unchecked((hash * HashBase) + letter);
}
