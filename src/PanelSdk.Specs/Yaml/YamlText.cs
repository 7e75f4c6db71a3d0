using System.Text;

namespace PanelSdk.Specs;

/// <summary>A file's text, changed as little as needed for YAML to accept what people type.</summary>
internal sealed class YamlText
{
    // YAML lets no value be a lone '-' or start with '%'. These private-use characters stand in while it parses.
    private const char LoneDash = '\uE000';
    private const char LeadingPercent = '\uE001';

    private const char ByteOrderMark = '\uFEFF';
    private const char DosEndOfFile = '\u001A';
    private const string MarkdownFence = "```";
    private const string SpacesForTab = "  ";

    /// <summary>For each line, how far its text moved right when its tabs became spaces.</summary>
    private readonly List<int> _addedColumns = [];

    private YamlText(string[] lines, int characterCount)
    {
        var prepared = new StringBuilder(characterCount + 1);
        foreach (var line in lines)
        {
            AppendLine(line, prepared);
        }

        Text = prepared.ToString();
    }

    public string Text { get; }

    /// <summary>Null, with an error, if the text cannot be made into YAML without a guess.</summary>
    public static YamlText? Prepare(string text, ErrorList errors)
    {
        if (!CheckCharacters(text, errors))
        {
            return null;
        }

        var lines = SplitLines(text);
        if (!CheckNoFence(lines, errors) || !CheckIndentation(lines, errors))
        {
            return null;
        }

        return new YamlText(lines, text.Length);
    }

    /// <summary>A scalar's text as the user meant it.</summary>
    public static string Restore(string scalar)
    {
        var text = scalar.Replace(LoneDash, '-').Replace(LeadingPercent, '%');
        if (text.Any(PastedText.IsInvisible))
        {
            text = new string([.. text.Where(letter => !PastedText.IsInvisible(letter))]);
        }

        return text.Trim();
    }

    /// <summary>The place in the user's file of a place in <see cref="Text"/>.</summary>
    public SourcePosition Position(long line, long column, long length)
    {
        var fileLine = (int)Math.Min(Math.Max(line, 1), _addedColumns.Count);
        var fileColumn = (int)Math.Max(1, column - _addedColumns[fileLine - 1]);
        return new SourcePosition(fileLine, fileColumn, (int)Math.Max(0, length));
    }

    private static bool CheckCharacters(string text, ErrorList errors)
    {
        if (text.Length > FileLimits.Characters)
        {
            var message = FileLimits.Message("characters", FileLimits.Characters);
            errors.Add(SpecFault.TooLarge, SourcePosition.Start, message);
            return false;
        }

        if (text.Contains('\0'))
        {
            errors.Add(
                SpecFault.Unreadable,
                SourcePosition.Start,
                "The file has NUL characters: it is binary, or UTF-16 without a byte-order mark. Save it as UTF-8."
            );
            return false;
        }

        return true;
    }

    private static string[] SplitLines(string text)
    {
        var content = text.TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile);
        return content.Replace("\r\n", "\n").Split('\n', '\r');
    }

    private static bool CheckNoFence(string[] lines, ErrorList errors)
    {
        var index = Array.FindIndex(lines, line => line.StartsWith(MarkdownFence, StringComparison.Ordinal));
        if (index < 0)
        {
            return true;
        }

        errors.Add(
            SpecFault.Unreadable,
            new SourcePosition(Line: index + 1, Column: 1, MarkdownFence.Length),
            "This line is a Markdown fence that was copied with the text. Remove it, and the closing one."
        );
        return false;
    }

    private static bool CheckIndentation(string[] lines, ErrorList errors)
    {
        var firstWithTab = Array.FindIndex(lines, line => IsIndented(line) && line[0] == '\t');
        var firstWithSpace = Array.FindIndex(lines, line => IsIndented(line) && line[0] != '\t');
        if (firstWithTab < 0 || firstWithSpace < 0)
        {
            return true;
        }

        errors.Add(
            SpecFault.Unreadable,
            new SourcePosition(Line: firstWithTab + 1, Column: 1, Length: 1),
            $"This line is indented with a tab and line {Numbers.Text(firstWithSpace + 1)} with spaces, "
                + "so the nesting depends on the tab's width. Indent with spaces throughout."
        );
        return false;
    }

    /// <summary>Blank lines and comments do not count, since they nest nothing.</summary>
    private static bool IsIndented(string line)
    {
        var indent = SkipWhiteSpace(line, start: 0);
        return indent > 0 && indent < line.Length && line[indent] != '#';
    }

    private void AppendLine(string line, StringBuilder prepared)
    {
        var indent = SkipWhiteSpace(line, start: 0);
        var addedColumns = 0;
        var startsValue = false;
        for (var index = 0; index < line.Length; index++)
        {
            var letter = line[index];
            if (letter == '\t' && index < indent)
            {
                prepared.Append(SpacesForTab);
                addedColumns += SpacesForTab.Length - 1;
            }
            else if (IsSpace(letter))
            {
                prepared.Append(' ');
            }
            else
            {
                prepared.Append(startsValue ? FirstLetterOfValue(line, index) : letter);
                startsValue = letter == ':';
            }
        }

        prepared.Append('\n');
        _addedColumns.Add(addedColumns);
    }

    // YAML 1.1 breaks lines at U+0085, U+2028 and U+2029, and editors do not.
    private static bool IsSpace(char letter) =>
        letter is ' ' or '\t' or '\u0085' or '\u2028' or '\u2029' or '\f' || PastedText.IsOddSpace(letter);

    private static char FirstLetterOfValue(string line, int index) =>
        line[index] switch
        {
            '-' when EndsValue(line, index + 1) => LoneDash,
            '%' => LeadingPercent,
            _ => line[index],
        };

    private static bool EndsValue(string line, int index)
    {
        var next = SkipWhiteSpace(line, index);
        return next == line.Length || line[next] is ',' or '}' or '#';
    }

    private static int SkipWhiteSpace(string line, int start)
    {
        var index = start;
        while (index < line.Length && char.IsWhiteSpace(line[index]))
        {
            index++;
        }

        return index;
    }
}
