using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Splits the text of a device tree or a C file into tokens, and drops its comments.</summary>
internal sealed partial class CLexer(string file, string text, bool isC)
{
    private static readonly string[] LongMarks = ["<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "##", "..."];

    private readonly List<CToken> _tokens = [];
    private int _at;
    private int _line = 1;
    private bool _afterSpace = true;
    private bool _startsLine = true;

    private ReadOnlySpan<char> Rest => text.AsSpan(_at);

    private CPlace Here => new(file, _line);

    /// <summary>Keeps numbers and marks short, since a node's name may hold what C would take for one.</summary>
    public static List<CToken> ReadDeviceTree(string file, string text) => new CLexer(file, text, isC: false).ReadAll();

    public static List<CToken> ReadC(string file, string text) => new CLexer(file, text, isC: true).ReadAll();

    private List<CToken> ReadAll()
    {
        while (_at < text.Length)
        {
            if (text[_at] == '\\' && LengthOf(LineContinuation()) is > 0 and var continuation)
            {
                Advance(continuation);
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
        var length = isC ? LengthOf(ContinuedLine()) : Rest.IndexOf('\n');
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
        if (isC && LengthOf(CNumber()) is > 0 and var number)
        {
            AddToken(CTokenKind.Number, number);
        }
        else if (isC && LengthOf(CMark()) is > 0 and var mark)
        {
            AddToken(CTokenKind.Mark, mark);
        }
        else if (isC && LengthOf(RawStringStart()) is > 0 and var opening)
        {
            ReadRawString(opening);
        }
        else if (IsWordLetter(first))
        {
            AddToken(char.IsAsciiDigit(first) ? CTokenKind.Number : CTokenKind.Word, WordLength());
        }
        else if (first is '"' or '\'')
        {
            ReadQuoted(quote: first);
        }
        else
        {
            AddToken(CTokenKind.Mark, MarkLength());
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
                AddToken(CTokenKind.Quoted, length + 1);
                return;
            }

            var startsEscape = rest[length] == '\\';
            length += startsEscape ? 2 : 1;
        }

        // Prose under '#if 0' may hold a lone quote, so only the parser may refuse it.
        AddToken(CTokenKind.Mark, Math.Min(length, rest.Length));
    }

    private void ReadRawString(int openingLength)
    {
        var delimiter = Rest["R\"".Length..(openingLength - 1)];
        var closing = $"){delimiter}\"";
        var close = Rest.IndexOf(closing);
        if (close < 0)
        {
            throw Here.Error($"The raw string is never closed. End it with '{closing}'.");
        }

        AddToken(CTokenKind.Quoted, close + closing.Length);
    }

    /// <summary>How much of the rest the pattern matches.</summary>
    private int LengthOf(Regex pattern)
    {
        var matches = pattern.EnumerateMatches(Rest);
        return matches.MoveNext() ? matches.Current.Length : 0;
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

    private void AddToken(CTokenKind kind, int length)
    {
        _tokens.Add(new CToken(kind, text.Substring(_at, length), Here, _afterSpace, _startsLine));
        _afterSpace = false;
        _startsLine = false;
        Advance(length);
    }

    /// <summary>Compilers allow spaces after the backslash.</summary>
    [GeneratedRegex(@"^\\[ \t]*\n")]
    private static partial Regex LineContinuation();

    [GeneratedRegex(@"^(?>\\[ \t]*\n|[^\n])*")]
    private static partial Regex ContinuedLine();

    /// <summary>With its fraction, exponent, suffix and digit separators.</summary>
    [GeneratedRegex(@"^\.?[0-9](?>[eEpP][+-]|'?[0-9A-Za-z_]|\.)*")]
    private static partial Regex CNumber();

    [GeneratedRegex(@"^(->|::|\+\+|--|<<=|>>=|[-+*/%&|^]=)")]
    private static partial Regex CMark();

    [GeneratedRegex(@"^R""[A-Za-z0-9_=]{0,16}\(")]
    private static partial Regex RawStringStart();
}
