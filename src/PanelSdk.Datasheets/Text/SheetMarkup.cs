using System.Text.RegularExpressions;
using PanelSdk.Formats;

namespace PanelSdk.Datasheets;

/// <summary>Takes out the Markdown, HTML and TeX that converters leave in a text.</summary>
internal static partial class SheetMarkup
{
    public static string Remove(string line)
    {
        if (line.AsSpan().IndexOfAny("<*$_\\") < 0)
        {
            return line;
        }

        var text = Subscript().Replace(line, "$1$2");
        text = Superscript().Replace(text, raised => RaisedText.Of(raised.Groups[1].Value));
        text = Tag().Replace(text, " ");
        text = Emphasis().Replace(text, "$1");
        text = text.Replace("\\leq", "≤", StringComparison.Ordinal).Replace("\\geq", "≥", StringComparison.Ordinal);
        return text.Replace("$", "", StringComparison.Ordinal);
    }

    [GeneratedRegex(@" ?(?:<sub>([^<]{0,40})</sub>|_\{([^}]{0,40})\})")]
    private static partial Regex Subscript();

    [GeneratedRegex(" ?<sup>([^<]{0,40})</sup>")]
    private static partial Regex Superscript();

    [GeneratedRegex("</?(?:br|b|i|u|p) ?/?>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\*\*([^*]{1,200})\*\*")]
    private static partial Regex Emphasis();
}
