using System.Net;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Takes the marks out of a line of Markdown, and leaves the text that a reader sees.</summary>
internal static partial class MarkdownText
{
    private const int DeepestMarks = 4;
    private const int LongestMarkedText = 8000;

    // The bounds keep a line full of unclosed marks from taking long. An underscore inside a name is no mark, and
    // neither is the star of an active-low name, as in CS*.
    private const string Marks = """
        (?<ticks>`{1,3})(?<literal>[^`]{1,1000})\k<ticks>
        | \\(?<literal>[!-/:-@\[-`{-~])
        | (?<entity>&\#?[A-Za-z0-9]{1,10};)
        | (?<break><br\ ?/?>)
        | </?(?:b|i|u|em|strong|code|kbd|tt|sub|span|font|a|p|center)(?:\ [^<>]{0,200})?>
        | <sup>(?<raised>[^<>]{1,100})</sup>
        | \[\^[^\]]{1,30}\]
        | !?\[(?<inner>[^\[\]]{0,300})\]\([^()\ ]{0,500}\)(?<!\[[0-9]+:[0-9]+\]\([^()]*\))
        | (?<mark>\*{2,3})(?<inner>[^\s*].{0,1000}?)(?<![\s\\])\k<mark>(?!\*)
        | (?<![\w*])(?<mark>\*|_{1,3})(?<inner>[^\s*_].{0,1000}?)(?<![\s\\])\k<mark>(?![\w*])
        """;

    public static string Plain(string markdown) => Plain(markdown, depth: 0).Trim();

    private static string Plain(string markdown, int depth) =>
        depth > DeepestMarks || markdown.Length > LongestMarkedText
            ? markdown
            : Marked().Replace(markdown, marked => Unmark(marked.Groups, depth));

    private static string Unmark(GroupCollection parts, int depth)
    {
        if (parts["literal"].Success)
        {
            return parts["literal"].Value;
        }

        if (parts["entity"].Success)
        {
            return WebUtility.HtmlDecode(parts["entity"].Value);
        }

        if (parts["raised"].Success)
        {
            return RaisedText.Of(parts["raised"].Value);
        }

        return parts["break"].Success ? " " : Plain(parts["inner"].Value, depth + 1);
    }

    [GeneratedRegex(Marks, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Marked();
}
