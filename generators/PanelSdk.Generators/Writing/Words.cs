using System.Text.RegularExpressions;

namespace PanelSdk.Generators;

/// <summary>Phrases that several tooltips share.</summary>
internal static class Words
{
    private static readonly Regex WordStart = new("(?<=[a-z])(?=[A-Z])");

    /// <summary>What is limited: the description, or else the key as words.</summary>
    public static string Meaning(Limit limit) => (limit.Description ?? FromKey(limit.Key)).TrimEnd('.');

    /// <summary>Meaning, range and section in one sentence.</summary>
    public static string Describe(Limit limit) => $"{Meaning(limit)}: {limit}{LimitText.Source(limit.Section)}.";

    public static string FromKey(string key) => char.ToUpperInvariant(key[0]) + key.Substring(1).Replace('-', ' ').Replace('_', ' ');

    /// <summary><c>OpenDrain</c> as <c>open drain</c>.</summary>
    public static string FromMember<T>(T member)
        where T : struct, Enum => WordStart.Replace(member.ToString(), " ").ToLowerInvariant();

    /// <summary><c>Label: text.</c>, or null without a text.</summary>
    public static string? Labelled(string label, string? text) => string.IsNullOrEmpty(text) ? null : $"{label}: {Erratum.Sentence(text!)}";

    public static string? Sentence(string? text) => text is null ? null : Erratum.Sentence(text);

    public static string Join(params string?[] sentences) => string.Join(" ", sentences.OfType<string>());
}
