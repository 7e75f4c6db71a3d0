using System.Text;

namespace PanelSdk.Generators;

/// <summary>Keeps a spec's text inside a doc comment.</summary>
internal static class XmlText
{
    private const char FirstNoncharacter = '\uFFFE';

    /// <summary>The text on one line, with no markup and no character that XML forbids.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var letter = text[index];
            if (char.IsSurrogatePair(text, index))
            {
                index++;
                escaped.Append(letter).Append(text[index]);
            }
            else if (Replacement(letter) is { } replacement)
            {
                escaped.Append(replacement);
            }
            else
            {
                escaped.Append(letter);
            }
        }

        return escaped.ToString();
    }

    private static string? Replacement(char letter) =>
        letter switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            _ => IsBlankOrForbidden(letter) ? " " : null,
        };

    private static bool IsBlankOrForbidden(char letter) =>
        char.IsWhiteSpace(letter) || char.IsControl(letter) || char.IsSurrogate(letter) || letter >= FirstNoncharacter;
}
