namespace PanelSdk.Formats;

/// <summary>Splits device-tree source into tokens, and drops its comments.</summary>
internal static class DtsLexer
{
    private static readonly string[] LongMarks = ["<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "##", "..."];

    public static IEnumerable<DtsToken> Read(string file, string text)
    {
        var (at, line, afterSpace, startsLine) = (0, 1, true, true);
        while (at < text.Length)
        {
            var (letter, next) = (text[at], at + 1 < text.Length ? text[at + 1] : '\0');
            if (letter == '\\' && next == '\n')
            {
                (at, line) = (at + 2, line + 1);
            }
            else if (char.IsWhiteSpace(letter))
            {
                (at, line, afterSpace, startsLine) = (
                    at + 1,
                    letter == '\n' ? line + 1 : line,
                    true,
                    startsLine || letter == '\n'
                );
            }
            else if (letter == '/' && next == '/')
            {
                at = text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length;
            }
            else if (letter == '/' && next == '*')
            {
                var end = text.IndexOf("*/", at + 2, StringComparison.Ordinal);
                line +=
                    end >= 0
                        ? text.AsSpan(at, end - at).Count('\n')
                        : throw new DtsPlace(file, line).Error("The comment is never closed. End it with '*/'.");
                (at, afterSpace) = (end + 2, true);
            }
            else
            {
                var (kind, length) = Measure(text.AsSpan(at));
                var token = text.Substring(at, length);
                yield return new(kind, token, new(file, line), afterSpace, startsLine);
                (at, line, afterSpace, startsLine) = (at + length, line + token.AsSpan().Count('\n'), false, false);
            }
        }
    }

    private static (DtsTokenKind Kind, int Length) Measure(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && (char.IsAsciiLetterOrDigit(text[length]) || text[length] == '_'))
        {
            length++;
        }

        if (length > 0)
        {
            return (char.IsAsciiDigit(text[0]) ? DtsTokenKind.Number : DtsTokenKind.Word, length);
        }

        if (text[0] is '"' or '\'')
        {
            for (length = 1; length < text.Length && text[length] != '\n'; length += text[length] == '\\' ? 2 : 1)
            {
                if (text[length] == text[0])
                {
                    return (DtsTokenKind.Quoted, length + 1);
                }
            }

            // Prose under '#if 0' may hold a lone quote, so only the parser may refuse it.
            return (DtsTokenKind.Mark, Math.Min(length, text.Length));
        }

        foreach (var mark in LongMarks)
        {
            if (text.StartsWith(mark))
            {
                return (DtsTokenKind.Mark, mark.Length);
            }
        }

        return (DtsTokenKind.Mark, 1);
    }
}
