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

    public static ImmutableDictionary<string, string?> ToProperties(IEnumerable<Fix> fixes) =>
        fixes
            .Select(
                (fix, index) =>
                    (Key: KeyOf(index), Parts: new[] { fix.Kind, fix.Title }.Concat(fix.Edits.SelectMany(Parts)))
            )
            .ToImmutableDictionary(fix => fix.Key, string? (fix) => string.Join(Separator.ToString(), fix.Parts));

    public static IEnumerable<Fix> From(ImmutableDictionary<string, string?> properties)
    {
        for (var index = 0; properties.TryGetValue(KeyOf(index), out var text) && text is not null; index++)
        {
            var parts = text.Split(Separator);
            int Number(int at) => int.Parse(parts[at], CultureInfo.InvariantCulture);
            var edits = Enumerable
                .Range(0, (parts.Length - 2) / 3)
                .Select(edit => 2 + (3 * edit))
                .Select(at => new TextChange(new(Number(at), Number(at + 1)), parts[at + 2]));
            yield return new(parts[0], parts[1], [.. edits]);
        }
    }

    private static string KeyOf(int index) => "Fix" + index.ToString(CultureInfo.InvariantCulture);

    private static string[] Parts(TextChange edit) =>
        [
            edit.Span.Start.ToString(CultureInfo.InvariantCulture),
            edit.Span.Length.ToString(CultureInfo.InvariantCulture),
            edit.NewText ?? "",
        ];
}
