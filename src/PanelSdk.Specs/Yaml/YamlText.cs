using System.Text;

namespace PanelSdk.Specs;

/// <summary>A file's text, changed as little as needed for YAML to accept what people type.</summary>
internal sealed class YamlText
{
    // YAML lets no value be a lone '-' or start with '%'. These private-use characters stand in while it parses.
    private const char LoneDash = '\uE000';
    private const char LeadingPercent = '\uE001';

    private readonly List<int> _addedColumns = [];

    private YamlText() { }

    public string Text { get; private set; } = "";

    /// <summary>Null, with an error, if the text cannot be made into YAML without a guess.</summary>
    public static YamlText? Prepare(string text, ErrorList errors)
    {
        if (text.Length > FileLimits.Characters)
        {
            errors.Add(
                SpecFault.TooLarge,
                SourcePosition.Start,
                FileLimits.Message("characters", FileLimits.Characters)
            );
            return null;
        }

        if (text.Contains('\0'))
        {
            errors.Add(
                SpecFault.Unreadable,
                SourcePosition.Start,
                "The file has NUL characters: it is binary, or UTF-16 without a byte-order mark. Save it as UTF-8."
            );
            return null;
        }

        var source = new YamlText();
        var prepared = new StringBuilder(text.Length + 1);
        int? firstTabLine = null,
            firstSpaceLine = null;
        foreach (var line in text.TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\n", "\n").Split('\n', '\r'))
        {
            if (line.StartsWith("```", StringComparison.Ordinal))
            {
                errors.Add(
                    SpecFault.Unreadable,
                    new(source._addedColumns.Count + 1, 1, 3),
                    "This line is a Markdown fence that was copied with the text. Remove it, and the closing one."
                );
                return null;
            }

            var content = line.TrimStart();
            if (content.Length > 0 && content[0] != '#' && content.Length < line.Length)
            {
                ref var first = ref line[0] == '\t' ? ref firstTabLine : ref firstSpaceLine;
                first ??= source._addedColumns.Count + 1;
            }

            source.Append(line, line.Length - content.Length, prepared);
        }

        if (firstTabLine is { } tabLine && firstSpaceLine is { } spaceLine)
        {
            errors.Add(
                SpecFault.Unreadable,
                new(tabLine, 1, 1),
                $"This line is indented with a tab and line {Numbers.Text(spaceLine)} with spaces, so the nesting depends on the tab's width. Indent with spaces throughout."
            );
            return null;
        }

        source.Text = prepared.ToString();
        return source;
    }

    /// <summary>A scalar's text as the user meant it.</summary>
    public static string Restore(string scalar)
    {
        var text = scalar.Replace(LoneDash, '-').Replace(LeadingPercent, '%');
        return (
            text.Any(PastedText.IsInvisible) ? new([.. text.Where(letter => !PastedText.IsInvisible(letter))]) : text
        ).Trim();
    }

    /// <summary>The place in the user's file of a place in <see cref="Text"/>.</summary>
    public SourcePosition Position(long line, long column, long length)
    {
        var lineNumber = (int)Math.Min(Math.Max(line, 1), _addedColumns.Count);
        return new(lineNumber, (int)Math.Max(1, column - _addedColumns[lineNumber - 1]), (int)Math.Max(0, length));
    }

    private static bool EndsValue(string line, int index)
    {
        while (index < line.Length && char.IsWhiteSpace(line[index]))
        {
            index++;
        }

        return index == line.Length || line[index] is ',' or '}' or '#';
    }

    private void Append(string line, int indent, StringBuilder prepared)
    {
        var added = 0;
        var afterColon = false;
        for (var index = 0; index < line.Length; index++)
        {
            var letter = line[index];
            if (letter == '\t' && index < indent)
            {
                prepared.Append("  ");
                added++;
                continue;
            }

            // YAML 1.1 breaks lines at U+0085, U+2028 and U+2029, and editors do not.
            var isSpace =
                letter is ' ' or '\t' or '\u0085' or '\u2028' or '\u2029' or '\f' || PastedText.IsOddSpace(letter);
            prepared.Append(
                letter switch
                {
                    _ when isSpace => ' ',
                    '-' when afterColon && EndsValue(line, index + 1) => LoneDash,
                    '%' when afterColon => LeadingPercent,
                    _ => letter,
                }
            );
            afterColon = letter == ':' || (afterColon && isSpace);
        }

        prepared.Append('\n');
        _addedColumns.Add(added);
    }
}
