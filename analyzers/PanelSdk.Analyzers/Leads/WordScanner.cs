using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PanelSdk.Analyzers;

/// <summary>Lists the capitalised words in a file's text, which is many times quicker than walking its tokens.</summary>
/// <remarks>Every such identifier is among them. So are the words of strings and of some comments, which costs only time.</remarks>
internal sealed class WordScanner
{
    private static readonly bool[] IsWordPart = AsciiTable(SyntaxFacts.IsIdentifierPartCharacter);

    // The 'w' is that of 'new', and the rarest of its letters.
    private static readonly bool[] IsOfNoInterest = AsciiTable(character =>
        !Word.IsListed(character) && character is not ('w' or '/' or '\\')
    );
    private static readonly int UnnamedNew = Word.HashOf(Word.UnnamedNew);
    private static readonly int EmptyNew = Word.HashOf(Word.EmptyNew);

    // One buffer serves all files, so that each costs only the array that it keeps.
    private Word[] _words = new Word[1024];
    private int _count;
    private string _text = "";
    private int _endOfLastToken;

    /// <summary>The words, in the order of the text.</summary>
    public Word[] Scan(SyntaxNode root, string text)
    {
        (_text, _count, _endOfLastToken) = (text, 0, 0);
        var position = NextOfInterest(text, start: 0);
        while (position < text.Length)
        {
            var end = text[position] switch
            {
                'w' => PassNew(position),
                '/' => PassComment(position),
                '\\' or > Word.LastAscii => PassUnusualSpelling(root, position),
                _ => PassWord(position),
            };
            position = NextOfInterest(text, end);
        }

        var words = new Word[_count];
        Array.Copy(_words, words, _count);
        return words;
    }

    private static bool[] AsciiTable(Func<char, bool> test) =>
        [.. Enumerable.Range(0, Word.LastAscii + 1).Select(code => test((char)code))];

    private static bool IsIn(bool[] table, char character) => character < table.Length && table[character];

    /// <summary>Unsigned, so that one comparison also rules out a negative position, and the JIT needs no bounds check.</summary>
    private static bool IsInside(string text, int position) => (uint)position < (uint)text.Length;

    /// <summary>What looks like a comment may be inside a string or a block comment, where code goes on before the line ends.</summary>
    private static bool MayEndComment(char character) =>
        character is '"' or '{' or '*' or '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';

    private static int NextOfInterest(string text, int start)
    {
        var (position, isOfNoInterest) = (start, IsOfNoInterest);
        while (IsInside(text, position) && IsIn(isOfNoInterest, text[position]))
        {
            position++;
        }

        return position;
    }

    private int PassWord(int start)
    {
        var (text, isWordPart) = (_text, IsWordPart);
        var (end, hash) = (start, 0);
        while (IsInside(text, end) && IsIn(isWordPart, text[end]))
        {
            hash = Word.Extend(hash, text[end++]);
        }

        if (!IsIn(isWordPart, At(start - 1)))
        {
            Add(hash, start);
        }

        return end;
    }

    private int PassNew(int lastLetter)
    {
        var end = lastLetter + 1;
        var start = end - "new".Length;
        var startsWord = !IsIn(IsWordPart, At(start - 1));
        if (At(start) != 'n' || At(start + 1) != 'e' || !startsWord)
        {
            return end;
        }

        while (char.IsWhiteSpace(At(end)))
        {
            end++;
        }

        // A comment or a directive may stand before the bracket.
        if (At(end) is '(' or '/' or '#')
        {
            var isEmpty = At(end) == '(' && At(end + 1) == ')';
            Add(isEmpty ? EmptyNew : UnnamedNew, lastLetter);
        }

        return end;
    }

    private int PassComment(int slash)
    {
        var (text, end) = (_text, slash + 1);
        var endsBlockComment = At(slash - 1) == '*';
        if (At(end) != '/' || endsBlockComment)
        {
            return end;
        }

        while (end < text.Length && !MayEndComment(text[end]))
        {
            end++;
        }

        return end;
    }

    /// <summary>Only the compiler knows what a name with an escape, or with a letter outside ASCII, stands for.</summary>
    private int PassUnusualSpelling(SyntaxNode root, int position)
    {
        var mayBeInName = _text[position] != '\\' || At(position + 1) is 'u' or 'U';
        if (mayBeInName && position >= _endOfLastToken)
        {
            var token = root.FindToken(position);
            _endOfLastToken = position < token.SpanStart ? token.SpanStart : token.FullSpan.End;
            if (token.IsKind(SyntaxKind.IdentifierToken) && token.Span.Contains(position))
            {
                Add(Word.HashOf(token.ValueText), position);
            }
        }

        return position + 1;
    }

    private char At(int position) => IsInside(_text, position) ? _text[position] : '\0';

    private void Add(int hash, int position)
    {
        if (_count == _words.Length)
        {
            Array.Resize(ref _words, _count * 2);
        }

        _words[_count++] = new(hash, position);
    }
}
