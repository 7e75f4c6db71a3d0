using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>A fix as edits to the diagnostic's file.</summary>
/// <param name="Kind">What Fix All groups by.</param>
/// <param name="Title">What the menu shows.</param>
/// <param name="Edits">The changes, which do not overlap.</param>
internal sealed record Fix(string Kind, string Title, IReadOnlyList<TextChange> Edits);

/// <summary>Carries fixes from the analyzer, which has the rules to prove them, to the code fix provider, which applies them.</summary>
internal static class FixList
{
    private const char Separator = '\0';

    // A fix is one property: its kind and title, then the start, length and new text of each edit.
    private const int PartsBeforeEdits = 2;
    private const int PartsPerEdit = 3;

    public static ImmutableDictionary<string, string?> ToProperties(IEnumerable<Fix> fixes)
    {
        var properties = ImmutableDictionary.CreateBuilder<string, string?>();
        foreach (var fix in fixes)
        {
            properties.Add(KeyOf(properties.Count), Encode(fix));
        }

        return properties.ToImmutable();
    }

    public static IEnumerable<Fix> From(ImmutableDictionary<string, string?> properties)
    {
        for (var index = 0; properties.TryGetValue(KeyOf(index), out var text) && text is not null; index++)
        {
            yield return Decode(text);
        }
    }

    private static string KeyOf(int index) => "Fix" + index.ToString(CultureInfo.InvariantCulture);

    private static string Encode(Fix fix)
    {
        List<string> parts = [fix.Kind, fix.Title];
        foreach (var edit in fix.Edits)
        {
            parts.Add(edit.Span.Start.ToString(CultureInfo.InvariantCulture));
            parts.Add(edit.Span.Length.ToString(CultureInfo.InvariantCulture));
            parts.Add(edit.NewText ?? "");
        }

        return string.Join(Separator.ToString(), parts);
    }

    private static Fix Decode(string text)
    {
        var parts = text.Split(Separator);
        var edits = new List<TextChange>();
        for (var at = PartsBeforeEdits; at + PartsPerEdit <= parts.Length; at += PartsPerEdit)
        {
            var start = int.Parse(parts[at], CultureInfo.InvariantCulture);
            var length = int.Parse(parts[at + 1], CultureInfo.InvariantCulture);
            edits.Add(new(new TextSpan(start, length), parts[at + 2]));
        }

        return new(Kind: parts[0], Title: parts[1], edits);
    }
}
