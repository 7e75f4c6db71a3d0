using System.Text.RegularExpressions;

namespace PanelSdk.Generators;

/// <summary>Phrases that several tooltips share.</summary>
internal static class Words
{
    private static readonly Regex WordStart = new("(?<=[a-z])(?=[A-Z])");

    // A full stop before a capital, unless it ends one of a datasheet's abbreviations.
    private static readonly Regex SentenceEnd = new(
        @"(?<!\b(?i:min|max|typ|approx|fig|no|vs|e\.g|i\.e))\. (?=\p{Lu})",
        RegexOptions.CultureInvariant
    );

    /// <summary>Meaning, range and section in one sentence, then any further sentences of the description.</summary>
    public static string Describe(Limit limit)
    {
        var description = limit.Description ?? FromKey(limit.Key);
        var firstAndRest = SentenceEnd.Split(description, count: 2);
        var meaning = firstAndRest[0].TrimEnd('.');
        var rest = firstAndRest.ElementAtOrDefault(1);
        return Join($"{meaning}: {limit}{LimitText.Citation(limit.Section)}.", Sentence(rest));
    }

    /// <summary>The description and the note in a row, for a place that has no paragraphs.</summary>
    public static string DescribeWithNote(Limit limit) => Join(Describe(limit), limit.Note);

    /// <summary><c>active-width</c> as <c>Active width</c>.</summary>
    public static string FromKey(string key)
    {
        var rest = key.Substring(1).Replace('-', ' ').Replace('_', ' ');
        return char.ToUpperInvariant(key[0]) + rest;
    }

    /// <summary><c>OpenDrain</c> as <c>open drain</c>.</summary>
    public static string FromMember<T>(T member)
        where T : struct, Enum => WordStart.Replace(member.ToString(), " ").ToLowerInvariant();

    /// <summary><c>Label: text.</c>, or null without a text.</summary>
    public static string? Labelled(string label, string? text) =>
        string.IsNullOrEmpty(text) ? null : $"{label}: {Sentence(text)}";

    public static string? Sentence(string? text) => text is null ? null : Erratum.Sentence(text);

    public static string Join(params string?[] sentences) => string.Join(" ", sentences.OfType<string>());
}
