using System.Text;

namespace PanelSdk.Generators;

/// <summary>Keeps a spec's text inside a doc comment.</summary>
internal static class XmlText
{
    /// <summary>The text on one line, with no markup and no character that XML forbids.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var letter = text[index];
            _ = letter switch
            {
                '&' => escaped.Append("&amp;"),
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                _ when char.IsSurrogatePair(text, index) => escaped.Append(letter).Append(text[++index]),
                _ when char.IsWhiteSpace(letter)
                        || char.IsControl(letter)
                        || char.IsSurrogate(letter)
                        || letter >= '\uFFFE' => escaped.Append(' '),
                _ => escaped.Append(letter),
            };
        }

        return escaped.ToString();
    }
}
