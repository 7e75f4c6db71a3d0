using System.Text.RegularExpressions;

namespace PanelSdk.Generators;

/// <summary>Phrases that several tooltips share.</summary>
internal static class Words
{
    private static readonly Regex WordStart = new("(?<=[a-z])(?=[A-Z])");
    private static readonly Regex SentenceEnd = new(
        @"(?<!\b(?i:min|max|typ|approx|fig|no|vs|e\.g|i\.e))\. (?=\p{Lu})",
        RegexOptions.CultureInvariant
    );

    /// <summary>Meaning, range and section in one sentence, then any further sentences of the description.</summary>
    public static string Describe(Limit limit)
    {
        var sentences = SentenceEnd.Split(limit.Description ?? FromKey(limit.Key), 2);
        return Join(
            $"{sentences[0].TrimEnd('.')}: {limit}{LimitText.Citation(limit.Section)}.",
            Sentence(sentences.ElementAtOrDefault(1))
        );
    }

    public static string FromKey(string key) =>
        char.ToUpperInvariant(key[0]) + key.Substring(1).Replace('-', ' ').Replace('_', ' ');

    /// <summary><c>OpenDrain</c> as <c>open drain</c>.</summary>
    public static string FromMember<T>(T member)
        where T : struct, Enum => WordStart.Replace(member.ToString(), " ").ToLowerInvariant();

    /// <summary><c>Label: text.</c>, or null without a text.</summary>
    public static string? Labelled(string label, string? text) =>
        string.IsNullOrEmpty(text) ? null : $"{label}: {Erratum.Sentence(text!)}";

    public static string? Sentence(string? text) => text is null ? null : Erratum.Sentence(text);

    public static string Join(params string?[] sentences) => string.Join(" ", sentences.OfType<string>());
}
