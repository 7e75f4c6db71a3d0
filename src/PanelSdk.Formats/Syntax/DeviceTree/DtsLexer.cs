namespace PanelSdk.Formats;

/// <summary>Splits a device tree's text into tokens, and drops its comments.</summary>
internal sealed class DtsLexer(string file, string text)
{
    private const string LineContinuation = "\\\n";

    private static readonly string[] LongMarks = ["<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "##", "..."];

    private readonly List<DtsToken> _tokens = [];
    private int _at;
    private int _line = 1;
    private bool _afterSpace = true;
    private bool _startsLine = true;

    private ReadOnlySpan<char> Rest => text.AsSpan(_at);

    private DtsPlace Here => new(file, _line);

    public static List<DtsToken> Read(string file, string text) => new DtsLexer(file, text).ReadAll();

    private List<DtsToken> ReadAll()
    {
        while (_at < text.Length)
        {
            if (Rest.StartsWith(LineContinuation))
            {
                Advance(LineContinuation.Length);
            }
            else if (char.IsWhiteSpace(text[_at]))
            {
                SkipSpace();
            }
            else if (Rest.StartsWith("//"))
            {
                SkipLineComment();
            }
            else if (Rest.StartsWith("/*"))
            {
                SkipBlockComment();
            }
            else
            {
                ReadToken();
            }
        }

        return _tokens;
    }

    private void Advance(int length)
    {
        _line += Rest[..length].Count('\n');
        _at += length;
    }

    private void SkipSpace()
    {
        _afterSpace = true;
        _startsLine |= text[_at] == '\n';
        Advance(1);
    }

    private void SkipLineComment()
    {
        var length = Rest.IndexOf('\n');
        Advance(length >= 0 ? length : Rest.Length);
    }

    private void SkipBlockComment()
    {
        var close = text.IndexOf("*/", _at + "/*".Length, StringComparison.Ordinal);
        if (close < 0)
        {
            throw Here.Error("The comment is never closed. End it with '*/'.");
        }

        _afterSpace = true;
        Advance(close + "*/".Length - _at);
    }

    private void ReadToken()
    {
        var first = text[_at];
        if (IsWordLetter(first))
        {
            AddToken(char.IsAsciiDigit(first) ? DtsTokenKind.Number : DtsTokenKind.Word, WordLength());
        }
        else if (first is '"' or '\'')
        {
            ReadQuoted(quote: first);
        }
        else
        {
            AddToken(DtsTokenKind.Mark, MarkLength());
        }
    }

    private static bool IsWordLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    private int WordLength()
    {
        var rest = Rest;
        var length = 0;
        while (length < rest.Length && IsWordLetter(rest[length]))
        {
            length++;
        }

        return length;
    }

    private void ReadQuoted(char quote)
    {
        var rest = Rest;
        var length = 1;
        while (length < rest.Length && rest[length] != '\n')
        {
            if (rest[length] == quote)
            {
                AddToken(DtsTokenKind.Quoted, length + 1);
                return;
            }

            var startsEscape = rest[length] == '\\';
            length += startsEscape ? 2 : 1;
        }

        // Prose under '#if 0' may hold a lone quote, so only the parser may refuse it.
        AddToken(DtsTokenKind.Mark, Math.Min(length, rest.Length));
    }

    private int MarkLength()
    {
        foreach (var mark in LongMarks)
        {
            if (Rest.StartsWith(mark))
            {
                return mark.Length;
            }
        }

        return 1;
    }

    private void AddToken(DtsTokenKind kind, int length)
    {
        _tokens.Add(new DtsToken(kind, text.Substring(_at, length), Here, _afterSpace, _startsLine));
        _afterSpace = false;
        _startsLine = false;
        Advance(length);
    }
}
